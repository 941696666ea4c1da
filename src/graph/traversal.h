/* A breadth-first search along a graph's out-edges. */
#ifndef GLCP_GRAPH_TRAVERSAL_H
#define GLCP_GRAPH_TRAVERSAL_H

#include "graph/graph.h"

struct out_edge {
    uint32_t to, label;
};

/* All zero is safe to free. */
struct traversal {
    uint32_t *first_out; /* the edges out of v are first_out[v] to first_out[v + 1] - 1 */
    struct out_edge *edges;
    uint64_t *is_reached;
    /* The spanning tree, with the nodes numbered as they were reached, the root being 0. */
    uint32_t reached;
    uint32_t *node;
    uint32_t *parent; /* the root's is itself */
    uint32_t *symbol; /* the label from the parent, plus 1; 0 for the root */
    uint64_t edge_visits;
};

bool traverse(struct context *ctx, const struct graph *graph, uint32_t root,
              struct traversal *traversal);
void traversal_free(struct context *ctx, struct traversal *traversal);

#endif
