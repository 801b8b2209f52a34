command_sources += \
	%D%/main.c
command_sources += \
	%D%/attach.c %D%/attach.h \
	%D%/interrupt.c %D%/interrupt.h
