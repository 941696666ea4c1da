/* A wavelet tree, stored level by level without pointers (the wavelet matrix).
 *
 * Level k holds bit k of each symbol, and hands the symbols on to the next level with those whose
 * bit is 0 first, each half in its old order. That is a radix sort, so a position that is followed
 * through all levels along the bits of c ends at C[c] + rank_c(position), with no C stored. */
#ifndef GLCP_SUCCINCT_WAVELET_TREE_H
#define GLCP_SUCCINCT_WAVELET_TREE_H

#include "succinct/bit_vector.h"
#include "succinct/packed.h"

enum { MAX_WAVELET_LEVELS = 32 };

/* All zero is safe to free. */
struct wavelet_tree {
    uint32_t levels;
    uint32_t zeros[MAX_WAVELET_LEVELS];
    struct bit_vector bits[MAX_WAVELET_LEVELS];
};

struct range {
    uint32_t begin, end;
};

bool wavelet_tree_build(struct context *ctx, struct packed symbols, uint32_t size, uint32_t sigma,
                        struct wavelet_tree *tree);
void wavelet_tree_free(struct context *ctx, struct wavelet_tree *tree);

ALWAYS_INLINE uint32_t wavelet_descend(const struct wavelet_tree *tree, uint32_t level, uint32_t at,
                                       bool bit)
{
    const uint32_t ones = bit_vector_rank(&tree->bits[level], at);
    return bit ? tree->zeros[level] + ones : at - ones;
}

/* The symbols smaller than `symbol`, plus its own occurrences before `position`. */
ALWAYS_INLINE uint32_t wavelet_sorted_rank(const struct wavelet_tree *tree, uint32_t at,
                                           uint32_t symbol)
{
    for (uint32_t level = 0; level < tree->levels; level++)
        at = wavelet_descend(tree, level, at, symbol >> level & 1);
    return at;
}

/* The symbol at `*position`, which becomes its sorted rank. */
ALWAYS_INLINE uint32_t wavelet_access(const struct wavelet_tree *tree, uint32_t *at)
{
    uint32_t symbol = 0;
    for (uint32_t level = 0; level < tree->levels; level++) {
        const bool bit = bit_at(tree->bits[level].words, *at);
        symbol |= (uint32_t)bit << level;
        *at = wavelet_descend(tree, level, *at, bit);
    }
    return symbol;
}

/* For each distinct symbol of a range that is not empty, the sorted ranks of its occurrences there.
 * `ranges` needs room for sigma + 1. Gives their number; costs O(log sigma) for each. */
ALWAYS_INLINE uint32_t wavelet_distinct(const struct wavelet_tree *tree, struct range range,
                                        struct range *ranges)
{
    uint32_t count = 1;
    ranges[0] = range;
    for (uint32_t level = 0; level < tree->levels; level++) {
        for (uint32_t i = 0, before = count; i < before; i++) {
            const uint32_t first = bit_vector_rank(&tree->bits[level], ranges[i].begin);
            const uint32_t last = bit_vector_rank(&tree->bits[level], ranges[i].end);
            const struct range zeros = {ranges[i].begin - first, ranges[i].end - last};
            const struct range ones = {tree->zeros[level] + first, tree->zeros[level] + last};
            const bool has_zeros = zeros.begin < zeros.end;
            ranges[i] = has_zeros ? zeros : ones;
            ranges[count] = ones;
            count += has_zeros & (first < last);
        }
    }
    return count;
}

#endif
