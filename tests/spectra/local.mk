check_PROGRAMS += %D%/arithmetic_test %D%/cpu_test %D%/io_test
EXTRA_DIST += %D%/rig.h
transcripts += %D%/decks.t %D%/objcopy.t
