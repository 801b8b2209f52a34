A program whose reserved area passes the end of memory is refused.

  $ printf '%s\n' ' START 1000' ' HALT' ' DS 20000C' ' END' >big.s70
  $ deckhand run --memory 16384 big.s70
  big.s70: error: the program reaches address 5209, beyond a memory of 16384 bytes
  [1]

An interrupt with no handler is named.

  $ printf '%s\n' ' START 1000' " MVC 48(1),=X'02'" " AP N,N" ' HALT' "N DC P'9'" ' END' >over.s70
  $ deckhand run over.s70
  deckhand: error: stopped at 0000: an overflow or divide interrupt before 03F4 has no handler: the P2 counter points at op code 00 at 0000
  [3]

A command that a device lacks ends with 09, and a control byte that does nothing with 48. A typed
character with no code is a blank.

  $ cat >lack.s70 <<'END'
  >          MACRO
  >          TRY   &OP,&T,&U,&N
  >          &OP   &T.(&U),AREA,AREA+1
  >          PS    &T.(&U)
  >          MVC   ENDS+&N.(1),4*&T+2
  >          MEND
  >          START 1000
  >          TRY   WR,1,1,0
  >          TRY   RDF,2,1,1
  >          TRY   WRE,5,1,2
  >          TRY   WRC,2,1,3
  >          TRY   WRC,5,1,4
  >          TRY   WRC,4,0,5
  >          TRY   RDF,5,1,6
  >          HALT
  > AREA     DC    X'0404'
  > ENDS     DS    CL7
  >          END
  > END
  $ : >blank.tap; echo 'éA' >typed.txt; : >nothing.txt
  $ deckhand run lack.s70 --attach tape0=blank.tap --attach keyboard=typed.txt --dump AREA:2 --dump ENDS:7
  044C: 40 C1
  044E: 09 09 09 48 48 48 48
  deckhand: warning: character 1 of a typed line has no code, and reads as a blank [-Wdevice]
  $ deckhand run lack.s70 --attach tape0=blank.tap --attach keyboard=nothing.txt
  lack.s70:14:10: error: stopped at 043C: the keyboard has no more lines
           TRY   RDF,5,1,6
           ^
  [3]

The debugger sets the counters, the condition code and the state.

  $ printf '%s\n' ' START 1000' ' HALT 1' ' BO *+6' ' HALT 2' ' STP2 0' ' HALT 3' ' END' >states.s70
  $ printf '%s\n' 'deposit P1 3F4' 'deposit P2 3EA' 'deposit CC 3' 'deposit STATE 2' continue | deckhand debug states.s70
  P1=03F4
  P2=03EA
  CC=3
  STATE=2
  step 3: halt: HALT 3
  states.s70:6:  HALT 3
    03F4  HALT 3
