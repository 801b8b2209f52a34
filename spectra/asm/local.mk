BUILT_SOURCES += spectra/parser.h
core_sources += \
	spectra/parser.y spectra/lexer.l \
	%D%/address.c %D%/condition.c %D%/conditional.c %D%/constant.c %D%/constant.h \
	%D%/directives.def %D%/instruction.c %D%/language.c %D%/layout.c %D%/listing.c \
	%D%/macro.c %D%/macros.h %D%/names.c %D%/operands.c %D%/operands.h %D%/program.c \
	%D%/state.h %D%/storage.c %D%/variable.c
