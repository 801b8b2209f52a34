GNU objcopy reads our Intel HEX and S-records to the same bytes as a raw image has, and we read its.

  $ command -v objcopy >/dev/null || exit 77
  $ cat >a.deck <<'END'
  > deckhand deck 1
  > machine spectra
  > module "A" ; origin 0400 length 64512 start 0402
  > code 0400 01 01 01 02
  > fill 0411 300 5A
  > data FFFD 01 02 03
  > end
  > END
  $ deckhand link -f raw -o a.bin a.deck; wc -c <a.bin
  64512
  $ for form in ihex srec; do
  >   deckhand link -f $form -o ours.$form a.deck
  >   objcopy -I $form -O binary ours.$form theirs.bin && cmp a.bin theirs.bin && echo "$form: the same"
  > done
  ihex: the same
  srec: the same
  $ objcopy -I srec -O ihex ours.srec theirs.hex; deckhand run --json - theirs.hex | grep -o "HALT [0-9]"
  HALT 2
  $ objcopy -I ihex -O srec --srec-forceS3 ours.ihex theirs.srec; deckhand run --json - theirs.srec | grep -o "HALT [0-9]"
  HALT 2
  $ deckhand link -f raw -o back.bin theirs.srec; cmp a.bin back.bin

A conversion names only what it loses, and HEX has no symbols to lose.

  $ deckhand deck convert -Werror -f cards ours.ihex
  $ deckhand deck convert -f ihex -o again.hex ours.crd
  ours.crd: warning: the format ihex does not keep entry points [-Wdeck]
