Decks that no assembler here writes, and conversions that lose something.

  $ deck() { name=$1; printf '%s\n' 'deckhand deck 1' "machine $2" >$name; shift 2; printf '%s\n' "$@" end >>$name; }

Relocations may come in any order, within one line of text too.

  $ deck mixed.deck map355 'module "" ; relocatable length 3' 'external "A"' 'external "B"' \
  >   'data 00000 000001 000002 000000' 'relocate 2 0 external 2' 'relocate 1 0 module' 'relocate 0 0 module'
  $ deckhand deck convert -Wno-deck -f cards -o mixed.bin mixed.deck
  $ deckhand deck convert -f deck -o - mixed.bin | grep '^data\|^relocate'
  data 00000 000001 000002 000000 ; after-origin
  relocate 0 0 module
  relocate 1 0 module
  relocate 2 0 external 2

An absolute format fixes a floating module, and a raw image holds one load.

  $ printf ' START\nHERE DC A(HERE)\n END HERE\n' >floats.s70; deckhand asm -o floats.deck floats.s70
  $ deckhand deck convert -f ihex -o floats.hex floats.deck
  floats.deck: warning: the format ihex is absolute: the deck is linked, and can no longer be moved [-Wdeck]
  floats.deck: warning: the format ihex does not keep symbols and source lines [-Wdeck]
  $ deckhand asm -f raw -o tapes.raw "$TOP/examples/easy400/tapejob.easy"
  tapes.raw: warning: a raw image holds only what is loaded at the start; later segments and programs are left out [-Wdeck]
  $ deck fixed.deck spectra 'module "M" ; origin 0400 length 2 start 0400' 'data 0400 01 00'
  $ deckhand link --origin 800 -o linked.deck fixed.deck
  deckhand: warning: no module is relocatable, so the origin moves nothing [-Wlink]

A segment's tags are also reported under its name.

  $ deckhand asm --json report.json -o tapes.deck "$TOP/examples/easy400/tapejob.easy"
  $ grep -o '"[A-Z]*/' report.json | sort -u
  "COPY/
  "LIST/

A program must fit its machine.

  $ deck high.deck spectra 'module "M" ; origin 8000 length 2 start 8000' 'data 8000 01 00'
  $ deckhand run --memory 16384 high.deck
  high.deck: error: the program reaches address 8001, beyond a memory of 16384 bytes
  [1]

The profile of a deck with no source shows the instructions.

  $ deckhand run --profile - fixed.deck
  1 step in 3.0 us on the real machine, model 25
  .
  with no source line, as memory stood at the end:
             1 100.00%  0400  HALT

What the language cannot spell is named by the disassembler.

  $ deck odd.deck spectra 'module "M" ; relocatable length 4' 'external "A"' \
  >   'data 0000 00 00 00 00' 'relocate 0 0 module' 'relocate 0 0 external 1'
  $ deckhand dis odd.deck
           START
           EXTRN A
           DC    A(A)                             ; 0000
           END
  odd.deck: warning: the language cannot spell a relocation at 0000, so the source lacks it [-Wdeck]

A stray relocation is refused when the deck is read.

  $ deck stray.deck spectra 'module "M" ; relocatable length 4' 'data 0000 00 00 00 00' 'relocate 0 0 external 1'
  $ deckhand link -o linked.deck stray.deck
  stray.deck:5:1: error: the deck is damaged: expected the number of an external above, found '1'
  [1]

Cards that are images can be packed too.

  $ printf ' LDA 1\n END\n' >small.map355; deckhand deck convert -m map355 small.map355 -o small.cbn
  $ deckhand deck convert -m map355 --container comdk small.cbn -o small.comdk && deckhand deck convert small.comdk -o small.txt && cat small.txt
   LDA 1
   END
