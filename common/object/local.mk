core_sources += \
	%D%/architecture.h \
	%D%/deck.c %D%/deck.h \
	%D%/format.h \
	%D%/image.c %D%/image.h \
	%D%/link.h
