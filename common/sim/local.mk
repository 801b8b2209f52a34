core_sources += \
	%D%/attach.h \
	%D%/cpu.c %D%/cpu.h \
	%D%/devices.h
