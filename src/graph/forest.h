/* A Wheeler pseudoforest with its nodes in Wheeler order, as the triple (C, OUT, L) of Lemma 13.
 *
 * The sources come first and have no # loop; every other node has one in-edge. The k-th edge
 * labeled c in L, from 0, enters node C[c] + k. Nodes may have equal strings, so a node may have
 * one label twice, and its labels may come in any order. */
#ifndef GLCP_GRAPH_FOREST_H
#define GLCP_GRAPH_FOREST_H

#include "graph/graph.h"
#include "succinct/packed.h"

#define MAX_FOREST_NODES MAX_CHAIN_NODES

/* What code with 32-bit node numbers takes. */
#define MAX_NARROW_NODES 4000000000U

/* OUT for 32 nodes with one out-edge each. */
#define PATH_OUT UINT64_C(0xaaaaaaaaaaaaaaaa)

/* All zero is safe to free. Every label of the alphabet occurs. */
struct forest {
    uint64_t nodes;
    uint64_t sources;
    uint64_t *first_with; /* C: the first node entered by each label; then `nodes` */
    uint64_t *out;        /* OUT: for each node a 0 per out-edge, then a 1; zeros after the last */
    struct packed labels; /* L: the out-labels, node by node; zeros after the last */
    struct alphabet alphabet;
    bool is_classic;    /* a BWT: each source is a terminator of its own, and matches no other */
    uint64_t kmer_size; /* of an SBWT, whose values are all below it; 0 for any other forest */
};

static inline uint64_t forest_edges(const struct forest *forest)
{
    return forest->nodes - forest->sources;
}

static inline uint64_t forest_out_bits(const struct forest *forest)
{
    return forest->nodes + forest_edges(forest);
}

/* The bits per label in L: 2, 4, 8, 16 or 32, so that none straddles a word. */
uint32_t forest_label_width(uint32_t sigma);

/* Sets the counts and allocates OUT and L, zeroed, for a forest whose alphabet is already set. */
bool forest_allocate(struct context *ctx, uint64_t nodes, uint64_t sources, struct forest *forest);

/* GLCP_ERROR_LIMIT, naming `user`, for more than MAX_NARROW_NODES. */
bool check_narrow(struct context *ctx, uint64_t nodes, const char *user);

/* Derives C once L is filled in. GLCP_ERROR_INPUT if L and the alphabet disagree. */
bool forest_count_labels(struct context *ctx, struct forest *forest);

/* Builds a forest in which the nodes from `sources` on have these parents, and the nodes from
 * first_with[c] to first_with[c + 1] - 1 are entered by label c of `alphabet`. */
bool forest_from_parents(struct context *ctx, const uint32_t *parent, const uint32_t *first_with,
                         const struct alphabet *alphabet, struct forest *forest);

/* Each node's parent, in a new array; a source is its own parent, as with the # loop. */
uint32_t *forest_parents(struct context *ctx, const struct forest *forest);

/* The label that enters a node other than a source. */
uint32_t forest_incoming_label(const struct forest *forest, uint64_t node);

/* The same nodes and edges as a graph, named from 1 as in the paper. */
bool forest_to_graph(struct context *ctx, const struct forest *forest, struct graph *graph);

void forest_free(struct context *ctx, struct forest *forest);

/* Goes through the edges in the order of L, telling the node that each leaves. */
struct edge_cursor {
    const uint64_t *out;
    uint64_t word_start; /* the bit of OUT at which `zeros` begins */
    uint64_t zeros;      /* the edges of that word that are yet to come */
    uint64_t edge;
};

static inline struct edge_cursor edge_cursor_start(const uint64_t *out)
{
    return (struct edge_cursor){.out = out, .zeros = ~out[0]};
}

/* Call it once per edge, and no more. */
ALWAYS_INLINE uint64_t next_edge_origin(struct edge_cursor *cursor)
{
    while (cursor->zeros == 0) {
        cursor->word_start += 64;
        cursor->zeros = ~cursor->out[cursor->word_start / 64];
    }
    const uint64_t bit = cursor->word_start + lowest_one(cursor->zeros);
    cursor->zeros &= cursor->zeros - 1;
    return bit - cursor->edge++;
}

#endif
