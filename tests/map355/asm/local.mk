transcripts += %D%/features.t %D%/language.t %D%/listing.t %D%/messages.t %D%/mistakes.t \
  %D%/options.t %D%/runaways.t %D%/saved.t
EXTRA_DIST += %D%/words.sh
