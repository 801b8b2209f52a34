bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = %D%/deckhand

zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = %D%/_deckhand
