A runaway gets a short refusal that names its place and the limit.

  $ try() {
  >     { echo ' prog run'; cat; echo ' end 0'; } > run.ezc
  >     deckhand asm run.ezc "$@" > said 2>&1
  >     echo "status $?"
  >     grep ': error: ' said | head -n 3
  > }
  $ printf ' prog twice\n twice\n twice\n end\n' > twice.ezc
  $ echo ' twice' | try
  status 1
  run.ezc:2:2: error: this call of TWICE passes the limit of 16 nested macro calls
  $ printf ' prog grow\n grow &01&01&01&01\n end\n' > grow.ezc
  $ echo ' grow abc' | try
  status 1
  run.ezc:2:2: error: the limit of 65,536 characters a line after substitution is passed; assembly stops here
  $ printf ' prog open\n nop\n' > open.ezc
  $ echo ' open' | try
  status 1
  open.ezc:1:2: error: the definition of macro OPEN is never closed, and takes in the rest of the file
  $ printf 'a equ b\nb equ a\n' | try
  status 1
  run.ezc:2:7: error: this value depends on itself, through a circle of definitions
  run.ezc:3:7: error: this value depends on itself, through a circle of definitions
  $ printf ' rep 999999999\n dcw 1\n' | try
  status 1
  run.ezc:2:2: error: the limit of 2 million statements after expansion is passed; assembly stops here
  $ printf ' gen 999999999,1\n h 1\n' | try
  status 1
  run.ezc:2:2: error: the limit of 2 million statements after expansion is passed; assembly stops here
  $ printf ' gen 200000,1\n h 1\n' | try
  status 1
  run.ezc:2:6: error: these copies take 800000 characters, over the limit of 524288, which is all of memory
  $ printf ' gen 120000,1\n h nosuch\n' | try
  status 1
  run.ezc:3:4: error: undefined tag NOSUCH
  run.ezc:3:2: error: the limit of 100000 repeats of an error is reached; assembly stops here
  $ echo ' resv 999999999' | try
  status 1
  run.ezc:2:7: error: 999999999 characters are over the limit of 524288, which is all of memory
  $ echo ' da 999999999x999999999' | try
  status 1
  run.ezc:2:5: error: 999999998000000001 characters are over the limit of 524288, which is all of memory
  $ printf ' resv %s\n dcw #%sa\n' 99999999999999999999 99999999999999999999 | try
  status 1
  run.ezc:2:7: error: the number '99999999999999999999' is over the limit of 999999999
  run.ezc:3:7: error: the number '99999999999999999999' is over the limit of 524288
  $ awk 'BEGIN { print " da 500000x1"; for (i = 0; i < 9; i++) print " - 1,1" }' | try
  status 1
  run.ezc:6:2: error: the limit of 2 million statements after expansion is passed; assembly stops here
  $ awk 'BEGIN { for (i = 0; i < 100; i++) print " clear 0,500000" }' | try
  status 1
  run.ezc:69:2: error: the limit of 33554432 characters of object code is passed; assembly stops here
  $ parentheses() { awk -v n="$1" 'BEGIN { printf " h "; while (n--) printf "("; print "" }'; }
  $ parentheses 60000 | try
  status 1
  run.ezc:2:5: error: expected a tag, a number, an apostrophe or '*', not '('
  $ parentheses 100000 | try
  status 1
  run.ezc:2:2: error: the limit of 65,536 characters a line is passed; assembly stops here
