core_sources += \
	%D%/machine.c %D%/machine.h \
	%D%/charset.c %D%/charset.h %D%/object.h \
	%D%/opcodes.c %D%/opcodes.def %D%/opcodes.h

core_sources += \
	%D%/decode.c %D%/explain.c %D%/link.c \
	%D%/cpu/actions.h %D%/cpu/arithmetic.c %D%/cpu/characters.c %D%/cpu/control.h \
	%D%/cpu/digits.c %D%/cpu/digits.h %D%/cpu/interrupts.c %D%/cpu/interrupts.h \
	%D%/cpu/io.c %D%/cpu/panel.c %D%/cpu/peripherals.c %D%/cpu/peripherals.h \
	%D%/cpu/state.h %D%/cpu/step.c %D%/cpu/step.h %D%/cpu/wide.c %D%/cpu/wide.h \
	%D%/cpu/zoned.c \
	%D%/formats/cards.c %D%/formats/cards.h %D%/formats/hex.c \
	%D%/formats/read_cards.c %D%/formats/write_cards.c

include spectra/asm/local.mk

spectralibdir = $(pkgdatadir)/lib/spectra
dist_spectralib_DATA = lib/spectra/io.s70

core_sources += %D%/disassembly.c
