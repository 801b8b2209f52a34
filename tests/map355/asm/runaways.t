Runaways get one short refusal.

  $ . "$HERE/words.sh"
  $ words 'M MACRO' ' M' ' M' ' ENDM' ' M'
  .
  t.map355:6:2: error: this call of M passes the limit of 63 nested macro calls
  $ words 'M MACRO' ' M #1#1' ' ENDM' ' M X'
  .
  t.map355:5:2: error: the limit of 65,536 characters a line after substitution is passed; assembly stops here
  $ words 'M MACRO' ' NOP'
  .
  t.map355:2:1: error: the definition of macro M is never closed, and takes in the rest of the file
  $ words 'A FEQU B' 'B FEQU A'
  .
  t.map355:2:8: error: this value depends on itself, through a circle of definitions
  t.map355:3:8: error: this value depends on itself, through a circle of definitions
  $ words ' DUP 1,999999999' ' NOP'
  233100
  t.map355:2:8: error: 999999999 rounds would pass the limit of 2 million statements
  $ words ' BSS 999999999' ' BSS 12345678901234567890'
  .
  t.map355:2:6: error: the count is 999999999, and must be from 0 to 32768, the size of memory
  t.map355:3:6: error: the number '12345678901234567890' is over the limit of 34359738367
  $ words ' VFD 18/7/0'
  000007
  t.map355:2:11: warning: division by zero, which this assembler takes as division by one [-Wdivision]
  $ words ' BSS 32767' ' NOP' ' NOP' ' NOP'
  233100
  t.map355:4:2: error: this lies outside memory, which holds 32768 words
  $ words ' DUP 1,200000' ' DEC 1.'
  .
  t.map355:3:2: error: the limit of 100000 floating and fixed-point numbers is passed; assembly stops here
  $ words ' IFE 1,2,%NEVER'
  .
  t.map355:2:11: error: no later card of the source has the label 'NEVER'
  $ words " LDA $(awk 'BEGIN { while (n++ < 100000) printf "(" }')"
  .
  t.map355:2:2: error: the limit of 65,536 characters a line is passed; assembly stops here
  $ words 'M MACRO' ' IDRP #1' ' M (#1,#1)' ' IDRP' ' ENDM' ' M (A,B)'
  .
  t.map355:7:2: error: this call of M passes the limit of 63 nested macro calls
  $ words ' VFD 1/1,' "$(awk 'BEGIN { while (n++ < 2000) printf " ETC 1/%050d,\n", n }')"
  .
  t.map355:1239:2: error: the limit of 65,536 characters for a card and its ETC cards is passed; assembly stops here
