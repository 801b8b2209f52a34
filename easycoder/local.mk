core_sources += \
	%D%/machine.c %D%/machine.h \
	%D%/charset.c %D%/charset.h %D%/object.h %D%/opcodes.c %D%/opcodes.def %D%/opcodes.h

core_sources += \
	%D%/decode.c %D%/object.c \
	%D%/cpu/add.c %D%/cpu/control.c %D%/cpu/decimal.h %D%/cpu/edit.c %D%/cpu/extract.c \
	%D%/cpu/floating.c %D%/cpu/floating.h %D%/cpu/interrupt.c %D%/cpu/loader.c %D%/cpu/logic.c \
	%D%/cpu/memory.c %D%/cpu/move.c %D%/cpu/multiply.c %D%/cpu/panel.c %D%/cpu/peripheral.c \
	%D%/cpu/peripheral.h %D%/cpu/processor.h %D%/cpu/registers.def %D%/cpu/scientific.c \
	%D%/cpu/step.c %D%/cpu/tape.c %D%/cpu/timing.c %D%/cpu/unit_record.c %D%/cpu/blocks.h

core_sources += \
	%D%/formats/brt.h %D%/formats/brt_read.c %D%/formats/brt_write.c %D%/formats/formats.c \
	%D%/formats/formats.h %D%/formats/self_load.c %D%/formats/self_load.h \
	%D%/formats/self_load_read.c %D%/formats/self_load_write.c

include easycoder/asm/local.mk
core_sources += %D%/disassembly.c
