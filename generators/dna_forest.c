/* Like the SBWT of random DNA: each node has one out-edge with a random base, but in each 64 nodes
 * one has a second, and another has none. It may have cycles. */
#include "base/random.h"
#include "common/parameters.h"
#include "graph/dna_rows.h"

enum { N, SEED };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes", 1, MAX_FOREST_NODES, 1000, false},
    [SEED] = SEED_PARAMETER,
};

static void draw_word(struct random *random, size_t word, const struct dna_rows *rows)
{
    const uint64_t edges = rows->nodes - 1 - 64 * word;
    const uint64_t low = random_next(random);
    const uint64_t high = random_next(random);
    const uint64_t forks = edges < 64 ? 0 : (uint64_t)1 << random_below(random, 64);
    const uint64_t ends = forks == 0 ? ~bits_below(edges) : forks << 32 | forks >> 32;
    for (uint32_t c = 0; c < DNA_ROWS; c++)
        rows->rows[c][word] =
            ((c % 2 != 0 ? low : ~low) | forks) & (c / 2 != 0 ? high : ~high) & ~ends;
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct forest *forest)
{
    struct dna_rows rows = {.nodes = arguments->numbers[N]};
    struct random random = random_seeded(arguments->numbers[SEED]);
    bool ok = true;
    for (uint32_t c = 0; ok && c < DNA_ROWS; c++)
        ok = ALLOCATE(ctx, rows.rows[c], words_for(rows.nodes));
    for (size_t word = 0; ok && 64 * word < rows.nodes; word++)
        draw_word(&random, word, &rows);
    ok = ok && forest_from_rows(ctx, &rows, forest);
    dna_rows_free(ctx, &rows);
    return ok;
}

const struct generator dna_forest_generator = {
    .name = "dna-forest",
    .summary = "a random pseudoforest like an SBWT, of any size",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .generate_forest = generate,
};
