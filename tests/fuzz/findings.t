What the fuzzers have found, each cut down to a few lines.

Text beyond an edited deck's stated length is punched under an SD item that covers it.

  $ printf '%s\n' 'deckhand deck 1' 'machine spectra' 'module "M" ; relocatable length 2' \
  >   'data 0010 01 02' end >long.deck
  $ deckhand deck convert -Wno-deck -f cards -o long.crd long.deck
  $ deckhand deck convert -f deck -o - long.crd | grep '^module\|^data'
  module "M" ; relocatable length 18
  data 0010 01 02

A FUL card is shown with its two-digit number. UBSan sees it if the way there leaves the label.

  $ printf '%s\n' ' ABS' ' FUL' ' ORG 64' ' OCT 1,2' ' END 64' >ful.map355
  $ deckhand asm -f cards -o ful.bin ful.map355
  $ deckhand deck show ful.bin | grep -A5 FUL | sed -n '1,2p;$p'
     2  FUL text
        000001 000002 000000 000000 000000 000000 000000 000000 000000 000000 000000 000000
        000000 000000 000000 000000  00

A transfer card has no checksum, and is no FUL card for having a blank in its label.

  $ printf '%s\n' 'deckhand deck 1' 'machine map355' 'module "" ; start 01000' \
  >   'note 00000 "A B" ; mode 2' 'data 01000 000001' end >label.deck
  $ deckhand deck convert -Wno-deck -f cards -o label.bin label.deck
  $ deckhand deck show label.bin | grep '^ *[0-9]  '
     1  $      OBJECT                                               00.000010170A B00000
     2  absolute text: 1 word at 01000
     3  transfer to 01000
     4  $      DKEND                                                00.000010170A B00003

A deck with no module is not converted to an empty file.

  $ for machine in easycoder map355 spectra; do
  >   printf '%s\n' 'deckhand deck 1' "machine $machine" end >none.deck
  >   deckhand deck convert -Wno-deck -f cards -o none.crd none.deck
  > done; test ! -e none.crd
  deckhand: error: there is no program to link
  deckhand: error: the deck holds no program to write as cards
  deckhand: error: the deck holds no program to write as cards

A name that the cards' reader would refuse is not punched.

  $ named() {
  >   printf '%s\n' 'deckhand deck 1' "machine $1" 'module "M" ; relocatable' "external \"$2\"" end >name.deck
  >   deckhand deck convert -Wno-deck -f cards -o name.crd name.deck
  > }
  $ named spectra 'PAY~'; named spectra ''; named map355 ' '; test ! -e name.crd
  name.deck: error: an object card cannot hold the name 'PAY~': it takes a letter, then up to 7 letters or digits
  name.deck: error: an object card cannot hold the name '': it takes a letter, then up to 7 letters or digits
  name.deck: error: cards cannot hold a blank name

Nor is a module whose stated place no SD item can have.

  $ for place in 'origin 0400 length 64513' 'origin 0400 length 4294967295' 'relocatable origin 0400 length 2'; do
  >   printf '%s\n' 'deckhand deck 1' 'machine spectra' "module \"M\" ; $place" 'data 0400 01 02' end >place.deck
  >   deckhand deck convert -Wno-deck -f cards -o place.crd place.deck
  > done; test ! -e place.crd
  place.deck: error: object cards cannot hold a module that reaches past the last address, FFFF
  place.deck: error: object cards cannot hold a module that reaches past the last address, FFFF
  place.deck: error: object cards cannot hold a module that floats, but is not assembled at 0

A MAP deck may be no more than a DCARD's card and a transfer card.

  $ printf '%s\n' 'deckhand deck 1' 'machine map355' 'module "" ; start 01000' \
  >   'note 00000 "HEADER" ; mode 1' end >bare.deck
  $ deckhand deck convert -Wno-deck -f cards -o bare.bin bare.deck
  $ deckhand deck convert -f deck -o - bare.bin | grep '^module'
  module "" ; start 01000

A USING may be given the farthest values that -D takes, and reaches only what lies just above them.

  $ printf '%s\n' ' START 100' ' USING A,1,2' ' B A' ' B 5' ' B Z' ' END' >far.s70
  $ most=9223372036854775807
  $ far() { deckhand asm --dialect bal far.s70 -l - "$@" 2>/dev/null | grep ' B ' | sed 's/  */ /g'; }
  $ far -D A=$most -D Z=-$most
   0064 47F0 2000 3 B A
   0068 47F0 0005 4 B 5
  A 006C 4700 0000 5 B Z
  $ far -D A=-$most -D Z=$most
   0064 47F0 1000 3 B A
   0068 47F0 0005 4 B 5
  A 006C 4700 0000 5 B Z
