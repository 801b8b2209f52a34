Every format of every machine, in every container, is written, read back, and run to the same
result as the source: the same report, paper, cards and tape.

  $ cp "$HERE"/debug/copy.* .; printf 'ONE\nTWO\nEND\n' >cards.txt
  $ result() {
  >   rm -f copy.tap punch.txt
  >   more='--attach tape1=copy.tap --attach punch=punch.txt'; [ $machine != map355 ] || more=
  >   deckhand run -m $machine $more --json report.json "$1" <cards.txt || echo failed
  >   [ -z "$more" ] || cat punch.txt copy.tap
  >   [ $format = self-load ] || cat report.json
  > }
  $ same() { result "$1" | cmp - expected && printf ' %s' "$2"; }
  $ try() {
  >   machine=$1 source=$2 format=$3; shift 3
  >   result $source >expected; grep -a failed expected
  >   printf '%s %s:' $machine $format
  >   deckhand asm -f $format -o punched $source && same punched usual
  >   for container; do
  >     deckhand deck convert -m $machine --container $container -o held punched && same held $container
  >   done
  >   deckhand deck convert -m $machine -f deck -o again.deck punched && same again.deck deck
  >   deckhand dis -m $machine -o again.${source#*.} punched && same again.${source#*.} dis
  >   deckhand deck show -m $machine punched >shown && echo ' shown'
  > }
  $ cards='text bin cbn ebcdic pcd' tapes='tap aws mti'

A self-loading deck runs its own loader, so its steps and time differ.

  $ try easycoder copy.ezc deck
  easycoder deck: usual deck dis shown
  $ try easycoder copy.ezc cards $cards
  easycoder cards: usual text bin cbn ebcdic pcd deck dis shown
  $ try easycoder copy.ezc self-load $cards
  easycoder self-load: usual text bin cbn ebcdic pcd deck dis shown
  $ try easycoder copy.ezc tape $tapes
  easycoder tape: usual tap aws mti deck dis shown

Not every binary column is an EBCDIC byte, and .mti cannot hold every byte of a 48-bit word.

  $ try map355 copy.map355 deck
  map355 deck: usual deck dis shown
  $ try map355 copy.map355 cards text bin cbn pcd
  map355 cards: usual text bin cbn pcd deck dis shown
  $ try map355 copy.map355 core
  map355 core: usual deck dis shown
  $ try easy400 copy.easy deck
  easy400 deck: usual deck dis shown
  $ try easy400 copy.easy cards text bin cbn pcd
  easy400 cards: usual text bin cbn pcd deck dis shown
  $ try easy400 copy.easy tape tap aws
  easy400 tape: usual tap aws deck dis shown
  $ try spectra copy.s70 deck
  spectra deck: usual deck dis shown
  $ try spectra copy.s70 cards $cards
  spectra cards: usual text bin cbn ebcdic pcd deck dis shown
  $ try spectra copy.s70 ihex
  spectra ihex: usual deck dis shown
  $ try spectra copy.s70 srec
  spectra srec: usual deck dis shown

A deck that Windows or an old Macintosh has saved is the same deck.

  $ { echo '* Façade →'; cat "$TOP"/examples/spectra/hello.s70; } >hello.s70 && deckhand asm hello.s70
  $ deckhand link hello.deck -o wanted
  $ { printf '\377\376'; sed 's/$/\r/' hello.deck | iconv -f UTF-8 -t UTF-16LE; } >little.deck
  $ iconv -f UTF-8 -t UTF-16BE hello.deck >big.deck; tr '\n' '\r' <hello.deck >cr.deck
  $ for deck in little big cr; do
  >     deckhand link $deck.deck -o - | cmp - wanted && deckhand run $deck.deck | sed 1q &&
  >         deckhand deck show $deck.deck >/dev/null && deckhand deck convert $deck.deck -f deck -o - | cmp - hello.deck
  > done
  HELLO FROM THE SPECTRA 70/25
  HELLO FROM THE SPECTRA 70/25
  HELLO FROM THE SPECTRA 70/25
