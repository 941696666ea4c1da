/* What a file holds: a graph, or a pseudoforest that is ready for step 2. */
#ifndef GLCP_GRAPH_DATASET_H
#define GLCP_GRAPH_DATASET_H

#include "graph/forest.h"

/* All zero is safe to free. */
struct dataset {
    bool is_forest;
    struct graph graph;
    struct forest forest;
};

static inline void dataset_free(struct context *ctx, struct dataset *dataset)
{
    graph_free(ctx, &dataset->graph);
    forest_free(ctx, &dataset->forest);
}

#endif
