core_sources += \
	map355/parser.y map355/lexer.l \
	%D%/actions.h %D%/card.c %D%/conditions.c %D%/control.c %D%/directives.def %D%/equates.c \
	%D%/expansion.c %D%/instructions.c %D%/job.c %D%/language.c %D%/language.h %D%/linkage.c \
	%D%/listing.c %D%/literals.c %D%/macros.c %D%/map.h %D%/names.c %D%/numbers.c \
	%D%/operands.c %D%/operations.c %D%/passes.c %D%/sections.c %D%/tables.c %D%/text.c %D%/vfd.c
BUILT_SOURCES += map355/parser.h
