SIMH's mtdump lists our program tapes, and the tapes that programs write.

  $ command -v mtdump >/dev/null || exit 77
  $ cp "$HERE"/debug/copy.* .; printf 'ONE\nEND\n' >cards.txt
  $ deckhand asm -f tape -o program.tap copy.ezc && mtdump program.tap
  Processing input file program.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 154 (0x9A)
  End of physical tape
  $ deckhand asm -f tape -o program.tap copy.easy && mtdump program.tap
  Processing input file program.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 78 (0x4E)
  Obj 2, position 86, record 2, length = 54 (0x36)
  Obj 3, position 148, record 3, length = 48 (0x30)
  Obj 4, position 204, record 4, length = 120 (0x78)
  Obj 5, position 332, record 5, length = 36 (0x24)
  Obj 6, position 376, record 6, length = 54 (0x36)
  Obj 7, position 438, record 7, length = 36 (0x24)
  Obj 8, position 482, record 8, length = 36 (0x24)
  End of physical tape
  $ for source in copy.ezc copy.easy copy.s70; do
  >   rm -f data.tap
  >   deckhand run --attach tape1=data.tap --attach punch=punch.txt $source <cards.txt >printed.txt
  >   mtdump data.tap
  > done
  Processing input file data.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 19 (0x13)
  Obj 2, position 28, record 2, length = 19 (0x13)
  End of physical tape
  Processing input file data.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 6 (0x6)
  Obj 2, position 14, record 2, length = 6 (0x6)
  End of physical tape
  Processing input file data.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 10 (0xA)
  Obj 2, position 18, record 2, length = 10 (0xA)
  End of physical tape

A record of odd length and a tape mark, by way of another container.

  $ printf '\3\0\0\0\240\0ABC\0\0\3\0\100\0' >odd.aws
  $ deckhand deck convert odd.aws -o odd.tap && mtdump odd.tap
  Processing input file odd.tap
  Processing tape file 1
  Obj 1, position 0, record 1, length = 3 (0x3)
  Obj 2, position 12, end of tape file 1
  End of physical tape
