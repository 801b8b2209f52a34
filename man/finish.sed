# Touches up lowdown's roff.

# The first line asks for tbl.
1i\
'\\" t

# A table needs no box, and its cells are known to fit.
s/^tab(|) expand allbox;$/tab(|);/

/^\.S[HS]$/{
    N
    s/\n/ /
}

# Code is bold, as a terminal has no other face for it.
/^\.ft C/d
s/\\f(C[BI]/\\fB/g
s/\\fC/\\fB/g

# Code can be pasted: nothing is hyphenated, and quotes and minus signs stay what they are.
/^\.TH/a\
.nh\
.ad l
/^[^.]/{
    s/-/\\-/g
    s/'/\\(aq/g
}
