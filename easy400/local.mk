core_sources += \
	%D%/charset.c %D%/charset.h %D%/cpu/arithmetic.h %D%/cpu/cards.c %D%/cpu/control.h \
	%D%/cpu/decimal.h %D%/cpu/edit.c %D%/cpu/monitor.c %D%/cpu/panel.c %D%/cpu/print.c \
	%D%/cpu/processor.h %D%/cpu/run.c %D%/cpu/tapes.c %D%/decode.c %D%/formats.c %D%/lamp.c \
	%D%/machine.c %D%/machine.h %D%/object.c %D%/object.h %D%/opcodes.c %D%/opcodes.def \
	%D%/opcodes.h %D%/records.h %D%/records_read.c %D%/records_write.c %D%/word.h
