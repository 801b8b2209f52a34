core_sources += \
	%D%/decode.h %D%/disassemble.c %D%/disassemble.h %D%/flow.c %D%/labels.c %D%/sections.c \
	%D%/steps.h %D%/style.h %D%/write.c
