Two modules, linked and run.

  $ cat >main.map355 <<'END'
  >        SYMDEF  MAIN,OTHER
  >        SYMREF  FIVE
  > MAIN   LDA     WHERE-*,I
  > OTHER  DIS
  > WHERE  IND     FIVE
  >        END
  > END
  $ printf '       SYMDEF  FIVE\nFIVE   DEC     5\n       END\n' >five.map355
  $ deckhand asm main.map355 && deckhand asm five.map355
  $ deckhand link main.deck five.deck -o all.deck --map -
  MODULE      ORIGIN   LENGTH   FILE
  MAIN        01000    00004    main.deck
    MAIN      01000    entry
    OTHER     01001    entry
  FIVE        01004    00002    five.deck
    FIVE      01004    entry
  .
  START       01000
  $ deckhand link main.deck five.deck && cmp main-linked.deck all.deck
  $ a_register() { deckhand run --json - "$@" | grep -o '"A": [0-9]*'; }
  $ a_register all.deck; a_register main.map355 five.deck; a_register all.deck --entry OTHER
  "A": 5
  "A": 5
  "A": 0
  $ deckhand run --origin 4000 main.deck five.deck --dump WHERE
  04002: 004004

Faults of linking point into the sources that the decks keep.

  $ deckhand link main.deck -o all.deck
  main.map355:5:1: error: unresolved external FIVE: no module has that entry
  [1]
  $ deckhand link main.deck five.deck five.deck -o all.deck
  five.map355:2:1: error: entry FIVE is defined twice: here and in five.map355:2
  [1]
  $ deckhand link main.deck --unresolved 777 -o all.deck && deckhand run all.deck --dump WHERE
  01002: 000777
