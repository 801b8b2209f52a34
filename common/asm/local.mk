core_sources += \
	%D%/assemble.h
