/* Trees and paths for a family to fill in, and the names of its labels. */
#ifndef GLCP_COMMON_SHAPES_H
#define GLCP_COMMON_SHAPES_H

#include "graph/graph.h"

/* Labels the edges' 0 to sigma - 1 as the numbers 1 to sigma, leaving out those that do not occur.
 */
bool name_labels(struct context *ctx, uint64_t sigma, struct graph *graph);

/* A graph in which node 0 is the source and each other node v has one in-edge, edge v - 1. */
bool allocate_tree(struct context *ctx, uint64_t nodes, struct graph *graph);

/* Likewise, with edge v leaving node v. */
bool allocate_path(struct context *ctx, uint64_t edges, struct graph *graph);

#endif
