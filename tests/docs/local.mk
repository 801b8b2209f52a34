transcripts += %D%/console.t %D%/links.t %D%/man.t %D%/operations.t
