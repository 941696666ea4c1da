/* An ordered set of integers: a bit vector under a 64-ary tree that marks its nonzero words. */
#ifndef GLCP_SUCCINCT_BIT_TREE_H
#define GLCP_SUCCINCT_BIT_TREE_H

#include "base/context.h"
#include "succinct/bits.h"

enum { BIT_TREE_HEIGHT = 7 };

/* All zero is safe to free. */
struct bit_tree {
    uint32_t height;
    uint64_t *levels[BIT_TREE_HEIGHT]; /* the members first, the one-word root last */
};

/* Empty, for members from 0 to `largest`, which is below 2^42. */
bool bit_tree_create(struct context *ctx, uint64_t largest, struct bit_tree *tree);
void bit_tree_free(struct context *ctx, struct bit_tree *tree);

/* Empties the set into `members`, of 4 or 8 bytes each, in ascending order, and gives their number.
 */
size_t bit_tree_drain(struct bit_tree *tree, void *members, size_t width);

static inline void bit_tree_insert(struct bit_tree *tree, uint64_t member)
{
    for (uint32_t level = 0; level < tree->height; level++, member /= 64) {
        const bool marked_above = tree->levels[level][member / 64] != 0;
        set_bit(tree->levels[level], member);
        if (marked_above)
            return;
    }
}

/* The nearest member below `x`, or above it. There must be one. */
ALWAYS_INLINE uint64_t bit_tree_neighbour(const struct bit_tree *tree, uint64_t x, bool above)
{
    uint32_t level = 0;
    uint64_t word;
    for (;; level++, x /= 64) {
        const uint64_t side = above ? ~(uint64_t)1 << x % 64 : bits_below(x % 64);
        word = tree->levels[level][x / 64] & side;
        if (word != 0)
            break;
    }
    for (x /= 64;; word = tree->levels[--level][x]) {
        x = x * 64 + (above ? lowest_one(word) : highest_one(word));
        if (level == 0)
            return x;
    }
}

#endif
