A macro, a literal and three mistakes: three flags, three messages, status 1 and no deck.

  $ cat >a.map355 <<'EOF'
  > LOAD   MACRO
  >        LDA     #1-*
  >        ENDM
  > LOOP   LOAD    L00P
  >        IND     =5
  >        STAA    LOOP-*
  >        OCT     19
  >        END
  > EOF
  $ deckhand asm a.map355 -o a.deck -l a.lst
  a.map355:4:8: error: undefined symbol L00P; did you mean LOOP?
  LOOP   LOAD    L00P
         ^~~~
  a.map355:2:16: note: in the text made by macro LOAD
         LDA     L00P-*
                 ^~~~
  a.map355:6:8: error: unknown operation 'STAA'; did you mean STA?
         STAA    LOOP-*
         ^~~~
  a.map355:7:17: error: '9' is not an octal digit
         OCT     19
                  ^
  [1]
  $ grep -E '^[A-Z] |flags' a.lst; ls a.*
  U      00000  0 07 000        0                LDA     L00P-*
  O      00002  000000     0            6        STAA    LOOP-*
  C      00003  000000     0            7        OCT     19
   there were      3 warning flags in the above assembly
  a.lst
  a.map355

Each of the other flags.

  $ . "$HERE/words.sh"
  $ words 'A OCT 1' 'A OCT 2'
  M000001 M000002
  t.map355:2:1: error: symbol A is defined here and again on line 3
  t.map355:3:1: error: symbol A is already defined
  $ words ' LDA 256' ' LDA 1,4' ' LDA (1)'
  A007400 X407001 A000000
  t.map355:2:6: error: the displacement is 256, and must be from -256 to 255; an indirect word reaches further
  t.map355:3:8: error: the tag is 4, and must be from 0 to 3; I or * makes it indirect
  t.map355:4:6: error: MAP's expressions have no parentheses
  $ words 'A LDA A'
  R007000
  t.map355:2:7: error: a displacement must be absolute, and A is relocatable; did you mean A-*?
  $ words 'A     XOCT 1' 'B: OCT 2' ' ZERO B'
  E000001 L000002 000001
  t.map355:2:7: error: column 7 may hold E, O, 8 or a blank, not 'X'
  t.map355:3:1: error: 'B:' cannot be a symbol: it may hold only letters, digits and periods; a label needs no colon
  $ words ' OCT 1,2,3' 'A OCT 4' ' USE TWO' 'B OCT 5' 'C MIN A,B'
  000001 000002 000003 000004 000005
  t.map355:6:1: error: the value was 4 in pass one, and is 3 once the location counters are laid out

What could lose code in silence.

  $ words ' OCT 1, 2' '       OCT      5' 'ALONE' ' BCI 1,FOUR' ' BASE 12' ' END' ' NOP'
  000001 000000 000000 000000 264664
  t.map355:2:9: warning: a blank ends the field, so this is a comment [-Wblank-in-field]
  t.map355:3:17: warning: '5' is taken as a comment: it starts in column 17, and the variable field must start by column 16 (--layout free lifts that rule) [-Wlate-field]
  t.map355:4:1: warning: 'ALONE' is taken as a label, and with no operation it makes a zero word; NULL would take no room [-Wlone-label]
  t.map355:5:11: warning: the count ends the text after 3 characters, and the rest is a comment [-Wcut-text]
  t.map355:6:7: warning: BASE 12 is ignored: the modulus must be 8, 16, 32, 64, 128 or 256 [-Wignored]
  t.map355:8:2: warning: this card comes after END, so neither it nor any later one is assembled [-Wafter-end]
  $ words 'M MACRO' ' IDRP #1' ' OCT #1' ' ENDM' ' M (1,2)'
  000001
  t.map355:5:2: warning: the IDRP on line 3 is never closed, so only its argument's first part is used [-Wopen-loop]

A label that one card defines twice gets one message.

  $ words 'M MACRO' 'X NOP' ' ENDM' ' DUP 1,2' ' M'
  M233100 M233100
  t.map355:6:2: error: symbol X is already defined

Misplaced operands and cards.

  $ words ' RCD 5' ' CALL S+1' ' DUP 1,2' ' VFD 9/1,' ' ETC 9/2'
  A000000 000000 A000000 000000 000000 000000 000000 001000 001000
  t.map355:2:6: error: this operation takes no operand
  t.map355:3:8: error: expected an apostrophe, ',', '(' or the end of the field, not '+'
  t.map355:6:2: error: ETC must come straight after a macro call, VFD or CALL, and within the same DUP or macro
