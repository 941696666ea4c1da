/* What the paths into each head of a graph spell last, as far as a budget allows.
 *
 * A context is the last few symbols of a path, in a word, the latest in the highest bits. A label's
 * symbol is one above it, and zeros follow a source. All contexts of a node have one depth, which
 * is at most 1 more than that of any node with an edge to it. So an edge leads from each context of
 * its origin to exactly one of its target. */
#ifndef GLCP_INDEX_CONTEXTS_H
#define GLCP_INDEX_CONTEXTS_H

#include "graph/chains.h"

enum { MOST_CONTEXTS = 64 };

/* All zero but for the first three fields is safe to free. */
struct contexts {
    const struct chains *chains;
    uint32_t symbol_bits;
    uint32_t deepest; /* at most 64 / symbol_bits */

    uint8_t *depth;  /* by chain: of its head. It grows along the chain, up to `deepest` */
    uint64_t *first; /* by chain, and then their number */
    uint64_t *words; /* ascending for each head */
};

/* Follows at most MOST_CONTEXTS paths back from each head. False without an error if the graph,
 * with a copy of each node for each context, would have more than `budget` nodes and edges, or if
 * finding them would take much longer than to lay that many out. */
bool contexts_find(struct context *ctx, uint64_t budget, struct contexts *contexts);
void contexts_free(struct context *ctx, struct contexts *contexts);

static inline uint64_t context_cut(const struct contexts *contexts, uint64_t word, uint32_t depth)
{
    return depth == 0 ? 0 : word & ~bits_below(64 - depth * contexts->symbol_bits);
}

/* The context after an edge with this label. */
static inline uint64_t context_after(const struct contexts *contexts, uint64_t word, uint32_t label)
{
    return ((uint64_t)label + 1) << (64 - contexts->symbol_bits) | word >> contexts->symbol_bits;
}

/* For how many nodes of its chain a head's context stays apart from those before it. */
static inline uint64_t context_reach(const struct contexts *contexts, uint64_t chain, uint64_t i)
{
    const struct head *const head = &contexts->chains->heads[chain];
    const uint64_t length = head[1].node - head->node;
    if (i == contexts->first[chain])
        return length;
    const uint32_t same_bits = 64 - bit_width(contexts->words[i] ^ contexts->words[i - 1]);
    return min_u64(length, contexts->deepest - same_bits / contexts->symbol_bits);
}

#endif
