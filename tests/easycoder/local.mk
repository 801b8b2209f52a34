check_PROGRAMS += %D%/formats_test %D%/short_cuts_test
EXTRA_DIST += %D%/rig.h
