The tables of operations are current; "make update-docs" writes them.

  $ for machine in $(deckhand complete -- -m '' | cut -f1); do
  >     deckhand explain -m $machine --table | diff "$TOP/docs/$machine-operations.md" - && echo $machine
  > done
  easycoder
  map355
  easy400
  spectra
