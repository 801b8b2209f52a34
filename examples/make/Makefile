# Builds a Spectra program of two modules, and assembles again only what a change touches.
#
#   make -j run
#   make clean; make TIMES=5 run
#   make greet.expanded          the source, with its macros expanded

DECKHAND = deckhand
TIMES = 2
ASMFLAGS = -I macros -D TIMES=$(TIMES) -Werror
modules = main.deck greet.deck

program.deck: $(modules)
	$(DECKHAND) link -o $@ --map program.map $(modules)

# -M writes a rule that names the macro files which the source called for.
%.deck: %.s70
	$(DECKHAND) asm $(ASMFLAGS) -M $*.d -l $*.lst -o $@ $<

-include $(modules:.deck=.d)

%.expanded: %.s70
	$(DECKHAND) asm $(ASMFLAGS) -E -o $@ $<

run: program.deck
	$(DECKHAND) run $<

clean:
	rm -f *.d *.deck *.expanded *.lst *.map

.PHONY: run clean
