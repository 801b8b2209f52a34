`again` shows a deck as source, and checks that this assembles without a warning.

  $ again() { extension=$1; shift; deckhand dis -o again.$extension "$@"; cat again.$extension; deckhand asm -Werror again.$extension; }
  $ cp "$HERE"/../debug/copy.* .

Our own deck has the symbols, and says what is code. Other formats need the flow followed.

  $ deckhand asm copy.s70; again s70 copy.deck
  COPY     START X'0400'
           USING NEXT,15
  NEXT     RDF   1(1),CARD,CARD+79                ; 0400
           PS    1(1)                             ; 0406
           AP    COUNT(3),ONE(1)                  ; 0408
           BAL   14,KEEP                          ; 040E
           WR    2(1),CARD,CARD+79                ; 0412
           PS    2(1)                             ; 0418
           WR    3(1),LINE,LINE+79                ; 041A
           PS    3(1)                             ; 0420
           CLC   CARD(3),LAST                     ; 0422
           BNE   NEXT                             ; 0428
  DONE     HALT                                   ; 042C
  KEEP     WR    4(1),CARD,CARD+79                ; 042E
           PS    4(1)                             ; 0434
           RDR   4(1),LINE+79,LINE                ; 0436
           PS    4(1)                             ; 043C
           WR    4(1),CARD,CARD+9                 ; 043E
           PS    4(1)                             ; 0444
           B     0(14)                            ; 0446
  COUNT    DC    PL3'0'                           ; 044A
  ONE      DC    PL1'1'                           ; 044D
  LAST     DC    C'END'                           ; 044E
  CARD     DS    CL80                             ; 0451
  LINE     DS    CL80                             ; 04A1
           END   NEXT
  $ deckhand asm -f ihex -o copy.hex copy.s70; again s70 copy.hex
           START X'0400'
           USING L0400,15
  L0400    RDF   1(1),D0451,D04A0                 ; 0400
           PS    1(1)                             ; 0406
           AP    D044A(3),D044D(1)                ; 0408
           BAL   14,L042E                         ; 040E
           WR    2(1),D0451,D04A0                 ; 0412
           PS    2(1)                             ; 0418
           WR    3(1),D04A1,D04F0                 ; 041A
           PS    3(1)                             ; 0420
           CLC   D0451(3),D044E                   ; 0422
           BNE   L0400                            ; 0428
           HALT                                   ; 042C
  L042E    WR    4(1),D0451,D04A0                 ; 042E
           PS    4(1)                             ; 0434
           RDR   4(1),D04F0,D04A1                 ; 0436
           PS    4(1)                             ; 043C
           WR    4(1),D0451,D045A                 ; 043E
           PS    4(1)                             ; 0444
           B     0(14)                            ; 0446
  D044A    DC    PL3'0'                           ; 044A
  D044D    DC    PL1'1'                           ; 044D
  D044E    DC    C'END'                           ; 044E
  D0451    DS    CL9                              ; 0451
  D045A    DS    CL70                             ; 045A
  D04A0    DS    CL1                              ; 04A0
  D04A1    DS    CL79                             ; 04A1
  D04F0    DS    CL1                              ; 04F0
           END   L0400
  $ deckhand asm copy.ezc; again ezc copy.deck
              PROG    COPY
              ORG     2048
              ADMODE  3
  START       CAM     00                          ; 0004000
  NEXT        PDT     CARD,11,41                  ; 0004002
              A       ONE,COUNT                   ; 0004010
              B       KEEP                        ; 0004017
              PDT     CARD,11,01                  ; 0004023
              PDT     CARD,11,02,01               ; 0004031
              BCE     DONE,CARD,25                ; 0004040
              B       NEXT                        ; 0004050
  DONE        H                                   ; 0004054
  KEEP        SCR     BACK+3,70                   ; 0004055
              PDT     CARD,11,00,21               ; 0004062
              PDT     CARD,11,40,01               ; 0004071
              PDT     CARD+1,11,00,21             ; 0004100
  BACK        B       0                           ; 0004107
  COUNT       DCW     00000                       ; 0004113
  ONE         DCW     1                           ; 0004120
  >CARD       DCW     #20                         ; 0004121
              DCW.L   #1                          ; 0004145
              END     START
  $ deckhand asm -f tape -o copy.tap copy.ezc; again ezc copy.tap
              PROG    COPY
              SEG     01
              ORG     2048
              ADMODE  3
  L4000       CAM     00                          ; 0004000
  L4002       PDT     D4121,11,41                 ; 0004002
              A       D4120,D4117                 ; 0004010
              B       L4055                       ; 0004017
              PDT     D4121,11,01                 ; 0004023
              PDT     D4121,11,02,01              ; 0004031
              BCE     L4054,D4121,25              ; 0004040
              B       L4002                       ; 0004050
  L4054       H                                   ; 0004054
  L4055       SCR     L4107+3,70                  ; 0004055
              PDT     D4121,11,00,21              ; 0004062
              PDT     D4121,11,40,01              ; 0004071
              PDT     D4122,11,00,21              ; 0004100
  L4107       B       0                           ; 0004107
  D4117       DCW     00000                       ; 0004113
  D4120       DCW     1                           ; 0004120
  D4121       EQU     *
  D4122       DCW     #2                          ; 0004121
              DC      #18                         ; 0004123
              DCW.L   #1                          ; 0004145
              END     L4000
  $ deckhand asm copy.map355; again map355 copy.deck
         ABS
         ORG     18
         OCT     001027                           ; 00022  or IND WAKE
         ORG     34
         OCT     001027                           ; 00042  or IND WAKE
         ORG     308
         OCT     101044                           ; 00464  or ZERO STATUS,W.2
         OCT     010001                           ; 00465
         ORG     312
         OCT     101044                           ; 00470  or ZERO STATUS,W.2
         OCT     010001                           ; 00471
         ORG     512
  START  LDA     LEVEL-*                          ; 01000
         SIER                                     ; 01001
  NEXT   LDAQ    FRESH-*                          ; 01002
         STAQ    RDICW-*,I                        ; 01003
         SEL     1                                ; 01004
         CIOC    READ-*                           ; 01005
         DIS                                      ; 01006
         LDA     STATUS-*                         ; 01007
         CMPA    READY-*                          ; 01010
         TNZ     DONE-*                           ; 01011
         AOS     COUNT-*                          ; 01012
         TSY     KEEP-*                           ; 01013
         TRA     NEXT-*                           ; 01014
  DONE   ILA     0                                ; 01015
         SIER                                     ; 01016
         DIS                                      ; 01017
  KEEP   IND     0                                ; 01020
         LDAQ    FRESH-*                          ; 01021
         STAQ    PRICW-*,I                        ; 01022
         SEL     2                                ; 01023
         CIOC    PRINT-*                          ; 01024
         DIS                                      ; 01025
         TRA     KEEP-*,I                         ; 01026
  WAKE   IND     0                                ; 01027
         TRA     WAKE-*,I                         ; 01030
  LEVEL  OCT     100000                           ; 01031
  READY  OCT     400000                           ; 01032
  COUNT  OCT     000000                           ; 01033
  RDICW  IND     310                              ; 01034
  PRICW  IND     314                              ; 01035
  FRESH  OCT     401046                           ; 01036  or ZERO CARD,C.0
         OCT     000120                           ; 01037
  READ   OCT     000000                           ; 01040
         OCT     000002                           ; 01041
  PRINT  OCT     000000                           ; 01042
         OCT     000011                           ; 01043
  STATUS BSS     2                                ; 01044
  CARD   BSS     27                               ; 01046
         END     START
  $ deckhand asm -f cards -o copy.crd copy.easy; again easy copy.crd
          SETLOC   300
  L0300   TSC      D0317 39 L0301                 ; 0300
  L0301   TSN      39 14 40                       ; 0301
  L0302   RCI                                     ; 0302
          ADD      D0314 D0315 D0314              ; 0303
          ECA      D0316 1,8 1                    ; 0304
          WRT      54 1,10                        ; 0305
          BST      1                              ; 0306
          WRT      D0316 1,1                      ; 0307
          TSN      54 20 74                       ; 0308
          PCI                                     ; 0309
          EPA      D0316 1,8 1                    ; 0310
          PRS      ,1                             ; 0311
          NAC      D0316 D0318 L0302              ; 0312
          HLT                                     ; 0313
  D0314   CON      H#+0                           ; 0314
  D0315   CON      H#+1                           ; 0315
  D0316   RESV     1                              ; 0316
  D0317   CON      A#________                     ; 0317
  D0318   CON      A#END_____                     ; 0318
  L0300   BEGIN

Entries, externals and relocation come back from object cards.

  $ cat >call.s70 <<'.'
  > CALL     START
  >          ENTRY BACK
  >          EXTRN SUB
  >          LM    1,2,WORDS
  >          B     SUB+2
  > BACK     MVC   AREA(4),TEXT
  >          DC    X'47F10000'
  > WORDS    DC    A(AREA+100)
  >          DC    A(SUB-4)
  > TEXT     DC    C'DONE'
  > AREA     DS    CL20
  >          END   CALL
  > .
  $ deckhand asm -f cards -o call.crd call.s70; again s70 call.crd
  CALL     START
           ENTRY BACK
           EXTRN SUB
           LM    1,2,D0014                        ; 0000
           B     SUB+2                            ; 0004
  BACK     MVC   D0020(4),D001C                   ; 0008
           DC    X'47F10000'                      ; 000E  nearly B X'0000'
           DS    CL2                              ; 0012
  D0014    DC    A(D0034+80)                      ; 0014
           DC    A(SUB-4)                         ; 0018
  D001C    DC    C'DONE'                          ; 001C
  D0020    DS    CL20                             ; 0020
  D0034    EQU   *
           END   CALL
  $ cat >shared.map355 <<'.'
  >        SYMDEF  MAIN,-COUNT
  >        SYMREF  SUB
  >        BLOCK   TABLE
  > FIRST  OCT     7
  > SLOT   IND     MAIN
  >        BLOCK
  > SPARE  BSS     5
  >        USE
  > MAIN   LDA     LINK-*,I
  >        TSY     EXIT-*,I
  >        DIS
  >        EIGHT
  > LINK   IND     SLOT
  > EXIT   IND     SUB+1
  >        ZERO    SPARE+3,C.1
  > COUNT  DEC     -3
  >        BCI     3,SOME TEXT
  >        ASCII   2,MORE
  >        END
  > .
  $ deckhand asm -f cards -o shared.crd shared.map355; again map355 shared.crd
         SYMDEF  MAIN
         SYMDEF  -COUNT
         SYMREF  SUB
         BASE    8
  MAIN   LDA     D0010-*,I                        ; 00000
         TSY     D0011-*,I                        ; 00001
         DIS                                      ; 00002
         OCT     071005                           ; 00003  or TRA 5
         BSS     4                                ; 00004
  D0010  IND     D0001                            ; 00010
  D0011  IND     SUB+1                            ; 00011
         ZERO    D0003,C.1                        ; 00012
  COUNT  DEC     -3                               ; 00013
         BCI     3,SOME TEXT                      ; 00014
         ASCII   2,more                           ; 00017
         BSS     1                                ; 00021
         BLOCK   TABLE
         OCT     000007                           ; 00000
  D0001  IND     MAIN                             ; 00001
         BLOCK
         BSS     3                                ; 00000
  D0003  BSS     2                                ; 00003
         USE
         END
  $ deckhand link --unresolved 70 -f raw shared.crd; deckhand link --unresolved 70 -f raw again.deck
  $ cmp shared.raw again.raw

Text that PUNCH OFF keeps out of the cards stays out.

  $ printf '       ABS\n       NOP\n       PUNCH   OFF\n       OCT     1\n       PUNCH   ON\n       DIS\n       END     0\n' >off.map355
  $ deckhand asm off.map355; again map355 off.deck
         ABS
         ORG     0
  L0000  NOP                                      ; 00000
         PUNCH   OFF
         OCT     000001                           ; 00001
         PUNCH   ON
         DIS                                      ; 00002
         END     L0000

Loads that take turns in memory, address modes, and punctuation alone.

  $ cat >loads.ezc <<'.'
  >         prog    loads
  >         org     2000
  > first   cam     20
  >         admode  2
  >         mcw     name,copy
  >         b       130
  >         dcw     +12
  > >area   da      1x30
  > name    -       1,10
  > copy    -.r     11,20
  >         ex      first
  >         seg     02
  >         admode  4
  >         org     2000
  > second  h.l     name+x9
  >         resv,   40
  >         dsa     second
  >         end     second
  > .
  $ deckhand asm loads.ezc; again ezc loads.deck
              PROG    LOADS
              ORG     2000
              ADMODE  3
  FIRST       CAM     20                          ; 0003720
              ADMODE  2
              MCW     NAME,COPY                   ; 0003722
              B       130                         ; 0003727
              DCW     +12                         ; 0003732
  AREA        EQU     *
  NAME        RESV.A  10                          ; 0003734
              RESV.A  9                           ; 0003746
  >COPY       RESV.L  11                          ; 0003757
              XFR     FIRST
              SEG     02
              ORG     2000
              ADMODE  4
  SECOND      H.L     D3745+X9                    ; 0003720
  D3745       DC      #17                         ; 0003725
              DC      #23                         ; 0003746
              DCW     #4C00003720                 ; 0003775
              END     SECOND

Segments, of which the linker has put the second first.

  $ cat >parts.easy <<'.'
  >         PROGRAM  PARTS 2
  >         SEGMENT  PARTS ALPHA
  > GO      TAC      TEXT
  >         EXIT
  > TEXT    CON      A#IN ALPHA
  >         REP      5
  >         CON      H#-7
  > GO      BEGIN    1 2 3
  >         SEGMENT  PARTS BETA
  > GO      TAC      A)IN_BETA
  >         L,RDSEG  ALPHA
  > GO      BEGIN
  > .
  $ deckhand asm parts.easy; deckhand link --entry BETA -o linked.deck parts.deck
  $ again easy linked.deck; deckhand run again.easy
          PROGRAM  PARTS 2S
          SEGMENT  PARTS 0
          SETLOC   300
  GO      TAC      D0303                          ; 0300
          STX      99 97                          ; 0301
          CON      A#ALPHA___                     ; 0302
  D0303   CON      A#IN_BETA_                     ; 0303
  GO      BEGIN
          SEGMENT  PARTS BETA
          SETLOC   300
  GO      TAC      D0303                          ; 0300
          STX      99 97                          ; 0301
          CON      A#ALPHA___                     ; 0302
  D0303   CON      A#IN_BETA_                     ; 0303
  GO      BEGIN
          SEGMENT  PARTS ALPHA
          SETLOC   300
  GO      TAC      TEXT                           ; 0300
          EXIT                                    ; 0301
  TEXT    CON      A#IN_ALPHA                     ; 0302
          REP      5
          CON      H#-7                           ; 0303
  GO      BEGIN    1 2 3
  IN BETA 
  IN ALPHA

Modules are linked to make one source, and names are made to fit.

  $ printf 'SUB      START\n         ENTRY LONGNAME\n         HALT\nLONGNAME B     SUB\n         END\n' >sub.s70
  $ deckhand asm --dialect bal -f cards -o sub.crd sub.s70; again s70 sub.crd
  sub.crd: warning: LONGNAME cannot be a name in this source and is written LONGNA, which other modules will not know [-Wdeck]
  SUB      START
           ENTRY LONGNA
           HALT                                   ; 0000
  LONGNA   B     SUB                              ; 0002
           END   SUB
  $ cat call.crd sub.crd >both.crd; deckhand dis -o both.s70 both.crd; grep -c . both.s70
  both.crd: warning: a source is one module, so the deck's 2 are linked first [-Wdeck]
  15

What is no deck is refused, and no file is touched.

  $ deckhand dis copy.s70
  copy.s70: error: this seems to be a source, not a deck; deckhand asm makes one of it
  [1]
  $ head -c 200 call.crd >cut.crd; deckhand dis -o both.s70 cut.crd; grep -c . both.s70
  cut.crd: error: card 3, at offset 160: the file ends within the card
  15
  $ deckhand dis -o call.crd call.crd
  deckhand: error: -o call.crd is the same file as the input call.crd; nothing is written
  [2]
