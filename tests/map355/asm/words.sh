# shellcheck shell=sh
# words CARD...: assembles the cards and an END, and prints the flags and words of the listing.
# A card is written in free form, with a blank first if it has no label.
words() {
    printf '%s\n' ' PMC ON' "$@" ' END' >t.map355
    deckhand asm t.map355 -o t.deck -l t.lst 2>t.err
    awk '/^.......[0-7][0-7][0-7][0-7][0-7]  [0-7]/ {
             flags = substr($0, 1, 6); word = substr($0, 15, 8)
             gsub(/ /, "", flags); gsub(/ /, "", word)
             printf "%s%s%s", gap, flags, word; gap = " " }
         END { print "" }' t.lst
    grep -E ': (error|warning):' t.err || true
}
