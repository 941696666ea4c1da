/* The three steps of Section 3, each timed and measured. */
#ifndef GLCP_PIPELINE_PIPELINE_H
#define GLCP_PIPELINE_PIPELINE_H

#include "algorithm.h"
#include "graph/dataset.h"
#include "pipeline/stats.h"
#include "sorter.h"

struct pipeline_options {
    const struct algorithm *algorithm;
    const struct sorter *sorter;
    bool reduced; /* LCP* of G_is, not LCP_G; a pseudoforest gives its LCP* in any case */
    bool verify;
    bool keeps_parts; /* keep the dataset and the reduction, with its map, to the end */
    bool summarize;   /* fill in max_lcp and checksum */
    /* If not NULL, gets all of LCP* in nondecreasing order of value, and no array is left. */
    pair_receiver *receive;
    void *user;
};

/* All zero is safe to free. */
struct pipeline_result {
    struct lcp_array values;
    struct reduction reduction; /* of a graph, if the parts are kept */
    struct stats stats;
};

/* Step 1 alone. */
bool reduce_graph(struct context *ctx, const struct graph *graph, const struct sorter *sorter,
                  bool needs_map, struct reduction *reduction, struct stats *stats);

/* Unless the parts are kept, the dataset is freed as soon as it has served, to lower the peak. The
 * result starts all zero, but for the figures that the caller knows. */
bool run_pipeline(struct context *ctx, struct dataset *dataset,
                  const struct pipeline_options *options, struct pipeline_result *result);

void pipeline_result_free(struct context *ctx, struct pipeline_result *result);

#endif
