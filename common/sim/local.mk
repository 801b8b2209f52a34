core_sources += \
	%D%/cpu.c %D%/cpu.h \
	%D%/devices.h
