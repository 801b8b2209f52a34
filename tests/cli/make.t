The example Makefile: -I, -D, -M and -E under make -j.

  $ unset MAKEFLAGS MAKELEVEL MFLAGS; cp -R "$TOP"/examples/make/. . && chmod -R u+w .
  $ make -s -j run && cat greet.d
  MADE BY MAKE
  MADE BY MAKE
  greet.deck: greet.s70 macros/say.s70
  macros/say.s70:
  $ make -q program.deck

A change to the macro touches only the module that calls it.

  $ touch -t 200101010000 ./*.s70 ./*.deck; make -j | awk '{ print $2, $NF }'
  asm greet.s70
  link greet.deck
  $ make -s clean; make -s -j TIMES=1 run
  MADE BY MAKE
  $ make -s greet.expanded; grep WR greet.expanded
           WR    3(1),TEXT,TEXT+L'TEXT-1
