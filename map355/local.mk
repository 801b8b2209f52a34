core_sources += \
	%D%/machine.c %D%/machine.h
