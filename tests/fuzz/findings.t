What the fuzzers have found, each cut down to a few lines.

Text beyond an edited deck's stated length is punched under an SD item that covers it.

  $ printf '%s\n' 'deckhand deck 1' 'machine spectra' 'module "M" ; relocatable length 2' \
  >   'data 0010 01 02' end >long.deck
  $ deckhand deck convert -Wno-deck -f cards -o long.crd long.deck
  $ deckhand deck convert -f deck -o - long.crd | grep '^module\|^data'
  module "M" ; relocatable length 18
  data 0010 01 02
