next runs through the handler of an interrupt, where step goes into it. A breakpoint there still
stops it, and next then goes through the handler a line at a time.

  $ cp "$HERE"/copy.* . && printf 'ALPHA\nEND\n' >cards
  $ debug() { file=$1; shift; printf '%s\n' "$@" | deckhand debug --attach reader=cards $file | grep "^$file"; }
  $ cat >wake.s70 <<'END'
  > MAIN     START X'400'
  >          USING *,15
  >          STP2  WAKE
  >          OC    48(1),ALL
  > FIRST    AP    COUNT,COUNT
  > SECOND   AP    TWO,TWO
  >          HALT
  > WAKE     MVC   COUNT,TWO
  >          STP2  WAKE
  > ALL      DC    X'FF'
  > COUNT    DC    P'9'
  > TWO      DC    P'2'
  >          END   MAIN
  > END
  $ debug wake.s70 'step 2' step
  wake.s70:5: FIRST    AP    COUNT,COUNT
  wake.s70:8: WAKE     MVC   COUNT,TWO
  $ debug wake.s70 'step 2' next
  wake.s70:5: FIRST    AP    COUNT,COUNT
  wake.s70:6: SECOND   AP    TWO,TWO
  $ debug wake.s70 'step 2' 'break WAKE' next next next
  wake.s70:5: FIRST    AP    COUNT,COUNT
  wake.s70:8: WAKE     MVC   COUNT,TWO
  wake.s70:9:          STP2  WAKE
  wake.s70:6: SECOND   AP    TWO,TWO

  $ cat >wake.ezc <<'END'
  >               PROG  WAKE
  >               ADMODE3
  >               ORG   2048
  >        START  CAM   00
  >               LCR   VECTOR,66
  >        FIRST  MC
  >        SECOND NOP
  >               H
  >        WAKE   NOP
  >               RNM
  >        VECTOR DSA   WAKE
  >               END   START
  > END
  $ debug wake.ezc 'step 2' step
  wake.ezc:6:        FIRST  MC
  wake.ezc:9:        WAKE   NOP
  $ debug wake.ezc 'step 2' next
  wake.ezc:6:        FIRST  MC
  wake.ezc:7:        SECOND NOP

The DATANET's first DIS ends in an interrupt.

  $ debug copy.map355 'step 6' step
  copy.map355:21: NEXT   MOVE    1,RDICW,READ
  copy.map355:35:        TRA     WAKE-*,I
  $ debug copy.map355 'step 2' next
  copy.map355:21: NEXT   MOVE    1,RDICW,READ
  copy.map355:22:        LDA     STATUS-*

The Honeywell 400's print storage calls a reserved word when the line is done.

  $ cat >wake.easy <<'END'
  > GO      PRS  ,1
  > SPIN    ADD  COUNT ONE COUNT
  >         TSC  0 0 SPIN
  > COUNT   CON  H#+0
  > ONE     CON  H#+1
  > END
  $ strays() { yes $1 | sed 600q | deckhand debug --model 400-ps wake.easy | grep -c '^  00'; }
  $ echo $(strays step) $(strays next)
  1 0
