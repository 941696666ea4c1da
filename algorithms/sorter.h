/* Step 1 as a plug-in: sorting the infima and suprema of a graph. */
#ifndef GLCP_ALGORITHMS_SORTER_H
#define GLCP_ALGORITHMS_SORTER_H

#include "counters.h"
#include "graph/reduction.h"

struct sort_task {
    struct context *ctx;
    const struct graph *graph;
    bool needs_map;
    bool needs_repeats; /* for step 3; the map will do in their place */
    struct reduction *reduction;
    struct counters *counters;
    /* The graph's own chains, if only step 3 could read them later; else NULL. A sorter that notes
     * the repeats, and will not hand the graph on, may release their arrays. */
    struct chains *spent;
};

struct sorter {
    const char *name;
    const char *summary;
    /* Fills in a zeroed reduction. GLCP_ERROR_INPUT says why the graph is not of its kind. */
    bool (*sort)(const struct sort_task *task);
    /* A quick look, for `auto`: false if the sorter would refuse the graph. NULL for one that
     * takes any graph. */
    bool (*may_apply)(const struct graph *graph);
    enum { TAKES_SPELLED_OUT, TAKES_CHAINS, TAKES_EITHER } form; /* of the task's graph */
};

/* Whether the sorter may refuse a graph, and then name the nodes that it cannot take. */
static inline bool sorter_may_refuse(const struct sorter *sorter)
{
    return sorter->may_apply != NULL;
}

/* Runs a sorter on the task's graph, in the form that it takes. */
bool run_sorter(const struct sorter *sorter, const struct sort_task *task);

/* Runs the first that applies of those that take a graph spelled out. */
bool sort_spelled_out(const struct sort_task *task);

/* The registry: `auto`, then the others with the fastest first. NULL past its end. */
const struct sorter *sorter_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct sorter *find_sorter(struct context *ctx, const char *name);

#endif
