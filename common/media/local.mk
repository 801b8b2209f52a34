core_sources += \
	%D%/card.c %D%/card.h \
	%D%/card_file.h \
	%D%/charset.c %D%/charset.h \
	%D%/container.c %D%/container.h \
	%D%/tape.h \
	%D%/tape_file.h
