Sources on cards: columns, sorting and identification.

  $ list() { deckhand asm -o out.deck -l out.lst "$@"; tr -d '\f' <out.lst | grep '^.\{11\}[0-7]\{4\} \|^[A-Z]  '; }
  $ card() { printf '%-8s%-6s%-10s%-11s%-11s%-11s%-16s%s\n' "$@"; }

Full fields touch, blanks in an address do not count, and text keeps them.

  $ cat >columns.easy <<'END'
  > 00100000R,    NOT A COMMAND
  > 00200000ABCDEFADD       H)+12345678ABCDEF + 12ABCDEF-12,1 A REMARK, WITH H)+9
  > 00300000      NAC       A) A B     A)12345678 0
  > 00400000                                                 ONLY REMARKS
  >               CON       A/#ABCDEFGHIJKLMNOPQRSTUVWXYZ012/REMARK
  >               A# X      T#ABCDEF              F#9
  >               PDE       1          -          2
  >               SCH                  7          ABCDEF
  >         *-1   BEGIN                           80
  > END
  $ list columns.easy
          2  0454 0300  3201 0465 0470 0440  00200000ABCDEFADD       H)+12345678ABCDEF + 12ABCDEF-12,1 A REMARK, WITH H)+9
          3  0455 0301  5200 0466 0467 0000  00300000      NAC       A) A B     A)12345678 0
          5  0456 0302  2122 2324 2526 2730                CON       A/#ABCDEFGHIJKLMNOPQRSTUVWXYZ012/REMARK
             0457 0303  3141 4243 4445 4647
             0460 0304  5051 6263 6465 6667
             0461 0305  7071 0001 0215 1515
          6  0462 0306  1567 0454 0000 0011                A# X      T#ABCDEF              F#9
          7  0463 0307  1000 0001 0320 0002                PDE       1          -          2
          8  0464 0308  0700 0000 0007 0454                SCH                  7          ABCDEF
          9  7776 4094                               *-1   BEGIN                           80
             0465 0309  7400 0022 1505 3170  H)+12345678
             0466 0310  1521 1522 1515 1515  A) A B
             0467 0311  0102 0304 0506 0710  A)12345678
  ABCDEF     0454 0300       2      2     6     8

-E turns cards into free form, which gives the same tape.

  $ deckhand asm -E columns.easy | tee flat.easy
  R,    NOT A COMMAND
  ABCDEF  ADD     H)+12345678 ABCDEF+12 ABCDEF-12,1 ; A REMARK, WITH H)+9
          NAC     A)_A_B A)12345678 0
  ; 00400000                                                 ONLY REMARKS
          CON     A/#ABCDEFGHIJKLMNOPQRSTUVWXYZ012/ ; REMARK
          A#_X    T#ABCDEF - F#9
          PDE     1 -, 2
          SCH     - 7 ABCDEF
  4095-1  BEGIN   - - 80
  $ deckhand asm -f tape columns.easy; deckhand asm -f tape flat.easy; cmp columns.tap flat.tap

Slipped columns are assembled as punched, with a warning.

  $ cat >slipped.easy <<'END'
  >               TSN       39        14          40
  >               SCH                             1000 + 10000
  >       GO      NOP
  >               NOP
  >               NOP
  >               NOP
  >               NOP
  >                NOP     1
  > END
  $ printf '        TAB\tNOP\n' >>slipped.easy; deckhand asm slipped.easy
  slipped.easy:1:25: warning: '39        1' reads as 391, since blanks do not count in the field of columns 25-35 [-Wcolumns]
                TSN       39        14          40
                          ^~~~~~~~~~~
  slipped.easy:2:57: warning: the address fields end in column 57, and what runs on is taken as remarks [-Wcolumns]
                SCH                             1000 + 10000
                                                          ^~
  slipped.easy:3:7: warning: columns 1-8 hold the card number; a tag begins in column 9 [-Wcard-number]
        GO      NOP
        ^~
  slipped.easy:8:16: error: unknown operation 'NOP     1' in columns 15-24; has a field slipped?
                 NOP     1
                 ^~~~~~~~~
  slipped.easy:9:12: error: a card has no tabs, as its fields go by columns; use blanks, or --layout free
          TAB     NOP
             ^~~~~
  [1]

One letter in column 1 makes a file free form, and the first error says so. --layout settles it.

  $ { card 00100000 '' NOP; card 00200000 '' NOP; card X0300000 '' HLT; } >doubt.easy
  $ deckhand asm doubt.easy 2>&1 | head -1
  doubt.easy:1:1: error: '00100000' is above the highest address, 4095 (most lines look like cards, but line 3 has a letter in column 1, so the file is read as free form; --layout settles it)
  $ deckhand asm --layout cards doubt.easy
  doubt.easy:3:1: warning: columns 1-8 hold the card number; a tag begins in column 9 [-Wcard-number]
  X0300000      HLT
  ^~~~~~~~
  $ card '' '' SCH 7 >one.easy; list one.easy; list --layout free one.easy
          1  0454 0300  0700 0007 0000 0000                SCH       7
          1  0454 0300  0700 0000 0000 0007                SCH       7

An editor may have turned the blanks into tabs. Cards that free form is bound to refuse get one
error, and others a warning; in a library too.

  $ unexpand -a columns.easy >tabs.easy; deckhand asm tabs.easy
  tabs.easy:2:18: error: these are cards with tabs in place of blanks, and a card has no tabs; 'expand' turns them back into blanks
  00200000ABCDEFADD       H)+12345678ABCDEF + 12ABCDEF-12,1 A REMARK, WITH H)+9
                   ^~~~~~~
  [1]
  $ card '' '' SCH '' '' 7 | unexpand -a >tabs.easy; deckhand asm tabs.easy
  tabs.easy:1:1: warning: most lines look like cards, but a card has no tabs, so the file is read as free form; 'expand' turns tabs into blanks, and --layout free settles it [-Wlayout]
                SCH                             7
  ^~~~~~~~
  $ { card '' '' MACRODEF; card '' '' L,M; card '' TAG NOP; card '' '' FINIS; } >lib.easy
  $ unexpand -a lib.easy >tabs.easy; deckhand asm --library tabs.easy one.easy 2>&1 | head -1
  tabs.easy:1:1: error: these are cards with tabs in place of blanks, and a card has no tabs; 'expand' turns them back into blanks

One tab in a routine is an error where it stands, though it leaves nothing in the card's fields.

  $ sed '3s/.*/\t\tNOP/' lib.easy >tabs.easy; deckhand asm --library tabs.easy one.easy
  tabs.easy:3:1: error: a card has no tabs, as its fields go by columns; use blanks
                  NOP
  ^~~~~~~~
  [1]
  $ { card '' '' MACRODEF; card '' '' L,M; printf '              SCH\t7\n'; card '' '' FINIS
  >   card '' '' L,M; } >tabs.easy; deckhand asm tabs.easy
  tabs.easy:3:18: error: a card has no tabs, as its fields go by columns; use blanks, or --layout free
                SCH       7
                   ^~~~~~~
  [1]
  $ sed '1s/^ /X/' lib.easy >letter.easy; deckhand asm --library letter.easy one.easy 2>&1 | head -1
  letter.easy:1:15: error: MACRODEF stands alone; the next card, L,NAME, names the routine (most lines look like cards, but line 1 has a letter in column 1, so the file is read as free form)

Cards with only a number or remarks have no say in the layout.

  $ { card 001; card '' '' '' '' '' '' REMARKS; card 003 '' SCH 7; } >empty.easy; list empty.easy
          3  0454 0300  0700 0007 0000 0000  003           SCH       7

Free form may have a sequence number in columns 73-80, after blanks or tabs.

  $ printf '%-72s%8s\n' ' SCH 1' 00000010 ' SCH 2' 20 ' SCH 4' '25      ' ' SCH 3' 'PAY 0030' '' 40 >numbered.easy
  $ list numbered.easy | cut -c1-49
          1  0454 0300  0700 0000 0000 0001   SCH 1
          2  0455 0301  0700 0000 0000 0002   SCH 2
          3  0456 0302  0700 0000 0000 0004   SCH 4
          4  0457 0303  0700 0000 0000 0003   SCH 3
  $ unexpand -a numbered.easy >tabs.easy; list tabs.easy | cut -c1-49
          1  0454 0300  0700 0000 0000 0001   SCH 1
          2  0455 0301  0700 0000 0000 0002   SCH 2
          3  0456 0302  0700 0000 0000 0004   SCH 4
          4  0457 0303  0700 0000 0000 0003   SCH 3

BEGIN follows the last word, but cards that make none may follow it.

  $ { card '' GO NOP 'H)+1'; card '' GO BEGIN; card '' N EQUALS 900; card '' '' SETLOC N; } >late.easy
  $ list late.easy
          1  0454 0300  0400 1604 0000 0000          GO    NOP       H)+1
          2  0454 0300                               GO    BEGIN
          3  1604 0900                               N     EQUALS    900
          4  1604 0900                                     SETLOC    N
             1604 0900  7400 0000 0000 0001  H)+1
  GO         0454 0300       1      2
  N          1604 0900       3      4

S on PROGRAM sorts its directors too; S on SEGMENT sorts that segment alone. Ties keep their order.

  $ { card 001 '' PROGRAM ONE '' S
  >   card 006 '' NOP 6; card 005 '' SEGMENT ONE B; card 00300001 '' NOP 3; card 00300001 '' NOP 4
  >   card 003 '' NOP 2; card 002 '' SEGMENT ONE A
  >   card 009 '' PROGRAM TWO; card 009 '' SEGMENT TWO A S; card 002 '' NOP 8; card 001 '' NOP 7
  >   card 000 '' SEGMENT TWO B; card 002 '' NOP 9; card '' '' NOP 10
  > } >sorted.easy; list sorted.easy
          6  0454 0300  0400 0002 0000 0000  003           NOP       2
          4  0455 0301  0400 0003 0000 0000  00300001      NOP       3
          5  0456 0302  0400 0004 0000 0000  00300001      NOP       4
          2  0454 0300  0400 0006 0000 0000  006           NOP       6
         11  0454 0300  0400 0007 0000 0000  001           NOP       7
         10  0455 0301  0400 0010 0000 0000  002           NOP       8
         13  0454 0300  0400 0011 0000 0000  002           NOP       9
         14  0455 0301  0400 0012 0000 0000                NOP       10
  $ { card 001 '' PROGRAM ONE '' S; card 002 '' NOP; card '' '' NOP; } >bare.easy; deckhand asm bare.easy
  bare.easy:3:1: error: the S option sorts the cards by number, and this one has none
                NOP
  ^~~~~~~~
  [1]

Under I a stranger is left out, and after a strange SEGMENT card so is its segment.

  $ { card '' '' PROGRAM ONE '' '  I' '' DECK1; card '' '' SEGMENT ONE A '' '' DECK1
  >   card '' '' NOP 1 '' '' '' DECK2; card '' '' NOP 2 '' '' '' DECK1
  >   card '' '' SEGMENT ONE B '' '' DECK2; card '' '' JUNK
  >   card '' '' SEGMENT ONE C '' '' DECK1; card '' '' NOP 3 '' '' '' DECK1
  > } >identified.easy; list identified.easy 2>&1 | grep -v '^ \{14\}'
  identified.easy:3:74: error: columns 74-80 differ from the director's, so this card is not assembled
  identified.easy:1:74: note: the I option asks for this identification
  identified.easy:5:74: error: columns 74-80 differ from the director's, so this card is not assembled
  identified.easy:1:74: note: the I option asks for this identification
  I       3                                                NOP       1                                                DECK2
          4  0454 0300  0400 0002 0000 0000                NOP       2                                                DECK1
  I       5                                                SEGMENT   ONE        B                                     DECK2
          8  0454 0300  0400 0003 0000 0000                NOP       3                                                DECK1
  $ card '' '' PROGRAM ONE '' ' S' 'REMARK' >options.easy; deckhand asm options.easy 2>&1 | grep error
  options.easy:1:58: error: column 58 holds the memory size, 1 to 4, and 59 S for multiply and divide
  options.easy:1:48: error: a director's options are S in column 47, I in 49 and P in 50

A SEGMENT card may ask for an identification of its own, and a numbered remarks card is sorted too.

  $ { card 001 '' SEGMENT ONE A 'S I' '' DECK1; card 004 '' NOP 2 '' '' '' DECK1
  >   card 003 '' '' '' '' '' REMARKS DECK1; echo '* STAYS BEHIND IT'; card 002 '' NOP 1 '' '' '' DECK2
  > } >own.easy; deckhand asm -l own.lst own.easy 2>/dev/null; grep '^.\{8\}[0-9]' own.lst | cut -c1-10,44-70 | sed 's/ *$//'
          1 001           SEGMENT   ONE
  I       5 002           NOP       1
          3 003
          4 * STAYS BEHIND IT
          2 004           NOP       2
