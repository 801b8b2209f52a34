EXTRA_DIST += %D%

# Writes each machine's page of operations afresh, after a change to its tables.
.PHONY: update-docs
update-docs: deckhand$(EXEEXT)
	for page in '$(srcdir)'/%D%/*-operations.md; do \
		./deckhand explain --table -m "$$(basename "$$page" -operations.md)" >"$$page" || exit; \
	done
