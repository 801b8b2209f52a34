Addresses, constants and control instructions, as the listing shows them.

  $ list() { deckhand asm -o out.deck -l - "$@" | tr -d '\f' | grep -v '^$\|^FLAG\|^TAG '; }
  $ cat >forms.easy <<'END'
  >         program forms 2S
  > N       equals  3
  >         setloc  512
  > GO      add     5,3 GO+25,N -1
  >         tsc     -GO+1 *-2 @+1
  >         nop     O#7 H#GB9,2 A#A,,1
  >         nac     H)+1 F)1 GO         ; one literal for both
  >         sst     F)45B24 A)A,_b %+2
  >         lup     10 -1,2 (+1
  >         rep     2
  > HOP     T#@ F#9 A#ok -
  >         con     A'#one ; two' ; a remark
  >         con     O#-377777777777777
  >         con     F#-40B36
  > 17      rep     2
  >         stx     % @+1
  >         exit
  > GO+1    begin   1 N *
  > END
  $ list forms.easy
  EASY II   PROGRAM FORMS                                                PAGE 1
          1                                          program forms 2S
          2  0003 0003                       N       equals  3
          3  1000 0512                               setloc  512
          4  1000 0512  3274 0005 1031 7777  GO      add     5,3 GO+25,N -1
          5  1001 0513  2200 7001 3775 1002          tsc     -GO+1 *-2 @+1
          6  1002 0514  0411 7000 7651 2173          nop     O#7 H#GB9,2 A#A,,1
          7  1003 0515  5200 1020 1020 1000          nac     H)+1 F)1 GO         ; one literal for both
          8  1004 0516  3400 1021 1022 1017          sst     F)45B24 A)A,_b %+2
          9  1005 0517  0610 0012 7777 1016          lup     10 -1,2 (+1
         10                                          rep     2
         11  1006 0518  1006 0011 4642 0000  HOP     T#@ F#9 A#ok -
             1007 0519  1007 0011 4642 0000
         12  1010 0520  4645 2515 3215 6366          con     A'#one ; two' ; a remark
             1011 0521  4615 1515 1515 1515
         13  1012 0522  0377 7777 7777 7777          con     O#-377777777777777
         14  1013 0523  0000 0000 0050 0000          con     F#-40B36
         15                                  17      rep     2
         16  0021 0017  0500 1015 0000 0022          stx     % @+1
             0022 0018  0500 1015 0000 0023
         17  1014 0524  0700 0000 0000 0140          exit
         18  1001 0513                       GO+1    begin   1 N *
             1015 0525                       storage pool, 3 words
             1020 0528  7400 0000 0000 0001  H)+1
             1021 0529  7400 0055 0000 0000  F)45B24
             1022 0530  2173 1522 1515 1515  A)A,_b
  EASY II                                                                PAGE 2
  GO         1000 0512       4      4     5     7    18
  HOP        1006 0518      11
  N          0003 0003       2      4    18
  no errors

Every kind of packed parameter.

  $ cat >packed.easy <<'END'
  > T       EQUALS  5
  > KEYS    EQUALS  312
  >         ECO     512 16,1 80
  >         EPD     512,3 1,12 8,3
  >         PDE     512 S,F 513
  >         PDE     512 -,* 513
  >         PDE     512 ,$ 513
  >         WRT     512 T,511,1
  >         RDT     512 T,9
  >         RWT     T+1
  >         REJ     2
  >         OFS
  >         PRS     H
  >         PRS     E,T,2
  >         PRS     0,63
  >         SCO     1 KEYS 3
  >         HLT
  >         HLT     0
  >         HLT     4321
  >         TDC     512 M
  >         SUP     @
  >         L,RDSEGX TWO
  > END
  $ list packed.easy
  EASY II                                                                PAGE 1
          1  0005 0005                       T       EQUALS  5
          2  0470 0312                       KEYS    EQUALS  312
          3  0454 0300  1204 1000 0001 0120          ECO     512 16,1 80
          4  0455 0301  1377 1000 0414 0010          EPD     512,3 1,12 8,3
          5  0456 0302  1000 1000 0374 1001          PDE     512 S,F 513
          6  0457 0303  1000 1000 0333 1001          PDE     512 -,* 513
          7  0460 0304  1000 1000 0016 1001          PDE     512 ,$ 513
          8  0461 0305  6704 1000 5777 0000          WRT     512 T,511,1
          9  0462 0306  6600 1000 5011 0000          RDT     512 T,9
         10  0463 0307  6200 0000 6000 0000          RWT     T+1
         11  0464 0308  6300 0000 0402 0000          REJ     2
         12  0465 0309  6300 0000 1400 0000          OFS
         13  0466 0310  7600 0000 0200 0000          PRS     H
         14  0467 0311  7610 0000 0105 0000          PRS     E,T,2
         15  0470 0312  7600 0000 0077 0000          PRS     0,63
         16  0471 0313  0200 0001 0007 0003          SCO     1 KEYS 3
         17  0472 0314  0300 0000 0020 0000          HLT
         18  0473 0315  0300 0000 0000 0000          HLT     0
         19  0474 0316  0300 0000 0017 0000          HLT     4321
         20  0475 0317  0114 1000 0400 0000          TDC     512 M
         21  0476 0318  0104 0476 0100 0000          SUP     @
         22  0477 0319  0500 0143 0000 0142          L,RDSEGX TWO
             0500 0320  6366 4615 1515 1515
  EASY II                                                                PAGE 2
  KEYS       0470 0312       2     16
  T          0005 0005       1      8     9    10    14
  no errors

A last SETLOC places the literals, and the pool stays behind the words. A placed pool has an address
that a value may use.

  $ printf ' NOP %%+2 O)1\n SETLOC 2048\n' >pool.easy; list pool.easy
  EASY II                                                                PAGE 1
          1  0454 0300  0400 0456 4000 0000   NOP %+2 O)1
          2  4000 2048                        SETLOC 2048
             0455 0301                       storage pool, 2 words
             4000 2048  1000 0000 0000 0000  O)1
  no errors
  $ printf '%% RESV 99\nX EQUALS %%+3\n NOP X %%+1\n' >pool.easy; list pool.easy
  EASY II                                                                PAGE 1
          1  0454 0300                       % RESV 99
          2  0456 0302                       X EQUALS %+3
          3  0457 0303  0400 0456 0454 0000   NOP X %+1
  EASY II                                                                PAGE 2
  X          0456 0302       2      3
  no errors

Segments go by name. Common ones may overlap: D has B's tags and room, but no longer A's.

  $ cat >parts.easy <<'END'
  >         PROGRAM P
  >         SEGMENT,2 P A
  > X       RESV    10
  >         SEGMENT P D
  > X       NOP     Y
  >         SEGMENT P C
  > Z       EQUALS  X+Y
  >         NOP     Z
  >         SEGMENT,2 P B
  > Y       NOP     H)1
  > P,      ANOTHER PAGE
  >         PROGRAM Q
  > X       NOP     X
  > END
  $ list parts.easy
  EASY II   PROGRAM P   SEGMENT A                                        PAGE 1
          1                                          PROGRAM P
          2                                          SEGMENT,2 P A
          3  0454 0300                       X       RESV    10
  EASY II   PROGRAM P   SEGMENT B                                        PAGE 2
          9                                          SEGMENT,2 P B
         10  0466 0310  0400 0467 0000 0000  Y       NOP     H)1
  EASY II   PROGRAM P   SEGMENT B                                        PAGE 3
         11                                  P,      ANOTHER PAGE
             0467 0311  0400 0000 0000 0000  H)1
  EASY II   PROGRAM P   SEGMENT C                                        PAGE 4
          6                                          SEGMENT P C
          7  1142 0610                       Z       EQUALS  X+Y
          8  0470 0312  0400 1142 0000 0000          NOP     Z
  EASY II   PROGRAM P   SEGMENT D                                        PAGE 5
          4                                          SEGMENT P D
          5  0470 0312  0400 0466 0000 0000  X       NOP     Y
  EASY II   PROGRAM Q                                                    PAGE 6
         12                                          PROGRAM Q
         13  0454 0300  0400 0454 0000 0000  X       NOP     X
  EASY II                                                                PAGE 7
  PROGRAM P   SEGMENT A
  X          0454 0300       3      7
  PROGRAM P   SEGMENT B
  Y          0466 0310      10      5     7
  PROGRAM P   SEGMENT C
  Z          1142 0610       7      8
  PROGRAM P   SEGMENT D
  X          0470 0312       5
  PROGRAM Q
  X          0454 0300      13     13
  no errors

-D defines a tag for every segment, as EQUALS would.

  $ printf ' WRT BUF UNIT,SIZE,REG\nBUF RESV SIZE\n' >d.easy
  $ list -D UNIT=2 -D size=0o20 -D REG=1 d.easy
  EASY II                                                                PAGE 1
          1  0454 0300  6704 0455 2020 0000   WRT BUF UNIT,SIZE,REG
          2  0455 0301                       BUF RESV SIZE
  EASY II                                                                PAGE 2
  BUF        0455 0301       2      1
  DEFINED BY -D
  REG        0001 0001              1
  SIZE       0020 0016              1     2
  UNIT       0002 0002              1
  no errors
  $ deckhand asm -D BUF=1 -D UNIT=2 -D SIZE=3 -D REG=1 d.easy
  d.easy:2:1: error: tag BUF is already defined by the option -D
  BUF RESV SIZE
  ^~~
  [1]

A sequence number in columns 73-80 is not an operand.

  $ printf '%-72s%s\n' ' SCH 7' DECK0010 '' DECK0020 >numbered.easy; list numbered.easy
  EASY II                                                                PAGE 1
          1  0454 0300  0700 0000 0000 0007   SCH 7                                                                  DECK0010
          2                                                                                                          DECK0020
  no errors

explain knows the instructions, the control instructions, the flags and the warnings.

  $ for word in epd SETLOC L,RDSEG "--flag X" overlay; do deckhand explain -m easy400 $word; done
  EPD: easy400 instruction
    forms   EPD A m,n column
    code    13, Bi 3
    effect  Edit n decimal digits from position m of A into the print area.
    timing  74 us + 11.56n
  SETLOC: easy400 directive
    forms   SETLOC value
    effect  Sets the location counter, which starts at 300. As the last card it
            places the literals.
  L,RDSEG: easy400 directive
    forms   L,RDSEG segment
    effect  Loads a segment of this program, and sets all four registers from its
            BEGIN.
  X: easy400 listing flag
    meaning an index is illegal, or has no effect
    warning index: an index is assembled, but the processor ignores it
  overlay: easy400 warning
    meaning a word replaces an earlier one of the same segment
    flag    O
    silence -Wno-overlay

Blanks written as _ may overflow a word with no warning, and a blank may be the terminator.

  $ printf '%s\n' ' CON A#AB__________' ' CON A #ABCDEFGHI' >blanks.easy; list blanks.easy | grep ' 030'
          1  0454 0300  2122 1515 1515 1515   CON A#AB__________
          2  0455 0301  2122 2324 2526 2730   CON A #ABCDEFGHI
             0456 0302  3115 1515 1515 1515
