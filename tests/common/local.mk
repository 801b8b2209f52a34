check_PROGRAMS += \
	%D%/base_test

check_PROGRAMS += %D%/link_test %D%/own_deck_test
EXTRA_DIST += %D%/toy_object.h
check_PROGRAMS += %D%/media_test %D%/devices_test
transcripts += %D%/includes.t
