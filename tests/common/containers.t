Cards and tapes that are no deck go from any container to any other, and back unchanged.

  $ printf 'HELLO, WORLD 123\n\nA-B/C.$* (X=Y)+\n' >cards.txt
  $ for machine in easycoder map355 easy400 spectra; do
  >   for from in bin cbn ebcdic pcd; do
  >     deckhand deck convert -m $machine cards.txt --container $from -o first
  >     for to in text bin cbn ebcdic pcd; do
  >       deckhand deck convert -m $machine first --container $to -o - |
  >         deckhand deck convert -m $machine - --container text | cmp - cards.txt
  >     done
  >   done
  > done
  $ printf '\3\0\0\0ABC\0\3\0\0\0\0\0\0\0\2\0\0\0\1\2\2\0\0\0' >reel.tap
  $ for from in aws mti; do for to in tap aws mti; do
  >   deckhand deck convert reel.tap -o first.$from && deckhand deck convert first.$from -o second.$to &&
  >     deckhand deck convert second.$to -o third.tap && cmp reel.tap third.tap
  > done; done

Without a machine, only the characters that all keypunches share are read.

  $ deckhand deck convert -m spectra cards.txt -o cards.cbn
  $ deckhand deck show cards.cbn
  cards.cbn: cards, container cbn, 3 cards
      1  HELLO, WORLD 123
      2  
      3  ~raw440020004200140041004102210220420000402210040012100220224012
  cards.cbn: warning: some cards stay ~raw, as machines read their signs differently; -m names one [-Wdeck]
  $ deckhand deck convert cards.cbn -o - --container text
  HELLO, WORLD 123
  .
  ~raw440020004200140041004102210220420000402210040012100220224012
  cards.cbn: warning: some cards stay ~raw, as machines read their signs differently; -m names one [-Wdeck]
  $ deckhand deck show -m spectra cards.cbn | tail -n 1
      3  A-B/C.$* (X=Y)+
  $ head -n 1 cards.txt | deckhand deck show --punches -m easycoder -
  <stdin>: cards, container text, 1 card
  .
  card 1
      ________________________________________________________________________________
     /HELLO, WORLD 123                                                                |
  12 |##.........#....................................................................|
  11 |..###...###.....................................................................|
   0 |.....#.#........................................................................|
   1 |.............#..................................................................|
   2 |..............#.................................................................|
   3 |..##.#....#....#................................................................|
   4 |...........#....................................................................|
   5 |.#..............................................................................|
   6 |....#..##.......................................................................|
   7 |................................................................................|
   8 |#....#..........................................................................|
   9 |.........#......................................................................|
     |________10________20________30________40________50________60________70________80|
  $ deckhand deck show second.mti
  second.mti: a tape, container mti, 3 records
  record 1, at offset 0: 3 frames
        0  41 42 43
  record 2, at offset 4: tape mark
  record 3, at offset 5: 2 frames
        0  01 02

A conversion says what it loses, and refuses what cannot be held.

  $ printf '\2\0\0\200\300\1\2\0\0\200' >bad.tap
  $ deckhand deck convert bad.tap -o bad.aws
  bad.aws: warning: record 1: only .tap keeps the mark of a read error [-Wdeck]
  $ deckhand deck convert bad.tap -o bad.mti; ls bad.*
  bad.mti: error: record 1: an .mti record cannot hold the byte C0, which ends it
  bad.aws
  bad.tap
  $ deckhand deck convert cards.cbn -o cards.tap
  deckhand: error: the container tap holds a tape, but cards.cbn is cards
  [2]
  $ head -c 9 reel.tap >cut.tap; deckhand deck show cut.tap
  cut.tap: a tape, container tap, 0 records
  cut.tap: error: record 1, at offset 0: the record's length runs past the end of the file
  [1]
