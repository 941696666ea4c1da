# Random DNA as FASTA, or as a GFA with a bubble every few bases and the paths of some haplotypes.
# usage: awk -v format=fasta|gfa -v n=BASES -f dna.awk
# It has its own random numbers, so that every awk writes the same bytes.

function draw(bound) {
    state = state * 16807 % 2147483647
    return int(state / 256) % bound
}

function bases(count, text) {
    for (text = ""; count > 0; count--)
        text = text substr("ACGT", 1 + draw(4), 1)
    return text
}

function link(from, to) {
    printf "L\t%d\t+\t%d\t+\t0M\n", from, to
}

# Segment 3k + 1 is followed by one of the two after it.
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

BEGIN {
    state = 1
    if (format == "gfa")
        gfa(n / 4)
    else
        fasta(n / 4)
}
