core_sources += \
	%D%/machine.c %D%/machine.h

# The hardware and its decks.
core_sources += \
	%D%/charset.c %D%/charset.h %D%/object.h %D%/opcodes.c %D%/opcodes.def %D%/opcodes.h \
	%D%/decode.c %D%/link.c \
	%D%/cpu/address.c %D%/cpu/address.h %D%/cpu/channel.c %D%/cpu/channel.h %D%/cpu/console.c \
	%D%/cpu/execute.c %D%/cpu/instructions.h %D%/cpu/interrupt.c %D%/cpu/panel.c \
	%D%/cpu/printer.c %D%/cpu/processor.h %D%/cpu/reader.c %D%/cpu/run.c %D%/cpu/shifter.h \
	%D%/cpu/state.h %D%/cpu/timer.c \
	%D%/deck/binary_card.c %D%/deck/binary_card.h %D%/deck/comdk.c %D%/deck/core.c \
	%D%/deck/load.c %D%/deck/preface.c %D%/deck/punch.c %D%/deck/show.c

include map355/asm/local.mk

map355libdir = $(pkgdatadir)/lib/map355
dist_map355lib_DATA = lib/map355/io.map355
core_sources += %D%/disassembly.c
