core_sources += common/deck_source.c common/deck_source.h
core_sources += common/deck_file.c common/deck_file.h common/machine.h common/machines.c
core_sources += common/settings.c common/settings.h common/source_file.c common/source_file.h
core_sources += common/operations.c common/operations.h

include common/base/local.mk
include common/source/local.mk
include common/media/local.mk
include common/object/local.mk
include common/asm/local.mk
include common/sim/local.mk
include common/dis/local.mk
include common/debug/local.mk
include common/api/local.mk
include common/cli/local.mk
