/* The result of step 1 (Theorem 10): the pseudoforest G_is, and the map from G into it. */
#ifndef GLCP_GRAPH_REDUCTION_H
#define GLCP_GRAPH_REDUCTION_H

#include "graph/forest.h"
#include "graph/lcp_array.h"

enum { INFIMUM, SUPREMUM };

/* All zero is safe to free. */
struct reduction {
    struct forest forest;
    uint32_t *map;          /* at 2v + side: the node of G_is that has this string of v */
    struct repeats repeats; /* a sorter may give these, which step 3 otherwise finds from the map */
    const char *sorter;     /* the one that made it */
};

/* The in-edge with which a string of `node` begins; the node must have one. */
static inline uint32_t best_in_edge(const struct graph *graph, const uint32_t *map, uint32_t node,
                                    uint32_t side)
{
    uint32_t best = graph->first_in[node];
    if (in_degree(graph, node) == 1)
        return best;
    /* Complemented, the largest key is the smallest. */
    const uint64_t flip = side == SUPREMUM ? UINT64_MAX : 0;
    uint64_t best_key = UINT64_MAX;
    for (uint32_t e = best; e < graph->first_in[node + 1]; e++) {
        const uint64_t key =
            ((uint64_t)graph->label[e] << 32 | map[2 * graph->from[e] + side]) ^ flip;
        best = key <= best_key ? e : best;
        best_key = min_u64(key, best_key);
    }
    return best;
}

/* Builds the forest from the map, which ranks `strings` distinct strings (Appendix A.1). */
bool reduction_build_forest(struct context *ctx, const struct graph *graph, uint32_t strings,
                            struct reduction *reduction);

void reduction_free(struct context *ctx, struct reduction *reduction);

#endif
