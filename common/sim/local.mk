core_sources += \
	%D%/attach.h \
	%D%/cpu.c %D%/cpu.h \
	%D%/device_state.h \
	%D%/devices.c %D%/devices.h \
	%D%/input.c \
	%D%/rewind.c %D%/rewind.h \
	%D%/tape_drive.c
