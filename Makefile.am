AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(top_srcdir) -I$(top_builddir) \
	$(JANSSON_CFLAGS) $(EDIT_CFLAGS) $(CUNIT_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes $(WERROR)
AM_YFLAGS = -d -Wall -Werror
ARFLAGS = cr

# Each folder's local.mk adds to these.
core_sources =
command_sources =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = LICENSE bootstrap docs examples
check_PROGRAMS =
transcripts =

noinst_LIBRARIES = libcore.a
libcore_a_SOURCES = $(core_sources)

bin_PROGRAMS = deckhand
deckhand_SOURCES = $(command_sources)
deckhand_LDADD = libcore.a $(JANSSON_LIBS) $(EDIT_LIBS)

include common/local.mk
include easycoder/local.mk
include map355/local.mk
include easy400/local.mk
include spectra/local.mk
include tests/local.mk
