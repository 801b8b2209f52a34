The options and reports that scripts rely on, on every machine. Each program holds the address N, and
halts.

  $ printf '              PROG  A\n              ORG   64\n       go     H\n       cell   DSA   N\n              END   GO\n' >a.ezc
  $ printf '       ABS\n       ORG     64\ngo     DIS\ncell   IND     N\n       END     GO\n' >a.map355
  $ printf '        SETLOC 64\ngo      HLT\ncell    TSC  N N N\nGO      BEGIN\n' >a.easy
  $ printf 'A        START 256\ngo       HALT\ncell     DC    AL2(N)\n         END   GO\n' >a.s70
  $ each() { for kind in ezc map355 easy s70; do "$1" a.$kind; done; }

The report of asm, with -D in each radix; and that of link, which is the same.

  $ defined() {
  >     deckhand asm -D N=10 $1 --json report && cat report
  >     for value in 0o12 0d10 0xA; do deckhand asm -D n=$value $1 --json - | cmp - report; done
  >     deckhand link a.deck --json - | grep -o '"image".*"symbols"' >linked && grep -cFf linked report
  > }
  $ each defined
  {"machine": "easycoder", "image": [{"address": 64, "units": [101, 64, 0, 10]}], "symbols": {"N": 10, "GO": 64, "CELL": 67}, "status": 0, "diagnostics": []}
  1
  {"machine": "map355", "image": [{"address": 64, "units": [144960, 10]}], "symbols": {"N": 10, "GO": 64, "CELL": 65}, "status": 0, "diagnostics": []}
  1
  {"machine": "easy400", "image": [{"address": 64, "units": [13194139598848, 79165005013002]}], "symbols": {"N": 10, "GO": 64, "CELL": 65}, "status": 0, "diagnostics": []}
  1
  {"machine": "spectra", "image": [{"address": 256, "units": [1, 0, 0, 10]}], "symbols": {"A": 256, "N": 10, "GO": 256, "CELL": 258}, "status": 0, "diagnostics": []}
  1

An error has its place, its flag and a caret. The status is 1, and the listing is written.

  $ undefined() {
  >     deckhand asm $1 -l listing --json report; echo "status $?"
  >     grep -o '"diagnostics".*"flag": "."' report; grep -ci 'cell .*[ (]N)*$' listing
  > }
  $ each undefined
  a.ezc:4:21: error: undefined tag N
         cell   DSA   N
                      ^
  status 1
  "diagnostics": [{"file": "a.ezc", "line": 4, "column": 21, "severity": "error", "flag": "U"
  1
  a.map355:4:16: error: undefined symbol N
  cell   IND     N
                 ^
  status 1
  "diagnostics": [{"file": "a.map355", "line": 4, "column": 16, "severity": "error", "flag": "U"
  1
  a.easy:3:14: error: undefined tag N
  cell    TSC  N N N
               ^
  status 1
  "diagnostics": [{"file": "a.easy", "line": 3, "column": 14, "severity": "error", "flag": "U"
  1
  a.s70:3:20: error: undefined symbol N
  cell     DC    AL2(N)
                     ^
  status 1
  "diagnostics": [{"file": "a.s70", "line": 3, "column": 20, "severity": "error", "flag": "U"
  1

The report of run. An address is a symbol, or a number in the machine's radix or with a prefix.

  $ report() { deckhand run -D N=10 $1 --json - --dump cell:1 | sed 's/"registers": {[^}]*}/REGISTERS/'; }
  $ each report
  {"machine": "easycoder", "stop": "halt", "message": "", "steps": 1, "time_us": 5.0, REGISTERS, "memory": [{"address": 67, "units": [10]}], "status": 0, "diagnostics": []}
  {"machine": "map355", "stop": "halt", "message": "", "steps": 1, "time_us": 1.3, REGISTERS, "memory": [{"address": 65, "units": [10]}], "status": 0, "diagnostics": []}
  {"machine": "easy400", "stop": "halt", "message": "", "steps": 1, "time_us": 64.75, REGISTERS, "memory": [{"address": 65, "units": [79165005013002]}], "status": 0, "diagnostics": []}
  {"machine": "spectra", "stop": "halt", "message": "", "steps": 1, "time_us": 3.0, REGISTERS, "memory": [{"address": 258, "units": [0]}], "status": 0, "diagnostics": []}
  $ dump() { deckhand run -D N=10 $1 --dump 100:1 --dump 0d64:1 --dump 0x40:0o1 | cut -d: -f1 | paste -s; }
  $ each dump
  0000100	0000100	0000100
  00100	00100	00100
  0100	0064	0064
  0100	0040	0040

A stop other than a halt is status 3. --trace and --stats go to standard error.

  $ stopped() {
  >     deckhand run -D N=10 $1 --max-steps 0 --json report 2>/dev/null; echo $? $(grep -o '"stop": "[a-z]*"' report)
  >     deckhand run -D N=10 $1 --trace --stats 2>said | cmp - /dev/null; grep -c -e '^steps  *1$' -e ' 1  .*H' -e ' 1  .*DIS' said
  > }
  $ each stopped
  3 "stop": "limit"
  2
  3 "stop": "limit"
  2
  3 "stop": "limit"
  2
  3 "stop": "limit"
  2

The extension counts in either case, -m overrides it, and - is standard input or output.

  $ named() {
  >     machine=$(deckhand asm -D N=10 $1 -o - | sed -n 's/^machine //p')
  >     upper=$(echo $1 | tr a-z A-Z); [ $kind = s70 ] && wrong=b.ezc || wrong=b.s70; cp $1 $upper; cp $1 $wrong
  >     deckhand asm -D N=10 -f raw $1 && deckhand asm -D N=10 -f raw $upper -o - | cmp - a.raw &&
  >         deckhand asm -m $machine -D N=10 -f raw $wrong -o - | cmp - a.raw &&
  >         deckhand -f raw asm - -D N=10 -m $machine <$1 | cmp - a.raw && echo $machine
  > }
  $ each named
  easycoder
  map355
  easy400
  spectra

What -E writes assembles to the same image, and -E writes no deck.

  $ expanded() {
  >     rm -f a.deck; deckhand asm -E -D N=10 $1 >b.$kind && test ! -e a.deck &&
  >         deckhand asm -D N=10 -f raw $1 && deckhand asm -D N=10 -f raw b.$kind && cmp a.raw b.raw && echo $kind
  > }
  $ each expanded
  ezc
  map355
  easy
  s70

Each dialect and model that a machine lists is taken.

  $ choices() {
  >     for option in --dialect --model; do
  >         for choice in $(deckhand complete -- run $1 $option '' | cut -f1); do
  >             deckhand run -D N=10 $1 $option $choice >said 2>&1 || { echo $option $choice; cat said; }
  >         done
  >     done
  > }
  $ each choices

Colour is for a terminal, unless NO_COLOR is set.

  $ script --version 2>/dev/null | grep -q util-linux || exit 77
  $ on_terminal() { env TERM=xterm "$@" script -qc 'deckhand asm a.s70' /dev/null | grep -q "$(printf '\033')" && echo colour || echo plain; }
  $ on_terminal; on_terminal NO_COLOR=1; on_terminal NO_COLOR=; on_terminal TERM=dumb
  colour
  plain
  colour
  plain
