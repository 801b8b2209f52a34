What the command promises, on every machine. Each copy program prints its cards until one says END;
all but the DATANET's, which has neither device, also punch them and write them on tape.

  $ cp "$TOP"/tests/common/debug/copy.* . && printf 'ALPHA\nBRAVO\n' >two && { cat two; echo END; } >cards
  $ each() { for kind in ezc map355 easy s70; do echo "$kind:" $("$1" copy.$kind 2>&1); done; }
  $ status() { deckhand "$@" >/dev/null 2>&1; echo $?; }
  $ state() { ls -A; cat copy.* kept | cksum; }

An output that is an input is status 2, by any path or link, and nothing is written.

  $ clash() {
  >     deckhand asm $1 -o kept && ln -f $1 hard && ln -sf $1 soft && before=$(state)
  >     for option in -o -l --json -M; do for name in ./$1 hard soft; do status asm $1 $option $name; done; done
  >     status link kept -o new --map ./kept
  >     status run $1 --attach printer=soft --json new
  >     status run kept --attach punch=./kept
  >     status run kept --attach tape1=kept
  >     test "$(state)" = "$before" && echo untouched
  > }
  $ each clash
  ezc: 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 untouched
  map355: 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 untouched
  easy: 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 untouched
  s70: 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 untouched

After an error, a full disk or a failed write the old deck is untouched, in each format.

  $ formats() { deckhand complete -- asm $1 -f '' | cut -f1; }
  $ fail() {
  >     { echo '         NOSUCH'; cat $1; } >bad$1 && echo old >kept && before=$(state)
  >     for format in $(formats $1); do
  >         echo $format $(status asm bad$1 -f $format -o kept) $(ulimit -f 0; status asm $1 -f $format -o kept)
  >     done
  >     test "$(state)" = "$before" && echo untouched
  > }
  $ each fail
  ezc: deck 1 2 tape 1 2 cards 1 2 self-load 1 2 raw 1 2 untouched
  map355: deck 1 2 cards 1 2 core 1 2 raw 1 2 untouched
  easy: deck 1 2 tape 1 2 cards 1 2 raw 1 2 untouched
  s70: deck 1 2 cards 1 2 ihex 1 2 srec 1 2 raw 1 2 untouched

So it is after a signal. A pipe is written to and not replaced, and -M spells names for make.

  $ mkfifo pipe; killed() {
  >     before=$(state); deckhand asm $1 -o kept --json new -l pipe &
  >     until ls -A | grep -q '^\.deckhand'; do sleep 0.01; done; kill $!; wait $! 2>/dev/null; echo $?
  >     test "$(state)" = "$before" && echo untouched
  > }
  $ each killed
  ezc: 143 untouched
  map355: 143 untouched
  easy: 143 untouched
  s70: 143 untouched
  $ piped() { deckhand asm $1 -o whole; deckhand asm $1 -o pipe & cmp pipe whole; wait $! && test -p pipe && echo piped; }
  $ each piped; rm pipe
  ezc: piped
  map355: piped
  easy: piped
  s70: piped
  $ rule() { cp $1 "a \$#$1" && deckhand asm "a \$#$1" -o 'x:y' -M -; }
  $ each rule
  ezc: x\:y: a\ $$\#copy.ezc
  map355: x\:y: a\ $$\#copy.map355
  easy: x\:y: a\ $$\#copy.easy
  s70: x\:y: a\ $$\#copy.s70

The same source and options give the same bytes.

  $ again() {
  >     for format in $(formats $1); do
  >         deckhand asm $1 -f $format -o one -l one.lst && TZ=EAST-9 deckhand asm -l two.lst -o - -f $format $1 |
  >             cmp - one && cmp one.lst two.lst && echo $format
  >     done
  > }
  $ each again
  ezc: deck tape cards self-load raw
  map355: deck cards core raw
  easy: deck tape cards raw
  s70: deck cards ihex srec raw

Each format but raw is read by its content, by each command, and the program then does the same.

  $ run() {
  >     case $kind in
  >     map355) deckhand run "$@" ;;
  >     *) deckhand run --attach punch=punched --attach tape1=reel.tap "$@" ;;
  >     esac
  > }
  $ readable() { formats $1 | grep -vx raw; }
  $ read_back() {
  >     rm -f reel.tap; run $1 <cards >printed && grep -c -e ALPHA -e BRAVO printed
  >     for format in $(readable $1); do
  >         deckhand asm $1 -f $format -o unnamed && deckhand deck show unnamed >/dev/null &&
  >             deckhand link unnamed -o linked && deckhand dis unnamed >/dev/null &&
  >             deckhand debug unnamed </dev/null >/dev/null && run unnamed <cards | cmp - printed && echo $format
  >     done
  > }
  $ each read_back
  ezc: 2 deck tape cards self-load
  map355: 2 deck cards core
  easy: 2 deck tape cards
  s70: 2 deck cards ihex srec

A deck that is cut short is status 1, with the file and the place.

  $ for kind in ezc map355 easy s70; do
  >     for format in $(readable copy.$kind); do
  >         [ $format = tape ] && name=cut.tap || name=cut
  >         deckhand asm copy.$kind -f $format -o whole && head -c $(($(wc -c <whole) * 2 / 3)) whole >$name
  >         deckhand run $name >said 2>&1; echo "$kind $format: $? $(sed '1!d; s/[0-9][0-9]*/N/g' said)"
  >     done
  > done
  ezc deck: 1 cut:N:N: error: the deck is cut short: it stops before its line 'end'
  ezc tape: 1 cut.tap: error: record N, at offset N: the record's length runs past the end of the file
  ezc cards: 1 cut: error: card N is damaged: it ends in the middle of its text
  ezc self-load: 1 cut: error: the deck is cut short: it ends at card N, before its end card
  map355 deck: 1 cut:N:N: error: the deck is cut short: it stops before its line 'end'
  map355 cards: 1 cut: error: card N, at offset N: the file ends within the card
  map355 core: 1 cut: error: the image ends at offset N, after N of its N words
  easy deck: 1 cut:N:N: error: the deck is cut short: it stops before its line 'end'
  easy tape: 1 cut.tap: error: record N, at offset N: the record's length runs past the end of the file
  easy cards: 1 cut: error: it is cut short: no end-of-information record follows the one at card N
  s70 deck: 1 cut:N:N: error: the deck is cut short: it stops before its line 'end'
  s70 cards: 1 cut: error: card N, at offset N: the file ends within the card
  s70 ihex: 1 cut:N:N: error: the record has N digits; expected an even number from N to N
  s70 srec: 1 cut:N:N: error: the record has N bytes, but its count calls for N

Printer, punch and tape hold all that was written: at a halt, with no more input, at the limit, and
after a signal.

  $ written() {
  >     echo $(grep -c -e ALPHA -e BRAVO printed punched 2>/dev/null) $(deckhand deck show reel.tap 2>/dev/null | sed '1!d; s/.*, //')
  >     rm -f printed punched reel.tap
  > }
  $ stops() {
  >     rm -f printed punched reel.tap
  >     run $1 --attach printer=printed <cards; echo $? $(written)
  >     run $1 --attach printer=printed --json report <two 2>/dev/null; echo $? $(written)
  >     steps=$(sed 's/.*"steps": \([0-9]*\).*/\1/' report)
  >     run $1 --attach printer=printed --max-steps $steps <cards 2>/dev/null; echo $? $(written)
  > }
  $ each stops
  ezc: 0 printed:2 punched:2 3 records 3 printed:2 punched:2 2 records 3 printed:2 punched:2 2 records
  map355: 0 printed:2 0 printed:2 3 printed:2
  easy: 0 printed:2 punched:2 3 records 3 printed:2 punched:2 2 records 3 printed:2 punched:2 2 records
  s70: 0 printed:2 punched:2 3 records 3 printed:2 punched:2 2 records 3 printed:2 punched:2 2 records
  $ mkfifo slow; signalled() {
  >     [ $kind = map355 ] && devices= || devices="--attach punch=punched --attach tape1=reel.tap"
  >     deckhand run $1 $devices --attach printer=printed <slow 2>/dev/null &
  >     exec 3>slow; cat two >&3
  >     for try in $(seq 500); do grep -qs BRAVO printed && break; sleep 0.02; done
  >     kill $!; wait $!; echo $? $(written); exec 3>&-
  > }
  $ each signalled; rm slow
  ezc: 3 printed:2 punched:2 2 records
  map355: 3 printed:2
  easy: 3 printed:2 punched:2 2 records
  s70: 3 printed:2 punched:2 2 records

And after a fault, here from a damaged card.

  $ faulted() {
  >     { cat two; echo '~raw1'; } | run $1 --attach printer=printed --json report 2>/dev/null
  >     echo $? $(grep -o '"stop": "[a-z]*"' report) $(written)
  > }
  $ each faulted
  ezc: 3 "stop": "fault" printed:2 punched:2 2 records
  map355: 3 "stop": "fault" printed:2
  easy: 3 "stop": "fault" printed:2 punched:2 2 records
  s70: 3 "stop": "fault" printed:2 punched:2 2 records

A failed write is status 2.

  $ test -c /dev/full || exit 77
  $ full() { run $1 <cards >/dev/full 2>&1; echo $?; run $1 --attach printer=/dev/full <cards; echo $?; }
  $ each full
  ezc: 2 deckhand: error: cannot write /dev/full: No space left on device 2
  map355: 2 deckhand: error: cannot write /dev/full: No space left on device 2
  easy: 2 deckhand: error: cannot write /dev/full: No space left on device 2
  s70: 2 deckhand: error: cannot write /dev/full: No space left on device 2

A tape is not changed until it is written on, and a read-only one is a protected reel.

  $ printf '\3\0\0\0ABC\0\3\0\0\0' >old.tap
  $ tapes() {
  >     [ $kind != map355 ] || return 0
  >     rm -f reel.tap; run $1 </dev/null >/dev/null 2>&1; test -e reel.tap || echo unmade
  >     cp old.tap reel.tap; run $1 </dev/null >/dev/null 2>&1; cmp reel.tap old.tap && echo unchanged
  >     chmod a-w reel.tap; run $1 <cards >/dev/null 2>&1; cmp reel.tap old.tap && echo protected
  >     rm -f reel.tap; cp old.tap reel.tap; run $1 <cards >/dev/null; cmp -s reel.tap old.tap || echo written
  > }
  $ each tapes
  ezc: unmade unchanged protected written
  map355:
  easy: unmade unchanged protected written
  s70: unmade unchanged protected written

A damaged record is reported with its offset, but only when it is reached. These programs read
on and on.

  $ printf '              PROG  READ\n              ORG   200\n       GO     PDT   AREA,11,40,61\n              B     GO\n       AREA   DCW   #40\n              END   GO\n' >read.ezc
  $ printf 'GO      RDT  600 1\n        TSC  0 0 GO\n' >read.easy
  $ printf 'READ     START\nGO       RDF   4(1),AREA,AREA+9\n         PS    4(1)\n         B     GO\nAREA     DS    CL10\n         END   GO\n' >read.s70
  $ for kind in ezc easy s70; do
  >     rm -f reel.tap; run copy.$kind <cards >/dev/null; head -c -3 reel.tap >cut.tap
  >     deckhand run read.$kind --attach tape1=cut.tap --max-steps 2 2>&1 | grep -c offset
  >     deckhand run read.$kind --attach tape1=cut.tap --max-steps 99 2>&1 | grep offset
  > done
  0
  read.ezc:3:8: error: stopped at 0000310 <GO>: cut.tap is damaged at offset 56: the record's length runs past the end of the file
  0
  read.easy:1:1: error: stopped at 0300 <GO>: cut.tap is damaged at offset 28: the record's length runs past the end of the file
  0
  read.s70:2:1: error: stopped at 0100 <GO>: cut.tap is damaged at offset 36: the record's length runs past the end of the file

Control characters in a source or its name never reach the terminal, or a report, raw.

  $ controls() {
  >     name=$(printf 'bad\033[2J').$kind; printf '         \033[2J\7\233 \377"\\\n' | cat - $1 >"$name"
  >     deckhand asm "$name" --json report 2>said; echo $?
  >     cat said report | iconv -f UTF-8 -t UTF-16BE | od -An -v -tx1 -w2 | grep -c -e '00 [189]' -e '00 0[^a]'
  > }
  $ each controls
  ezc: 1 0
  map355: 1 0
  easy: 1 0
  s70: 1 0
