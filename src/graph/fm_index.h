/* The FM-index of a Wheeler pseudoforest (Lemma 13). Nodes are numbered from 0.
 *
 * The queries are inlined into the algorithms, and `vector` is as in succinct/word_kernels.h:
 * plain `false` is always right. */
#ifndef GLCP_GRAPH_FM_INDEX_H
#define GLCP_GRAPH_FM_INDEX_H

#include "graph/forest.h"
#include "succinct/wavelet_tree.h"

#define NO_LABEL UINT32_MAX

/* All zero is safe to free. */
struct fm_index {
    uint32_t nodes;
    uint32_t sources;
    uint32_t sigma;
    bool is_classic;            /* as in the forest */
    struct wavelet_tree labels; /* L */
    struct bit_vector out;      /* OUT */
    struct bit_vector borders;  /* the first node entered by each label, and `nodes` */
};

bool fm_index_build(struct context *ctx, const struct forest *forest, struct fm_index *index);
void fm_index_free(struct context *ctx, struct fm_index *index);

/* Where the out-labels of `node` start in L, for a node up to `nodes`. */
ALWAYS_INLINE uint32_t fm_first_edge(bool vector, const struct fm_index *index, uint32_t node)
{
    return node == 0 ? 0 : (uint32_t)(bit_vector_select(vector, &index->out, node - 1) + 1 - node);
}

/* lambda(v); NO_LABEL, standing for #, for a source. */
ALWAYS_INLINE uint32_t fm_incoming_label(const struct fm_index *index, uint32_t node)
{
    return bit_vector_rank(&index->borders, (uint64_t)node + 1) - 1;
}

/* Whether a node's string starts with another symbol than that of the node before: LCP* is 0 there.
 * In a BWT each source has a symbol of its own. */
ALWAYS_INLINE bool fm_is_border(const struct fm_index *index, uint32_t node)
{
    return bit_at(index->borders.words, node) || (index->is_classic && node < index->sources);
}

/* G.forward_step(i, c): the target of the first edge labeled c from `node` on; else NO_NODE. */
ALWAYS_INLINE uint32_t fm_forward_step(bool vector, const struct fm_index *index, uint32_t node,
                                       uint32_t label)
{
    const uint32_t edge = fm_first_edge(vector, index, node);
    const uint32_t target = index->sources + wavelet_sorted_rank(&index->labels, edge, label);
    return fm_incoming_label(index, target) == label ? target : NO_NODE;
}

/* The label of an edge of L, and the node that it enters. */
ALWAYS_INLINE uint32_t fm_follow_edge(const struct fm_index *index, uint32_t edge, uint32_t *target)
{
    const uint32_t label = wavelet_access(&index->labels, &edge);
    *target = index->sources + edge;
    return label;
}

/* OUTL(v)[j], from 0; NO_LABEL past the node's last. */
ALWAYS_INLINE uint32_t fm_out_label(bool vector, const struct fm_index *index, uint32_t node,
                                    uint32_t j)
{
    const uint32_t first = fm_first_edge(vector, index, node);
    uint32_t target;
    return j < fm_first_edge(vector, index, node + 1) - first
               ? fm_follow_edge(index, first + j, &target)
               : NO_LABEL;
}

/* A forward step from a range of nodes by each of its distinct out-labels. `ranges` needs room for
 * sigma + 1. Gives their number. */
ALWAYS_INLINE uint32_t fm_extend(bool vector, const struct fm_index *index, struct range nodes,
                                 struct range *ranges)
{
    const struct range edges = {fm_first_edge(vector, index, nodes.begin),
                                fm_first_edge(vector, index, nodes.end)};
    if (edges.begin == edges.end)
        return 0;
    const uint32_t count = wavelet_distinct(&index->labels, edges, ranges);
    for (uint32_t i = 0; i < count; i++) {
        ranges[i].begin += index->sources;
        ranges[i].end += index->sources;
    }
    return count;
}

/* Each node's parent, in a new array; a source is its own parent. Follows every edge once. */
uint32_t *fm_parents(struct context *ctx, const struct fm_index *index, uint64_t *forward_steps);

#endif
