The bug hunt and the trace in docs/debugging.md come out as they are printed there.

  $ block() { awk -v fence="\`\`\`$1" '/^```/ { is_inside = $0 == fence; next } is_inside' "$TOP/docs/debugging.md"; }
  $ block asm >sum.s70; block text >cards.txt
  $ block console | grep -v '^(deckhand) ' >expected
  $ block console | sed -n 's/^(deckhand) //p' | deckhand debug --attach reader=cards.txt sum.s70 | diff expected -
  $ tail -n 4 expected | grep -c '^0000042$'
  1
  $ block shell | sed 1d >expected
  $ block shell | sed -n 's/^\$ //p' | sh 2>&1 | diff expected -
