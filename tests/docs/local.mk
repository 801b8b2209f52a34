transcripts += %D%/console.t
