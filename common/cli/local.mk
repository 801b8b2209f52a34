command_sources += \
	%D%/main.c
