# Builds two modules and links them.
#
#   make -j run               prints pi to 100 places
#   make -j run PLACES=1000   assembles pi.map355 again, but not bignum.map355
#   make bignum.expanded      shows what the macros make

DECKHAND = deckhand
PLACES = 100
MAPFLAGS = -I macros -D PLACES=$(PLACES)
MODULES = pi.deck bignum.deck

program.deck: $(MODULES)
	$(DECKHAND) link --map program.map -o $@ $(MODULES)

run: program.deck
	$(DECKHAND) run program.deck

# -M writes a rule that names the macro libraries, so a change to one is noticed.
%.deck: %.map355
	$(DECKHAND) asm $(MAPFLAGS) -M $*.d -l $*.list -o $@ $<

# The deck comes first, as its rule is the one that knows the libraries.
%.expanded: %.map355 %.deck
	$(DECKHAND) asm $(MAPFLAGS) -E -o $@ $<

# Make sees only files, so this one stands for the value of PLACES.
pi.deck: places.$(PLACES)
places.$(PLACES):
	rm -f places.*
	touch $@

clean:
	rm -f *.deck *.d *.list *.expanded program.map places.*

.PHONY: run clean
-include $(MODULES:.deck=.d)
