/* The edges of a graph that is mostly chains, in little more than a byte a node.
 *
 * A node whose one in-edge comes from the node before it keeps only that edge's label. Every other
 * node is a head, and its in-edges are listed. A head and the nodes up to the next are a chain. */
#ifndef GLCP_GRAPH_CHAINS_H
#define GLCP_GRAPH_CHAINS_H

#include "succinct/ranked_bits.h"

#define MAX_CHAIN_NODES ((uint64_t)1 << 40)

struct __attribute__((packed, aligned(4))) in_edge {
    uint64_t from;
    uint32_t label;
};

struct head {
    uint64_t node;
    uint64_t first_edge;
};

/* All zero is none, and safe to free. */
struct chains {
    uint64_t nodes;
    uint8_t *labels; /* by node; a head's means nothing */
    uint64_t count;
    struct head *heads; /* and one more, at `nodes` */
    uint64_t listed;
    struct in_edge *edges;
    struct ranked_word *is_head;
};

/* To build them: set the labels, add each head in order with its edges after it, and finish. Node 0
 * is a head. */
bool chains_begin(struct context *ctx, uint64_t nodes, struct chains *chains);
/* Optional: makes room for about this many at once. */
bool chains_expect(struct context *ctx, struct chains *chains, uint64_t heads, uint64_t edges);
bool chains_add_head(struct context *ctx, struct chains *chains, uint64_t node);
bool chains_add_edge(struct context *ctx, struct chains *chains, uint64_t from, uint32_t label);
bool chains_finish(struct context *ctx, struct chains *chains);

void chains_free(struct context *ctx, struct chains *chains);

static inline uint64_t chains_edges(const struct chains *chains)
{
    return chains->nodes - chains->count + chains->listed;
}

ALWAYS_INLINE uint64_t chain_of(const struct chains *chains, uint64_t node)
{
    return rank_at(chains->is_head, node + 1) - 1;
}

#endif
