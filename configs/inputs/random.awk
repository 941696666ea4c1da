# Random files of about n symbols, in the formats that `glcp gen` does not write.
# usage: awk -v format=gfa|fasta|bwt|text -v n=SYMBOLS -f random.awk
# It has its own random numbers, so that every awk writes the same bytes.

function draw(bound) {
    state = state * 16807 % 2147483647
    return int(state / 256) % bound
}

function bases(count, dna) {
    for (dna = ""; count > 0; count--)
        dna = dna substr("ACGT", 1 + draw(4), 1)
    return dna
}

function link(from, to) {
    printf "L\t%d\t+\t%d\t+\t0M\n", from, to
}

# Segment 3k + 1 is followed by one of the two after it. The paths are those of eight haplotypes.
function gfa(bubbles, k, haplotype) {
    print "H\tVN:Z:1.0"
    for (k = 0; k < bubbles; k++) {
        printf "S\t%d\t%s\nS\t%d\tA\nS\t%d\t%s\n", 3 * k + 1, bases(2), 3 * k + 2, 3 * k + 3, substr("CGT", 1 + draw(3), 1)
        link(3 * k + 1, 3 * k + 2)
        link(3 * k + 1, 3 * k + 3)
        if (k > 0) {
            link(3 * k - 1, 3 * k + 1)
            link(3 * k, 3 * k + 1)
        }
    }
    for (haplotype = 1; haplotype <= 8; haplotype++) {
        printf "P\thaplotype%d\t", haplotype
        for (k = 0; k < bubbles; k++)
            printf "%s%d+,%d+", k ? "," : "", 3 * k + 1, 3 * k + 2 + draw(2)
        print "\t*"
    }
}

function fasta(records, k) {
    for (k = 1; k <= records; k++)
        printf ">read%d\n%s\n", k, bases(4)
}

# Blocks of 10,000 reads, each a random base and 19 As, which leave little to do but read. Their BWT
# is all those As, then the first bases, then the terminators.
function bwt(blocks, firsts, as, ends, k) {
    firsts = as = ends = bases(10000)
    gsub(/./, "A", as)
    gsub(/./, "$", ends)
    for (k = 0; k < 21 * blocks; k++)
        printf "%s", k < 19 * blocks ? as : k < 20 * blocks ? firsts : ends
}

# As in source code, most lines repeat an earlier one but for a character. So a level has few of the
# positions, where nearly all those of a random string lie in three or four levels.
function text(count, lines, k, line, at) {
    for (k = 0; k < count; k++) {
        line = k < count / 10 ? "" : lines[draw(k)]
        while (length(line) < 80)
            line = line sprintf("%c", 33 + draw(94))
        at = draw(80)
        lines[k] = substr(line, 1, at) sprintf("%c", 33 + draw(94)) substr(line, at + 2)
        print lines[k]
    }
}

BEGIN {
    state = 1
    if (format == "gfa")
        gfa(n / 4)
    else if (format == "fasta")
        fasta(n / 4)
    else if (format == "bwt")
        bwt(int(n / 210000))
    else
        text(n / 80)
}
