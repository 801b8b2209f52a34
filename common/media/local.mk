core_sources += \
	%D%/card.c %D%/card.h \
	%D%/charset.c %D%/charset.h \
	%D%/tape.h
