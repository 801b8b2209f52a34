What a run says when a program or its input goes wrong.

  $ run() { printf '%s\n' ' ABS' "$@" ' END GO' >t.map355; deckhand run t.map355 -I "$TOP/lib/map355" $dump; }

A fault's vector that leads round in a circle, or to character code 7. With a vector at 445, that is taken instead.

  $ run ' ORG 291' ' IND *,I' ' ORG 512' 'GO OCT 0'
  t.map355:5:1: error: stopped at 01000 <GO>: the vector at 443 leads to an endless chain of indirect words
  GO OCT 0
  ^
  [3]
  $ run ' ORG 291' ' IND 0,1' ' ORG 512' 'GO LDX1 2' ' OCT 0' ' ZERO 0,7'
  t.map355:6:2: error: stopped at 01001 <GO+1>: the vector at 443 leads to an illegal memory operation
   OCT 0
   ^
  [3]
  $ dump='--dump H'
  $ run ' ORG 291' ' IND 0,1' ' OCT 0' ' IND H' ' ORG 512' 'GO LDX1 2' ' OCT 0' ' ZERO 0,7' 'H OCT 0' ' DIS'
  01003: 001002
  $ dump=

A command that ends on an enabled level, with no vector.

  $ run ' ORG 512' 'GO ILA -1' ' SIER' ' CIOC P-*' ' DIS' 'P REQS'
  t.map355:7:1: error: stopped at 01004 <P>: interrupt on level 2, cell 0; its vector at 002 is zero
  P REQS
  ^
  [3]

The printer's unknown escapes and long lines, and typed characters that ASCII lacks.

  $ run ' LODM .IO' ' ORG 512' 'GO DOIO 2,31,T,C.0,123' ' HALT' 'T OCT 773077' ' DUP 1,19' ' OCT 577757,775777' ' OCT 572121,212121' >/dev/null
  deckhand: warning: the printer ignores the unknown escape 77 30 [-Wdevice]
  deckhand: warning: a printed line is cut to 4096 columns [-Wdevice]
  $ printf '\303\251\n' | run ' LODM .IO' ' ORG 512' 'GO ACCEPT T,4' ' TYPE T,1' ' HALT' 'T BSS 2'
  deckhand: warning: a typed character that is not ASCII is read as '?' [-Wdevice]
  ?
