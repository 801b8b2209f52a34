A source with a macro, a literal and three different mistakes gives three flags, three messages,
status 1 and no deck.

  $ cat > bump.ezc <<'END'
  >         prog    bump
  >         a       +1,&01
  >         end
  > END
  $ cat > three.ezc <<'END'
  >         prog    three
  >         org     2048
  > loop    bump    cuont
  >         mwc     @done@,count
  >         bct     loop,48
  >         h
  > count   dcw     0000
  >         end     loop
  > END
  $ deckhand asm three.ezc -l three.lst
  three.ezc:3:9: error: undefined tag CUONT; did you mean COUNT?
  loop    bump    cuont
          ^~~~
  bump.ezc:2:20: note: in the text made by macro BUMP
          a       +1,cuont
                     ^~~~~
  three.ezc:4:9: error: unknown operation 'mwc'; did you mean MCW?
          mwc     @done@,count
          ^~~
  three.ezc:5:22: error: expected a variant, which is one character, two octal digits or a tag, not '48'
          bct     loop,48
                       ^~
  [1]
  $ grep '^[A-Z]  ' three.lst
  U     0004000 W  36004021000000                +          a       +1,cuont
  O                                              4          mwc     @done@,count
  V     0004007 W  6500400000                    5          bct     loop,48
  $ ls
  bump.ezc
  three.ezc
  three.lst

Each message says what was wrong, and where it can, what was probably meant.

  $ cat > slips.ezc <<'END'
  > 00010         PROG  SLIPS
  > 00020         ORG   2048
  > 00030  LOOP   B     L00P
  > 00040  LOOP   B     -6+X1
  > 00050         B     LOOP–1
  > 00060         MCW    LOOP,100
  > 00070         B LOOP
  > 00080L        DCW   1
  > 00090         DCW   LOOP2
  > 00100         REP   2
  > 00110         B     (FIELD)
  > 00120         DA    1X10,X2
  > 00130  FIELD        1,5
  > 00140         END   LOOP
  > END
  $ deckhand asm slips.ezc
  slips.ezc:3:21: error: undefined tag L00P; did you mean LOOP?
  00030  LOOP   B     L00P
                      ^~~~
  slips.ezc:4:21: error: an address cannot begin with a sign; put a 0 before it
  00040  LOOP   B     -6+X1
                      ^~~~~
  slips.ezc:4:8: error: tag LOOP is already defined
  00040  LOOP   B     -6+X1
         ^~~~
  slips.ezc:3:8: note: first defined here
  00030  LOOP   B     L00P
         ^~~~
  slips.ezc:5:25: error: stray character '–' (U+2013, an en dash), probably meant as '-'
  00050         B     LOOP–1
                          ^
  slips.ezc:6:22: warning: 'LOOP,100' is taken as a remark; as operands it would have to start in column 21 [-Wlate-operands]
  00060         MCW    LOOP,100
                       ^~~~~~~~
  slips.ezc:7:15: error: columns 15-20 hold 'B LOOP', but they are for the op code alone
  00070         B LOOP
                ^~~~~~
  slips.ezc:8:15: error: type L in column 6 calls a routine, and no library has 'DCW'; a mark goes in column 7
  00080L        DCW   1
                ^~~
  slips.ezc:9:21: error: no 'L' closes this text; for a tag's address, use DSA
  00090         DCW   LOOP2
                      ^
  slips.ezc:10:21: error: REP must be followed by DCW, DC, DSA or RESV
  00100         REP   2
                      ^
  slips.ezc:11:15: note: this is what follows
  00110         B     (FIELD)
                ^
  slips.ezc:11:21: error: an indirect address cannot also be indexed by X2, which comes with the tag and which +X0 would cancel
  00110         B     (FIELD)
                      ^~~~~~~
  [1]

A level names what it lacks.

  $ printf ' prog old\n a +1,100\n dcw #41\n end 0\n' | deckhand asm -m easycoder --dialect a - -o old.deck
  <stdin>:2:4: error: Easycoder A lacks literals, which came with level B
   a +1,100
     ^~
  <stdin>:3:7: error: this constant's length is 41, and Easycoder A allows at most 40
   dcw #41
        ^~
  [1]

A warning has a name, which explains it and silences it.

  $ printf ' prog warn\n b 0\n dc 1\n end 0\n' > warn.ezc
  $ deckhand asm warn.ezc
  warn.ezc:2:2: warning: no word mark follows this instruction to end it [-Wword-mark]
   b 0
   ^
  $ deckhand asm warn.ezc -Wno-word-mark
  $ deckhand explain -m easycoder word-mark MORG --flag S
  word-mark: easycoder warning
    meaning no word mark follows an instruction that needs one
    flag    P
    silence -Wno-word-mark
  .
  MORG: easycoder directive
    forms   MORG n
    effect  Raise the location counter to a multiple of n, a power of two. A tag
            is as for ORG.
  .
  S: easycoder listing flag
    meaning a card out of sequence
    warning sequence: a card's number is not above the one before
