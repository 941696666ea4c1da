# An SBWT in the binary format of algbio/SBWT, with empty rank tables.
# usage: LC_ALL=C awk -v k=LENGTH -f sbwt.awk    for k of 8 or more
#
# It has the k-mers of circular strings that together spell each (k - 1)-mer once. So each node but
# the root has one edge, as most have in a genome, and each four nodes after the root have the four
# letters in some order. Those orders are random, and repeat after `period` nodes.

function draw(bound) {
    state = state * 16807 % 2147483647
    return int(state / 256) % bound
}

function number(value, i) {
    for (i = 0; i < 8; i++) {
        printf "%c", value % 256
        value = int(value / 256)
    }
}

function string(text) {
    number(length(text))
    printf "%s", text
}

# The bits of a row for one period, whose first node has the letter `first`.
function bits(c, first, bytes, at, i, byte) {
    letter[0] = first
    for (at = 0; at < period; at += 8) {
        byte = 0
        for (i = 7; i >= 0; i--)
            byte = 2 * byte + (letter[at + i] == c)
        bytes = bytes sprintf("%c", byte)
    }
    return bytes
}

function row(c, later, at) {
    number(kmers + 1)
    printf "%s", bits(c, -1)
    later = bits(c, letter[period])
    for (at = period; at < kmers; at += period)
        printf "%s", later
    number(letter[period] == c)
}

BEGIN {
    state = 1
    period = 4 ^ 7
    kmers = 4 ^ (k - 1)
    for (node = 1; node <= period; node++) {
        c = (node - 1) % 4
        other = node - draw(c + 1)
        letter[node] = letter[other]
        letter[other] = c
    }
    string("plain-matrix")
    string("v0.1")
    for (c = 0; c < 4; c++)
        row(c)
    # Four rank tables, and the starts of the suffix groups.
    for (c = 0; c < 5; c++)
        number(0)
    number(4 * 8)
    for (c = 0; c < 4; c++)
        number(1 + c * kmers / 4)
    # No prefix table, of no length.
    number(0)
    number(0)
    number(kmers + 1)
    number(kmers)
    number(k)
}
