core_sources += \
	%D%/decode.h
