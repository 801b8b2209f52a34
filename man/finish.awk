# Touches up lowdown's roff.

# Code can be pasted: quotes and minus signs stay what they are. It is bold, as a terminal has no
# other face for it.
function text_of(line) {
    gsub(/\\fC|\\f\(C[BI]/, "\\fB", line)
    gsub(/-/, "\\-", line)
    gsub(/'/, "\\(aq", line)
    return line
}

{ lines[NR] = $0 }

END {
    print "'\\\" t" # asks for tbl
    for (i = 1; i <= NR; i++) {
        line = lines[i]
        if (line ~ /^\.TH/) {
            print line "\n.nr HY 0\n.nh\n.ad l"
        } else if (line == ".LP" && lines[i + 2] == ".if n \\") {
            # A term and its definition, which lowdown joins by moving the paper back.
            print ".TP\n" text_of(lines[i + 1])
            while (i < NR && lines[i] !~ /^\.IP/)
                i++
        } else if (line ~ /^\.S[HS]$/) {
            print line " " text_of(lines[++i])
        } else if (line ~ /T\{$/) {
            # A cell is known to fit on its line.
            printf "%s\\&%s", (line == "T{" ? "" : "|"), (lines[i + 1] ~ /^T}/ ? "" : text_of(lines[++i]))
        } else if (line == "T}") {
            print ""
        } else if (line !~ /^\.ft C/) {
            sub(/ expand allbox;$/, ";", line)
            print (line ~ /^\./ ? line : text_of(line))
        }
    }
}
