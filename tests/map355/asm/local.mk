transcripts += %D%/language.t %D%/listing.t %D%/messages.t %D%/options.t %D%/runaways.t \
  %D%/saved.t
EXTRA_DIST += %D%/words.sh
