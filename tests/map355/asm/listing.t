The listing: preface, the six word formats, filler, a pool, and both tables of references.

  $ cat >a.map355 <<'EOF'
  >        TTL     SAMPLE
  >        CPR     1975
  >        REFMA   ON
  >        SYMDEF  GO,-CELL
  >        SYMREF  LONGER,FAR
  > BUMP   MACRO
  >        AOS     #1-*
  >        ENDM
  > CODE   BOOL    65
  > GO     BUMP    CELL
  >        PMC     ON
  >        BUMP    CELL
  >        IACX1   -2
  >        ARL     3
  >        IND     LONGER+1
  >        IND     0,1,C.0
  >        IND     =5
  >        REM     A REMARK
  > CELL  EOCT     140,7
  >        BLOCK   TABLE
  >        BSS     CODE
  >        END
  > EOF
  $ deckhand asm a.map355 -l - | tr -d '\f'
  assm  01  01-01-70   00.000      SAMPLE                                                                page      1
  .
                           ***********************************************************************************
                           * (c) copyright, 1975, by honeywell information systems inc.                      *
                           ***********************************************************************************
  .
          preface
  .
       program break    14
       common length     0
       v count bits      5
  .
     primary symdef  entry
  .
        GO               0
  .
   secondary symdef  entry
  .
        CELL            10
  .
        block       length
  .
     1  TABLE           65
  .
        symref
  .
     2  FAR
     3  LONGER
    end of binary card 00000001
  assm  01  01-01-70   00.000      SAMPLE                                                                page      2
  .
                                        1        TTL     SAMPLE
                                        2        CPR     1975
                                        4        SYMDEF  GO,-CELL
                                        5        SYMREF  LONGER,FAR
                                        6 BUMP   MACRO
                                        7        AOS     #1-*
                                        8        ENDM
                    000065              9 CODE   BOOL    65
                     00000             10 GO     BUMP    CELL
                     00001             12        BUMP    CELL
         00001  0 76 007       10                AOS     CELL-*
         00002  173  776   0           13        IACX1   -2
         00003  2337 03    0           14        ARL     3
         00004  0 03001    3           15        IND     LONGER+1
         00005  1 4 0000   0           16        IND     0,1,C.0
         00006  0 00012    1           17        IND     =5
                                       18                A REMARK
         00007  233100     0
         00010  000140     0           19 CELL  EOCT     140,7
         00011  000007     0
                     00000             20        BLOCK   TABLE
                     00000             21        BSS     CODE
         00012  000005     0
    end of binary card 00000002
                                       22        END
      14 is the next available location.
   355map by deckhand
   there were    no  warning flags in the above assembly
  assm  01  01-01-70   00.000      SAMPLE                                                                page      3
  .
  octal    symbol    references by sequence no.
  .
      10   CELL         19     4    10    12    19
       4   C.0                16
      65   CODE          9     9    21
       2   FAR                 5
       0   GO           10     4    10
       3   LONGER              5    15
  assm  01  01-01-70   00.000      SAMPLE                                                                page      4
  .
            macro    references by sequence no.
  .
           BUMP          6    10    12
