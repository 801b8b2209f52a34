How many messages are shown, and how.

  $ { yes '       IND     NOWHERE' 2>/dev/null | sed 150q; echo '       END'; } >bad.map355
  $ deckhand asm bad.map355 2>said; grep -c ': error: ' said; tail -n 1 said
  100
  deckhand: 50 of 150 messages are not shown; --max-messages sets how many are
  $ deckhand asm bad.map355 --max-messages 2 2>&1 | grep -c ': error: '
  2
  $ deckhand asm bad.map355 --max-messages 0 2>&1 | grep -c ': error: '
  150
  $ escapes() { deckhand asm bad.map355 --max-messages 1 "$@" 2>&1 | grep -q "$(printf '\033')" && echo colour || echo plain; }
  $ escapes; escapes --color always; NO_COLOR=1 escapes --color=always
  plain
  colour
  colour

A warning can be silenced or made an error.

  $ printf 'GO     ILA     5\n       DIS\n       END\n' >a.map355
  $ deckhand run a.map355 --origin 2001
  a.map355: warning: the module of a.map355 cannot be aligned at 02001, and goes to 02002 [-Wlink]
  $ deckhand run a.map355 --origin 2001 -Wno-link
  $ deckhand run a.map355 --origin 2001 -Werror
  a.map355: error: the module of a.map355 cannot be aligned at 02001, and goes to 02002 [-Wlink]
  [1]

Reports are written whatever happens, and any bytes give valid JSON.

  $ deckhand asm a.map355 --json -
  {"machine": "map355", "image": [{"address": 0, "units": [226821, 144960]}], "symbols": {"GO": 0}, "status": 0, "diagnostics": []}
  $ deckhand link a.deck -o b.deck --json -
  {"machine": "map355", "image": [{"address": 512, "units": [226821, 144960]}], "symbols": {"GO": 512}, "status": 0, "diagnostics": []}
  $ deckhand run b.deck --dump GO:2 --json - | sed 's/"time_us.*"memory"/... "memory"/'
  {"machine": "map355", "stop": "halt", "message": "", "steps": 2, ... "memory": [{"address": 512, "units": [226821, 144960]}], "status": 0, "diagnostics": []}
  $ deckhand asm "$(printf 'no\377\033"')" --json report 2>/dev/null; cat report
  {"machine": null, "image": [], "symbols": {}, "status": 2, "diagnostics": [{"file": "", "line": 0, "column": 0, "severity": "error", "flag": "", "message": "cannot read noÿ␛\": No such file or directory"}]}
  $ deckhand asm bad.map355 --json report 2>/dev/null; grep -o '"severity": "error", "flag": "U"' report | grep -c .
  150
