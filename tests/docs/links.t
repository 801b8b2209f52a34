Every link leads to a file, and to a heading if it names one.

  $ headings() { sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'; }
  $ for page in "$TOP"/*.md "$TOP"/docs/*.md; do
  >     sed '/^    /d; /^```/,/^```/d; s/`[^`]*`//g' "$page" | grep -o '[^\\]]([^:) ]*)' | sed 's/^.](//; s/)$//' | while IFS='#' read -r file heading; do
  >         target=${file:+${page%/*}/$file}
  >         test -e "${target:=$page}" && { test -z "$heading" || headings "$target" | grep -qx -e "$heading"; } ||
  >             echo "${page##*/}: $file#$heading"
  >     done
  > done
