/* What a file holds: a graph, or a pseudoforest that is ready for step 2. */
#ifndef GLCP_GRAPH_DATASET_H
#define GLCP_GRAPH_DATASET_H

#include "graph/forest.h"

/* What the reader knows of the things that the paths stand for. */
struct origin {
    bool is_strings;  /* the paths spell strings backwards, with bytes for labels */
    bool is_segments; /* the nodes are the bases of a GFA's segments */
    bool has_reverse; /* the reader added the strings' reverse complements */
    bool ignores_case;
    char order[256]; /* the labels' bytes, if a BWT's order left them with ranks for names */
};

/* All zero is safe to free. */
struct dataset {
    bool is_forest;
    struct graph graph;
    struct forest forest;
    struct origin origin;
};

static inline uint64_t dataset_nodes(const struct dataset *dataset)
{
    return dataset->is_forest ? dataset->forest.nodes : graph_nodes(&dataset->graph);
}

static inline uint64_t dataset_edges(const struct dataset *dataset)
{
    return dataset->is_forest ? forest_edges(&dataset->forest) : graph_edges(&dataset->graph);
}

static inline uint64_t dataset_sources(const struct dataset *dataset)
{
    const struct graph *const graph = &dataset->graph;
    uint64_t sources = dataset->forest.sources;
    for (uint32_t v = 0; v < graph->nodes; v++)
        sources += in_degree(graph, v) == 0;
    for (uint64_t c = 0; c < graph->chains.count; c++)
        sources += graph->chains.heads[c].first_edge == graph->chains.heads[c + 1].first_edge;
    return sources;
}

static inline const struct alphabet *dataset_alphabet(const struct dataset *dataset)
{
    return dataset->is_forest ? &dataset->forest.alphabet : &dataset->graph.alphabet;
}

static inline void dataset_free(struct context *ctx, struct dataset *dataset)
{
    graph_free(ctx, &dataset->graph);
    forest_free(ctx, &dataset->forest);
}

#endif
