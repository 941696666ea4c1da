/* Sorts the nodes of a trie by the strings that lead from them to the root, in O(n) time: the skew
 * algorithm (DC3) carried over to trees, as in the XBW transform of Ferragina et al. */
#ifndef GLCP_REDUCE_WHEELER_TREE_SORT_H
#define GLCP_REDUCE_WHEELER_TREE_SORT_H

#include "base/context.h"

/* Node 0 is the root: its own parent, with symbol 0. Every other node comes after its parent and
 * has a larger symbol than 0, which none of its siblings has. */
struct trie {
    uint32_t nodes;
    uint32_t *parent;
    uint32_t *symbol;
};

/* Each node's rank, in a new array. Adds the edges followed to `*edge_visits`. */
uint32_t *rank_trie(struct context *ctx, struct trie trie, uint32_t largest_symbol,
                    uint64_t *edge_visits);

#endif
