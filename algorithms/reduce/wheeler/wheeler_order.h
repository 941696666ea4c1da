/* The Wheeler order of a semi-DFA (Definition 2), in O(m) time. */
#ifndef GLCP_REDUCE_WHEELER_WHEELER_ORDER_H
#define GLCP_REDUCE_WHEELER_WHEELER_ORDER_H

#include "sorter.h"

/* A node's first and last in-edge, each as its label above the rank of the node it comes from. */
struct in_edges {
    uint64_t first, last;
};

/* All zero is safe to free. */
struct wheeler_order {
    uint32_t *rank;          /* of each node; NULL if the nodes came in order */
    struct in_edges *ends;   /* by rank, from 1: the source has none */
    uint32_t *parents_first; /* the nodes, each after one of its predecessors */
};

static inline uint32_t wheeler_rank(const struct wheeler_order *order, uint32_t node)
{
    return order->rank == NULL ? node : order->rank[node];
}

/* GLCP_ERROR_INPUT names the nodes or edges that keep the graph from being a Wheeler semi-DFA. */
bool find_wheeler_order(const struct sort_task *task, struct wheeler_order *order);
void wheeler_order_free(struct context *ctx, struct wheeler_order *order);

#endif
