check_PROGRAMS += \
	%D%/cpu_test %D%/deck_test %D%/io_test %D%/plain_test
EXTRA_DIST += %D%/cpu_rig.h
