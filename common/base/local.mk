core_sources += \
	%D%/arena.c %D%/arena.h \
	%D%/big.c %D%/big.h \
	%D%/help.c %D%/help.h \
	%D%/number.c %D%/number.h \
	%D%/out.c %D%/out.h \
	%D%/slice.c %D%/slice.h \
	%D%/spelling.c %D%/spelling.h \
	%D%/table.c %D%/table.h \
	%D%/utf8.c %D%/utf8.h \
	%D%/vector.c %D%/vector.h
