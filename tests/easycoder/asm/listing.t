The listing has flags, addresses, punctuation, characters and source. It numbers the cards that
have no number, and marks with + what the assembler made. Form feeds are shown here as "<page>".

  $ cat > report.ezc <<'END'
  >               PROG  REPORT
  >               ORG   1340
  >      * A REMARK
  >        AMT    EQU   800+X2
  >        START  A     AMT,+5     ADD IT
  >               SETLIN00500
  >               GEN   2,+4
  >               B     NOWHER
  > 00700 RTEXT   DCW   @A CONSTANT OF SOME LENGTH@
  >               SKIP  1
  >       L AREA  RESV, 10
  >               EX    START
  >               SEG   B2
  >        CC     CEQU  #2C1241
  >               PDT   AREA,CC
  >               H
  >               END   START
  > END
  $ deckhand asm report.ezc -D SPARE=-8 -l - 2>/dev/null | sed 's/\f/<page>/'
  EASYCODER D    PROGRAM REPORT    SEGMENT 01                            PAGE 1
  .
  FLAGS ADDRESS LR CHARACTERS                SOURCE
  .
                                             00010         PROG  REPORT
        0002474                              00020         ORG   1340
                                             00030* A REMARK
        0001440                              00040  AMT    EQU   800+X2
        0002474 W  36201440002556            00050  START  A     AMT,+5     ADD IT
                                             00060         SETLIN00500
                                             00500         GEN   2,+4
  U     0002503 W  65000000                  00510         B     NOWHER
  U     0002507 W  65000000                      +
        0002513 WI 211523464562632145631546  00700 RTEXT   DCW   @A CONSTANT OF SOME LENGTH@
                   261562464425154325452763
                   30
                                             00710         SKIP  1
  .
        0002544 I                            00720 L AREA  RESV, 10
        0002474                              00730         EX    START
        0002556 W  25                            +         +5
  <page>EASYCODER D    PROGRAM REPORT    SEGMENT B2                            PAGE 2
  .
  FLAGS ADDRESS LR CHARACTERS                SOURCE
  .
                                             00740         SEG   B2
        0001241                              00750  CC     CEQU  #2C1241
        0002557 W  660025441241              00760         PDT   AREA,CC
        0002565 W  45                        00770         H
        0002474                              00780         END   START
  <page>EASYCODER D    PROGRAM REPORT                                          PAGE 3
  .
        TAG         VALUE          LINE  USED IN LINES
  .
        AMT         0001440+X2        4     5
        AREA        0002544          11    15
        CC          0001241          14    15
        SPARE       -0000010
        START       0002474           5    12    17
        TEXT        0002543           9
  .
  1 error

Easycoder A and B list columns 63 to 80 only in a remark.

  $ printf '%-72sDECK%s\n' '              PROG  OLD' A '     * KEPT' B '              END   0' C > old.ezc
  $ deckhand asm old.ezc --dialect a -l - | tail -n +5
                                             00010         PROG  OLD
                                             00020* KEPT                                                             DECKB
        0000000                              00030         END   0
  .
  no errors
