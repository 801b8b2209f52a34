Every command that a page shows gives what the page says.

  $ unset UPDATE
  $ "$TOP/tests/console" "$TOP"/*.md "$TOP"/docs/*.md

That check can fail: on other output, on missing output, and on a status that the page hides.

  $ cat >page.md <<'END'
  > ```text file=three
  > it's one
  > two
  > three
  > ```
  > ```console
  > $ cat \
  >     three
  > it's one
  > ...
  > $ sed 's/^/got /'
  > (deckhand) a
  > got a
  > ```
  > ```console
  > (deckhand) b
  > got c
  > $ cat three
  > ...
  > two
  > $ false
  > $ echo $?
  > 1
  > ```
  > END
  $ "$TOP/tests/console" page.md >said; echo "status $?"; grep '^[-+][^-+]' said
  status 1
  -got c
  +got b
  -...
  +it's one
  +three
  +[status 1]
