core_sources += \
	%D%/machine.c %D%/machine.h \
	%D%/charset.c %D%/charset.h %D%/object.h %D%/opcodes.c %D%/opcodes.def %D%/opcodes.h
