core_sources += \
	%D%/architecture.h \
	%D%/deck.c %D%/deck.h \
	%D%/format.c %D%/format.h \
	%D%/image.c %D%/image.h \
	%D%/link.c %D%/link.h %D%/link_map.c %D%/link_parts.h %D%/link_room.c \
	%D%/own_deck.c %D%/own_deck.h %D%/own_deck_read.c %D%/own_deck_show.c \
	%D%/own_deck_write.c
