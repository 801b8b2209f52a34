The DATANET under explain, --trace, --profile and the debugger.

  $ deckhand explain -m map355 LDA IACX2 NRM WPR1 0336
  LDA: map355 instruction
    forms   LDA displacement
            LDA displacement,tag
            LDA displacement,tag,character
    code    07
    effect  Load A. Indicators: ZERO NEGATIVE.
    timing  2.0 us, and by convention 1.0 for each indirect word
  .
  IACX2: map355 instruction
    forms   IACX2 words
            IACX2 words,character
    code    273
    effect  Add words or characters to X2. Indicators: ZERO.
    timing  1.3 us
  .
  NRM: map355 instruction
    forms   NRM
    code    1336
    effect  Normalize A or undo its overflow, with the exponent in X1. Indicators:
            ZERO NEGATIVE OVERFLOW.
    timing  1.4 us, and 0.35 for each place
  .
  WPR1: map355 instruction
    forms   WPR1
    code    11
    effect  Print, then move one line. Makes a PCW for CIOC.
    timing  ends 1000 us after the CIOC that sends it (a convention)
  .
  ALS: map355 instruction
    forms   ALS count
    code    0336
    effect  Shift A left; C if the sign ever changes. Indicators: ZERO NEGATIVE
            CARRY.
    timing  1.2 us, and 0.25 for each place

  $ cat >copy.map355 <<'END'
  >        ABS
  >        ORG     512
  > START  LDX1    FROM-*
  >        LDX2    TO-*
  > LOOP   LDA     0,1,C.0
  >        STA     0,2,B.0
  >        IACX1   0,C.1
  >        IACX2   0,B.1
  >        ICMPA   =HC
  >        TNZ     LOOP-*
  >        DIS
  >        LDA     0,1
  > FROM   ZERO    TEXT,C.1
  > TO     ZERO    COPY,B.0
  > TEXT   BCI     1,ABC
  > COPY   BSS     1
  >        END     START
  > END
  $ deckhand run --trace copy.map355
       1  copy.map355:3    01000 <START>     LDX1 FROM-*                X1=501014
       2  copy.map355:4    01001 <START+1>   LDX2 TO-*                  X2=201015
       3  copy.map355:5    01002 <LOOP>      LDA 0,1,C.0                A=000022
       4  copy.map355:6    01003 <LOOP+1>    STA 0,2,B.0                [01015 <COPY>]=022000
       5  copy.map355:7    01004 <LOOP+2>    IACX1 0,C.1                X1=601014
       6  copy.map355:8    01005 <LOOP+3>    IACX2 0,B.1                X2=301015
       7  copy.map355:9    01006 <LOOP+4>    ICMPA 19                   NEGATIVE=1
       8  copy.map355:10   01007 <LOOP+5>    TNZ LOOP-*
       9  copy.map355:5    01002 <LOOP>      LDA 0,1,C.0                A=000023 NEGATIVE=0
      10  copy.map355:6    01003 <LOOP+1>    STA 0,2,B.0                [01015 <COPY>]=022023
      11  copy.map355:7    01004 <LOOP+2>    IACX1 0,C.1                X1=401015
      12  copy.map355:8    01005 <LOOP+3>    IACX2 0,B.1                X2=201016
      13  copy.map355:9    01006 <LOOP+4>    ICMPA 19                   ZERO=1 CARRY=1
      14  copy.map355:10   01007 <LOOP+5>    TNZ LOOP-*
      15  copy.map355:11   01010 <LOOP+6>    DIS

The shares are of 2 x 2.0 + 2 x (2.0 + 2.1 + 3 x 1.3 + 1.0) + 1.3 = 23.3 microseconds.

  $ deckhand run --profile - copy.map355
  15 steps in 23.3 us on the real machine, model 355
  .
  copy.map355: 1 of 10 lines of code never ran
         count    time   line
                            1         ABS
                            2         ORG     512
             1   8.58%      3  START  LDX1    FROM-*
             1   8.58%      4         LDX2    TO-*
             2  17.17%      5  LOOP   LDA     0,1,C.0
             2  18.03%      6         STA     0,2,B.0
             2  11.16%      7         IACX1   0,C.1
             2  11.16%      8         IACX2   0,B.1
             2  11.16%      9         ICMPA   =HC
             2   8.58%     10         TNZ     LOOP-*
             1   5.58%     11         DIS
         never             12         LDA     0,1
                           13  FROM   ZERO    TEXT,C.1
                           14  TO     ZERO    COPY,B.0
                           15  TEXT   BCI     1,ABC
                           16  COPY   BSS     1
                           17         END     START

Examine follows a character address. Going on after the halt meets the forgotten C.0.

  $ deckhand debug copy.map355 <<'END'
  > examine FROM TEXT
  > step 6
  > examine A X1 X2 X3 COPY
  > back 3
  > examine X1 COPY
  > deposit X3 700000
  > examine X3
  > continue
  > continue
  > END
  01012 <FROM>  501014  decimal -97780  BCD 'Q8@'  ASCII 'A.'  points to 01014,C.1 = 22 'B'
  01014 <TEXT>  212223  decimal 70803  BCD 'ABC'  ASCII '..'  points to 12223,B.0 = 000 '.'
  step 6
  copy.map355:9:        ICMPA   =HC
    01006 <LOOP+4>  ICMPA 19
  A=000022  decimal 18  BCD '00B'  ASCII '..'
  X1=601014  points to 01014,C.2 = 23 'C'
  X2=301015  points to 01015,B.1 = 000 '.'
  X3=000000  points to 00000 = 000000
  01015 <COPY>  022000  decimal 9216  BCD '2 0'  ASCII '..'
  step 3
  copy.map355:6:        STA     0,2,B.0
    01003 <LOOP+1>  STA 0,2,B.0
  X1=501014  points to 01014,C.1 = 22 'B'
  01015 <COPY>  000000  decimal 0  BCD '000'  ASCII '..'
  X3=700000  no legal address
  X3=700000  no legal address
  step 15: halt
  copy.map355:11:        DIS
    01010 <LOOP+6>  DIS
  step 16: fault: illegal memory operation: character code 7 at 01015, as when a character pointer is used without B.n or C.n; the fault vector at 445 is zero
  copy.map355:12:        LDA     0,1
    01011 <LOOP+7>  LDA 0,1

Stepping back puts the cards back in the hopper, and nothing is printed twice.

  $ deckhand debug --attach reader="$TOP/examples/map355/lister.txt" \
  >     "$TOP/examples/map355/lister.map355" <<'END' | sed 's/^[^ ]*lister/lister/'
  > step 400
  > registers
  > back 350
  > examine IN
  > step 350
  > registers
  > continue
  > END
  0001  A FRONT END THAT LIVED BY THE DOOR
  0002  TOOK CALLS FROM A HUNDRED OR MORE.
  0003       IT SAID, "I DON'T MIND,
  step 400
  lister.map355:47:        AOS     RBUSY-*
    01025 <FEED+16>  AOS RBUSY-*
  A=401134  Q=000120  X1=601271  X2=000000  X3=000000  IC=01025 <FEED+16>  S=01
  IER=100000  ZERO=0  NEGATIVE=0  CARRY=0  OVERFLOW=0  INHIBIT=1
  step 50
  lister.map355:100:        LLS     1               DVF HALVES ITS DIVIDEND
    01100 <DIGIT+1>  LLS 1
  01120 <IN>  000001  decimal 1  BCD '001'  ASCII '..'
  step 400
  lister.map355:47:        AOS     RBUSY-*
    01025 <FEED+16>  AOS RBUSY-*
  A=401134  Q=000120  X1=601271  X2=000000  X3=000000  IC=01025 <FEED+16>  S=01
  IER=100000  ZERO=0  NEGATIVE=0  CARRY=0  OVERFLOW=0  INHIBIT=1
  0004       FOR THEY'RE SLOW, AND I FIND
  0005  I CAN SLEEP BETWEEN KEYSTROKES, AND SNORE."
  step 559: halt
  lister.map355:29:        DIS                     WITH BOTH DEVICES IDLE, THE RUN ENDS HERE
    01005 <WAIT+2>  DIS

The break key interrupts on level 1.

  $ cat >break.map355 <<'END'
  >        ABS
  >        ORG     1
  >        IND     BREAK
  >        ORG     512
  > START  ILA     -1
  >        SIER
  >        DIS
  >        NOP
  > BREAK  IND     **
  >        DIS
  >        END     START
  > END
  $ printf 'continue\npress break\ncontinue\nexamine BREAK\n' | deckhand debug break.map355
  step 3: halt
  break.map355:7:        DIS
    01002 <START+2>  DIS
  step 4: halt
  break.map355:10:        DIS
    01005 <BREAK+1>  DIS
  01004 <BREAK>  001003  decimal 515  BCD '083'  ASCII '..'

A run ends although a fault's handler is itself a fault, or indirect words go round for ever.

  $ printf ' ABS\n ORG 291\n IND 512\n END 513\n' >storm.map355
  $ deckhand run --max-steps 100000 storm.map355
  deckhand: error: stopped at 01001: the limit of 100000 steps is reached
  [3]
  $ printf ' ABS\n ORG 512\nA LDA 1,I\n IND *,I\n END A\n' >ring.map355
  $ deckhand run ring.map355
  ring.map355:3:1: error: stopped at 01000 <A>: an endless chain of indirect words
  A LDA 1,I
  ^
  [3]
