/* The least value of each block of an array, under a tree of minima with a cache line a node.
 *
 * A search stays within the tree whatever its values are, since they may come from a file. */
#ifndef GLCP_SUCCINCT_MIN_TREE_H
#define GLCP_SUCCINCT_MIN_TREE_H

#include "base/context.h"
#include "succinct/bits.h"

enum { MIN_BLOCK = 64, MIN_FANOUT = 16, MIN_LEVELS = 8 };

#define NO_BLOCK UINT32_MAX

/* All zero is safe to free. Level 0 has the blocks, and the last one has one entry. */
struct min_tree {
    uint32_t height;
    uint32_t size[MIN_LEVELS];
    uint32_t start[MIN_LEVELS + 1]; /* in `minima`; after the last level, their number */
    uint32_t *minima;
};

/* The sizes of the tree over the places from 0 to `count` itself, without its array. */
struct min_tree min_tree_shape(uint32_t count);

/* Set the blocks' minima, and then call min_tree_finish. */
bool min_tree_create(struct context *ctx, uint32_t count, struct min_tree *tree);
void min_tree_finish(const struct min_tree *tree);

enum { MIN_COVER_ROOM = 2 * MIN_FANOUT * MIN_LEVELS };

/* Lists entries of `minima` that cover the blocks from `begin` to `end` - 1, and gives how many. */
uint32_t min_tree_cover(const struct min_tree *tree, uint32_t begin, uint32_t end,
                        uint32_t *entries);

/* The nearest block after this one, or before it, with a value below `bound`; else NO_BLOCK. */
uint32_t min_tree_nearest(const struct min_tree *tree, uint32_t block, bool after, uint32_t bound);

#endif
