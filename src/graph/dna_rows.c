#include "graph/dna_rows.h"

#include "succinct/bit_writer.h"
#include "succinct/word_kernels.h"

#include <inttypes.h>

static const char letters[DNA_ROWS] = "ACGT";

struct conversion {
    const struct dna_rows *rows;
    uint64_t counts[DNA_ROWS];
    uint64_t labels; /* the four, in two bits each, in every byte */
    struct forest *forest;
};

ALWAYS_INLINE void count_edges(bool vector, struct conversion *conversion)
{
    (void)vector;
    for (uint32_t c = 0; c < DNA_ROWS; c++) {
        uint64_t count = 0;
        for (size_t w = 0; w < words_filled_by(conversion->rows->nodes); w++)
            count += count_ones(conversion->rows->rows[c][w]);
        conversion->counts[c] = count;
    }
}
DEFINE_TWINS(count_edges, struct conversion)

/* Eight nodes at a time. Each gets a byte with two bits per letter, which picks its labels out of
 * all four, and its bits of OUT out of four zeros and a one. */
ALWAYS_INLINE void write_edges(bool vector, struct conversion *conversion)
{
    const struct dna_rows rows = *conversion->rows;
    const uint64_t all_labels = conversion->labels;
    struct bit_writer out = {conversion->forest->out, 0};
    struct bit_writer labels = {conversion->forest->labels.words, 0};
    for (uint64_t first = 0; first < rows.nodes; first += 8) {
        uint64_t edges = 0;
        for (uint32_t c = 0; c < DNA_ROWS; c++)
            edges |= TWIN(vector, deposit_bits, ((const uint8_t *)rows.rows[c])[first / 8],
                          EACH_BYTE << 2 * c);
        const uint64_t count = min_u64(8, rows.nodes - first);
        const uint64_t ends = EACH_BYTE << 7 >> (64 - 8 * count);
        write_bits(&labels, TWIN(vector, extract_bits, all_labels, 3 * edges),
                   2 * (uint64_t)count_ones(edges));
        write_bits(&out, TWIN(vector, extract_bits, ends, edges | ends), count_ones(edges) + count);
    }
}
DEFINE_TWINS(write_edges, struct conversion)

bool forest_from_rows(struct context *ctx, const struct dna_rows *rows, struct forest *forest)
{
    struct conversion conversion = {.rows = rows, .forest = forest};
    CHOOSE_TWIN(ctx, count_edges)(&conversion);
    if (!ALLOCATE(ctx, forest->first_with, DNA_ROWS + 1))
        return false;
    uint64_t next = forest->first_with[0] = 1;
    for (uint32_t c = 0; c < DNA_ROWS; c++) {
        conversion.labels |= EACH_BYTE * alphabet_size(&forest->alphabet) << 2 * c;
        if (conversion.counts[c] > 0 &&
            !string_list_add(ctx, &forest->alphabet.names, &letters[c], 1))
            return false;
        forest->first_with[alphabet_size(&forest->alphabet)] = next += conversion.counts[c];
    }
    if (next != rows->nodes)
        return fail(ctx, GLCP_ERROR_INPUT,
                    "the SBWT is inconsistent: it has %" PRIu64 " nodes, and %" PRIu64
                    " edges in place of one fewer",
                    rows->nodes, next - 1);
    if (!forest_allocate(ctx, rows->nodes, 1, forest))
        return false;
    CHOOSE_TWIN(ctx, write_edges)(&conversion);
    return true;
}

void dna_rows_free(struct context *ctx, struct dna_rows *rows)
{
    for (uint32_t c = 0; c < (rows->is_one_block ? 1 : DNA_ROWS); c++)
        release(ctx, rows->rows[c]);
    *rows = (struct dna_rows){0};
}
