transcripts += %D%/console.t %D%/man.t %D%/operations.t
