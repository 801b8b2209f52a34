Each runaway ends in a short refusal that names its limit.

  $ try() { deckhand asm t.easy >out 2>&1; echo "status $?"; grep ': error: ' out | cut -c1-150 | tail -n "${1-9}"; }
  $ lines() { printf '%s\n' "$@" >t.easy; }
  $ lines ' MACRODEF' ' L,TWICE' ' L,TWICE' ' L,TWICE' ' FINIS' ' L,TWICE'; try
  status 1
  t.easy:6:4: error: this call of TWICE passes the limit of 16 nested macro calls
  $ lines ' MACRODEF' ' L,GROW X' ' L,GROW X<X' ' FINIS' ' L,GROW A'; try
  status 1
  t.easy:5:4: error: 'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA' passes the limit of 16 characters for a parameter
  $ lines ' MACRODEF' ' L,OPEN' ' NOP'; try
  status 1
  t.easy:1:2: error: the definition of macro OPEN is never closed, and takes in the rest of the file
  $ lines 'A EQUALS B' 'B EQUALS A' 'C EQUALS C'; try
  status 1
  t.easy:1:10: error: tag B must have its value before this line
  t.easy:3:10: error: tag C must have its value before this line
  $ lines ' REP 999999999' ' NOP' ' RESV 999999999' ' RESV 99999999999999999999' \
  >   ' TSN 1 99999999999999999999 2' ' WRT 1 1,99999999999999999999' ' CON F#99999999999999999999'; try
  status 1
  t.easy:1:6: error: REP takes a number from 1 to 4096, and never a tag
  t.easy:3:7: error: the number '999999999' is over the limit of 999999 for a term
  t.easy:4:7: error: the number '99999999999999999999' is over the limit of 999999 for a term
  t.easy:5:8: error: the count is too large for its bits; the most is 4095
  t.easy:6:10: error: the count is too large for its bits; the most is 511
  t.easy:7:8: error: '99999999999999999999' does not fit: the most that does here is 17592186044415
  $ lines ' REP 4096' ' CON A/#NINE LONG/'; try
  status 1
  t.easy:2:2: error: this would reach word 8491, beyond the stopper at 4095

Routines that call each other widely, though not deeply.

  $ awk 'BEGIN { for (i = 1; i < 9; i++) { print " MACRODEF\n L,R" i
  >   for (j = 0; j < 12; j++) print (i == 1 ? " NOP" : " L,R" i - 1); print " FINIS" }
  >   print " L,R8" }' >t.easy; try
  status 1
  t.easy:121:4: error: the limit of 2 million statements after expansion is passed; assembly stops here

Long lines, and many bad ones.

  $ awk 'BEGIN { printf " NOP "; for (i = 0; i < 60000; i++) printf "("; print "" }' >t.easy; try
  status 1
  t.easy:1:7: error: expected ',', '+', '-' or the end of the field, not '('
  $ awk 'BEGIN { printf " NOP "; for (i = 0; i < 60000; i++) printf ","; print "" }' >t.easy; try
  status 1
  t.easy:1:8: error: nothing may follow the index register
  $ awk 'BEGIN { printf "A EQUALS 1"; for (i = 0; i < 30000; i++) printf "+1"; print "" }' >t.easy; try
  status 1
  t.easy:1:22: error: a value has six terms at most
  $ awk 'BEGIN { printf " NOP "; for (i = 0; i < 100000; i++) printf "("; print "" }' >t.easy; try
  status 1
  t.easy:1:2: error: the limit of 65,536 characters a line is passed; assembly stops here
  $ awk 'BEGIN { for (i = 0; i < 20000; i++) print " JUNK" }' >t.easy; try 1
  status 1
  t.easy:10000:2: error: the limit of 10000 errors is reached; assembly stops here
  $ awk 'BEGIN { for (i = 0; i < 70000; i++) print " SEGMENT P S" i }' >t.easy; try
  status 1
  t.easy:65535:2: error: the limit of 65535 location counters is passed; assembly stops here

No program keeps the simulator from stopping: not one that selects itself, nor an endless compare.

  $ lines ' SEL O)0 O)0 @'; deckhand run --max-steps 1000 t.easy
  t.easy:1:2: error: stopped at 0300: the limit of 1000 steps is reached
   SEL O)0 O)0 @
   ^
  [3]
  $ lines ' EXC 2000 3000 @'; deckhand run t.easy
  t.easy:1:2: error: stopped at 0300: EXC would never end: its tables are equal up to the stopper
   EXC 2000 3000 @
   ^
  [3]
  $ lines ' PROGRAM P' ' SEGMENT P A' ' L,RDSEG A'; deckhand run --max-steps 1000 t.easy 2>&1 | head -1
  t.easy:3:2: error: stopped at 0300: the limit of 1000 steps is reached
