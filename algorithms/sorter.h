/* Step 1 as a plug-in: sorting the infima and suprema of a graph. */
#ifndef GLCP_ALGORITHMS_SORTER_H
#define GLCP_ALGORITHMS_SORTER_H

#include "counters.h"
#include "graph/reduction.h"

struct sort_task {
    struct context *ctx;
    const struct graph *graph;
    bool needs_map; /* if not, the sorter may leave the map out */
    struct reduction *reduction;
    struct counters *counters;
};

struct sorter {
    const char *name;
    const char *summary;
    /* Fills in a zeroed reduction. GLCP_ERROR_INPUT says why the graph is not of its kind. */
    bool (*sort)(const struct sort_task *task);
    /* A quick look, for `auto`: false if the sorter would refuse the graph. NULL for one that
     * takes any graph. */
    bool (*may_apply)(const struct graph *graph);
};

/* Whether the sorter may refuse a graph, and then name the nodes that it cannot take. */
static inline bool sorter_may_refuse(const struct sorter *sorter)
{
    return sorter->may_apply != NULL;
}

/* The registry: `auto`, then the others with the fastest first. NULL past its end. */
const struct sorter *sorter_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct sorter *find_sorter(struct context *ctx, const char *name);

#endif
