check_PROGRAMS += %D%/code_test %D%/faults_test
EXTRA_DIST += %D%/rig.h
transcripts += %D%/layouts.t %D%/listing.t %D%/macros.t %D%/mistakes.t %D%/messages.t %D%/runaways.t
