#include "succinct/wavelet_tree.h"

/* At a level the symbols stand in the order of their lower bits. `place` comes in as the number of
 * symbols with each value of the bits up to this level's, and its first half goes out as that for
 * the level above. */
static void fill_level(struct packed symbols, uint32_t size, uint32_t level, uint32_t *place,
                       uint64_t *words)
{
    const uint32_t groups = 1U << level;
    uint32_t start = 0;
    for (uint32_t group = 0; group < groups; group++) {
        place[group] += place[groups + group];
        place[groups + group] = start;
        start += place[group];
    }
    for (uint32_t i = 0; i < size; i++) {
        const uint32_t symbol = packed_at(symbols, i);
        const uint32_t at = place[groups + (symbol & (groups - 1))]++;
        words[at / 64] |= (uint64_t)(symbol >> level & 1) << at % 64;
    }
}

bool wavelet_tree_build(struct context *ctx, struct packed symbols, uint32_t size, uint32_t sigma,
                        struct wavelet_tree *tree)
{
    *tree = (struct wavelet_tree){.levels = sigma > 1 ? bit_width(sigma - 1) : 0};
    uint32_t *place;
    if (!ALLOCATE(ctx, place, (size_t)1 << tree->levels))
        return false;
    for (uint32_t i = 0; i < size; i++)
        place[packed_at(symbols, i)]++;
    bool ok = true;
    for (uint32_t level = tree->levels; ok && level-- > 0;) {
        struct bit_vector *const bits = &tree->bits[level];
        ok = bit_vector_create(ctx, size, bits);
        if (ok)
            fill_level(symbols, size, level, place, bits->words);
        ok = ok && bit_vector_index(ctx, bits, false);
        if (ok)
            tree->zeros[level] = size - bit_vector_rank(bits, size);
    }
    release(ctx, place);
    return ok;
}

void wavelet_tree_free(struct context *ctx, struct wavelet_tree *tree)
{
    for (uint32_t level = 0; level < tree->levels; level++)
        bit_vector_free(ctx, &tree->bits[level]);
}
