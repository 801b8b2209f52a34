Interrupts, masks and the timeout.

The printer interrupts when it has finished, but not while its sector's mask is 1. The console
button and MC are never masked.

  $ cat >mask.ezc <<'END'
  >         prog    mask
  >         org     1340
  > go      lcr     entry,66
  >         rvi     masks,10
  >         pcb     *,00,02,71      allow the printer to interrupt
  >         pdt     a,11,02,01
  >         pcb     *,11,02,10
  >         pdt     b,12,07,01
  >         mc
  >         pdt     c,12,07,01
  >         rvi     none,10
  >         pdt     d,12,07,01
  >         h
  > back    rnm
  > enter   svi     40
  > cause   dcw     #1
  >         bbe     called,cause,20
  >         pcb     *,00,02,74
  >         pdt     control,12,07,01
  >         b       back
  > called  pdt     monitor,12,07,01
  >         b       back
  > entry   dsa     enter
  > masks   dcw     #1c04
  > none    dcw     #1c03           the other sectors' masks do not matter
  > >a      dcw     @printing@
  >         dcw.l   #1
  > >b      dcw     @finished, and held@
  >         dcw.l   #1
  > >c      dcw     @still held@
  >         dcw.l   #1
  > >d      dcw     @done@
  >         dcw.l   #1
  > >control dcw    @  the printer interrupts@
  >         dcw.l   #1
  > >monitor dcw    @  monitor call@
  >         dcw.l   #1
  >         end     go
  > END
  $ deckhand run mask.ezc
  PRINTING
  FINISHED, AND HELD
    MONITOR CALL
  STILL HELD
    THE PRINTER INTERRUPTS
  DONE

The console's button: cause 12, which is the button and the external mode.

  $ printf '%s\n' 'step 2' 'press interrupt' 'step' 'examine cause' | deckhand debug mask.ezc | tail -n 1
  0002572 <CAUSE>  "'"  W12

An endless instruction times out if protection and the timeout are both on (60). The cause is then
11, and IIR is on its op code, 0002514. Otherwise it is a fault.

  $ cat >timeout.ezc <<'END'
  >         prog    timeout
  >         org     1340
  > go      lcr     entry,76
  >         lib     bank
  >         rvi     modes,20
  >         nop
  >         nop
  > stuck   b       (loop)
  > enter   svi     40
  > cause   dcw     #1
  >         scr     where,76
  >         h
  > entry   dsa     enter
  > >loop   dsa     (loop)
  > where   dcw     #3
  > bank    dcw     #1b1
  > modes   dcw     #1c60
  >         end     go
  > END
  $ deckhand run --dump CAUSE:1 --dump WHERE-2:3 timeout.ezc
  0002522: 111
  0002537: 100 025 014
  $ for modes in 40 20; do
  >     sed s/1c60/1c$modes/ timeout.ezc >other.ezc; deckhand run other.ezc 2>&1 | head -n 1
  > done
  other.ezc:8:1: error: stopped at 0002514 <STUCK>: the branch would never end: its indirect addresses form a loop
  other.ezc:8:1: error: stopped at 0002514 <STUCK>: the branch would never end: its indirect addresses form a loop

Under protection: a store past the barricade (41), a privileged instruction and an undefined one
(21), and an address past the memory (41). With PROCEED (44) one PDT is let through, unless it
starts past the barricade.

  $ try() {
  >     sed -e "s/^stuck .*/stuck $2/" -e "s/1c60/1c$1/" -e '/^  *nop/d' timeout.ezc >other.ezc
  >     deckhand run --memory 20000 --dump CAUSE:1 --dump WHERE-2:3 other.ezc 2>&1 | paste -s -d ' '
  > }
  $ try 40 'sw 5000'
  0002520: 141 0002535: 100 025 016
  $ try 40 'h'
  0002515: 121 0002532: 100 025 012
  $ try 40 '73'
  0002515: 121 0002532: 100 025 012
  $ try 40 'c 30000,30000'
  0002523: 141 0002540: 100 025 021
  $ try 44 'pdt 5000,11,02,61'
  0002523: 141 0002540: 100 025 021
  $ try 44 'pdt 4000,11,02,61'
   0002523: 121 0002540: 100 025 021

Without protection, no instruction can hold the processor.

  $ for statement in 'lca 900,899' 'exm 900,800,77' 'tlu go,900,02' \
  >     'mos 900,800,30' 'mit 900,800,02,00,00'; do
  >     printf '%s\n' ' prog t' ' admode 2' ' org 1340' "go $statement" ' nop' ' end go' >t.ezc
  >     deckhand run --max-steps 1000 t.ezc 2>&1 | head -n 1
  > done
  t.ezc:4:1: error: stopped at 0002474 <GO>: LCA would never end: it finds nothing to end its field
  t.ezc:4:1: error: stopped at 0002474 <GO>: EXM would never end: it finds nothing to end its field
  t.ezc:4:1: error: stopped at 0002474 <GO>: TLU would never end: it finds nothing to end its field
  t.ezc:4:1: error: stopped at 0002474 <GO>: MOS would never end: it finds nothing to end its field
  t.ezc:4:1: error: stopped at 0002474 <GO>: MIT would never end: it finds nothing to end its field
  $ printf '%s\n' ' prog t' ' admode 4' ' org 1340' 'go sw 10000,100000' ' m 50000,200000' ' h' \
  >     ' end go' >t.ezc
  $ deckhand run t.ezc 2>&1 | head -n 1
  t.ezc:5:2: error: stopped at 0002505 <GO+11>: M of 59999 digits by 40001 is too long; is a mark missing?
