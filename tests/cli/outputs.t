No call loses a file.

  $ printf 'GO     ILA     5\n       DIS\n       END\n' >a.map355
  $ printf '       LODM    .MACS\n       DIS\n       END\n' >caller.map355
  $ printf '       END\n' >macs.map355
  $ printf '       NOSUCH\n       END\n' >bad.map355
  $ deckhand asm a.map355 && cp a.deck kept.deck
  $ ln a.map355 hard && ln -s a.map355 soft && ln -s new.lst dangling && mkdir sub
  $ state() { ls -A . sub; cat ./*.map355 ./*.deck; }; before=$(state)

An output that is an input or another output, by any path or link, stops the call with nothing written.

  $ deckhand asm a.map355 -o sub/../a.map355 --json report
  deckhand: error: -o sub/../a.map355 is the same file as the input a.map355; nothing is written
  [2]
  $ deckhand asm a.map355 -l hard
  deckhand: error: -l hard is the same file as the input a.map355; nothing is written
  [2]
  $ deckhand asm a.map355 --json soft
  deckhand: error: --json soft is the same file as the input a.map355; nothing is written
  [2]
  $ deckhand asm a.map355 -M a.map355
  deckhand: error: -M a.map355 is the same file as the input a.map355; nothing is written
  [2]
  $ deckhand asm -m map355 - -o a.map355 <a.map355
  deckhand: error: -o a.map355 is the same file as the input -; nothing is written
  [2]
  $ deckhand asm a.map355 -l new.lst -o dangling
  deckhand: error: -l new.lst is the same file as -o dangling; nothing is written
  [2]
  $ deckhand asm a.map355 -l a.deck
  deckhand: error: the output a.deck is the same file as -l a.deck; name another with -o
  [2]
  $ deckhand asm a.map355 --library macs.map355 -l macs.map355
  deckhand: error: -l macs.map355 is the same file as the library macs.map355; nothing is written
  [2]
  $ deckhand asm caller.map355 -l macs.map355 --json report
  deckhand: error: the library macs.map355 is the same file as -l macs.map355; nothing is written
  [2]
  $ deckhand link a.deck -o a.deck
  deckhand: error: -o a.deck is the same file as the input a.deck; nothing is written
  [2]
  $ deckhand link a.deck -o b.deck --map a.deck
  deckhand: error: --map a.deck is the same file as the input a.deck; nothing is written
  [2]
  $ deckhand run a.map355 --attach punch=soft
  deckhand: error: the punch file soft is the same file as the input a.map355; nothing is written
  [2]
  $ deckhand run a.map355 --attach reader=macs.map355 --attach printer=./macs.map355
  deckhand: error: the printer file ./macs.map355 is the same file as the reader file macs.map355; nothing is written
  [2]
  $ deckhand deck convert a.deck -f raw -o a.deck
  deckhand: error: -o a.deck is the same file as the input a.deck; nothing is written
  [2]

An error, a failed write and a signal each leave the old deck and nothing else.

  $ deckhand asm bad.map355 -o a.deck -M a.d 2>/dev/null
  [1]
  $ deckhand asm caller.map355 -o a.deck -l sub/none/a.lst
  deckhand: error: cannot write sub/none/a.lst: No such file or directory
  [2]
  $ deckhand asm caller.map355 -o sub
  deckhand: error: cannot write sub: Is a directory
  [2]
  $ (ulimit -f 0; deckhand asm caller.map355 -o a.deck; echo "status $?") 2>&1 | cat
  deckhand: error: cannot write a.deck: File too large
  status 2
  $ mkfifo pipe; deckhand asm caller.map355 -o a.deck --json report -l pipe &
  > until ls -A | grep -q '^\.deckhand'; do sleep 0.01; done; kill $!; wait $! 2>/dev/null; echo "status $?"; rm pipe
  status 143
  $ test "$(state)" = "$before"

A full disk under any output holds back all of them.

  $ test -c /dev/full || exit 77
  $ deckhand asm caller.map355 -o a.deck --json /dev/full
  deckhand: error: cannot write /dev/full: No space left on device
  [2]
  $ deckhand asm a.map355 -o - -l a.lst >/dev/full
  deckhand: error: cannot write standard output: No space left on device
  [2]
  $ deckhand --help >/dev/full
  deckhand: error: cannot write standard output: No space left on device
  [2]
  $ test "$(state)" = "$before"

After errors the listing and the report are written.

  $ deckhand asm bad.map355 -l bad.lst --json bad.json 2>/dev/null; ls bad.*
  bad.json
  bad.lst
  bad.map355

A file keeps its mode, a link stays a link, and a pipe or a stream is written to.

  $ chmod 640 a.deck && ln -s ../a.deck sub/link && deckhand asm caller.map355 -o sub/link
  $ ls -l a.deck | cut -c1-10; test -L sub/link && grep -c LODM a.deck
  -rw-r-----
  1
  $ mkfifo pipe; deckhand asm a.map355 -o pipe & cmp pipe kept.deck; wait; test -p pipe
  $ { echo first; deckhand asm a.map355 -o /dev/stdout; } >joined; sed 2q joined
  first
  deckhand deck 1
  $ deckhand asm a.map355 -o /dev/null -l /dev/null

-M spells names so that make reads them back.

  $ mkdir 'my $lib #1' && mv macs.map355 'my $lib #1' && cp caller.map355 'a:b=c.map355'
  $ deckhand asm -I 'my $lib #1' 'a:b=c.map355' -o 'x y.deck' -M rule && cat rule
  x\ y.deck: a\:b$(if ,,=)c.map355 my\ $$lib\ \#1/macs.map355
  my\ $$lib\ \#1/macs.map355:
  $ printf 'x\\ y.deck:\n\t@echo remade\n' >>rule; touch -t 200101010000 'a:b=c.map355' 'x y.deck'
  $ MAKEFLAGS= make -s -f rule
  remade
