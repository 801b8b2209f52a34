core_sources += \
	%D%/charset.c %D%/charset.h %D%/cpu/arithmetic.h %D%/cpu/cards.c %D%/cpu/control.h \
	%D%/cpu/decimal.h %D%/cpu/edit.c %D%/cpu/monitor.c %D%/cpu/panel.c %D%/cpu/print.c \
	%D%/cpu/processor.h %D%/cpu/run.c %D%/cpu/tapes.c %D%/decode.c %D%/disassembly.c \
	%D%/formats.c %D%/lamp.c %D%/machine.c %D%/machine.h %D%/object.c %D%/object.h \
	%D%/opcodes.c %D%/opcodes.def %D%/opcodes.h %D%/records.h %D%/records_read.c \
	%D%/records_write.c %D%/word.h

core_sources += \
	%D%/parser.y %D%/lexer.l \
	%D%/asm/actions.c %D%/asm/allocate.c %D%/asm/cards.c %D%/asm/constants.c \
	%D%/asm/detect.c %D%/asm/directors.c %D%/asm/easy.h %D%/asm/encode.c %D%/asm/expansion.c \
	%D%/asm/language.c %D%/asm/layout.c %D%/asm/listing.c %D%/asm/operands.c \
	%D%/asm/parameters.c %D%/asm/read.c %D%/asm/routines.c
BUILT_SOURCES += %D%/parser.h

easy400libdir = $(pkgdatadir)/lib/easy400
dist_easy400lib_DATA = lib/easy400/muldiv.easy
