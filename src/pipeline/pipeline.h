/* The three steps of Section 3, each timed and measured. */
#ifndef GLCP_PIPELINE_PIPELINE_H
#define GLCP_PIPELINE_PIPELINE_H

#include "algorithm.h"
#include "graph/dataset.h"
#include "pipeline/stats.h"
#include "sorter.h"

struct pipeline_options {
    const struct algorithm *algorithm;
    struct parameter_values parameters; /* the algorithm's, as far as they are given */
    const struct sorter *sorter;
    bool reduced; /* LCP* of G_is, not LCP_G; a pseudoforest gives its LCP* in any case */
    bool verify;
    bool keeps_dataset;   /* the caller reads it afterwards */
    bool keeps_reduction; /* likewise G_is and the map */
    bool reads_chunks;    /* by lcp_array_read alone, so LCP_G need never be held whole */
    bool summarize;       /* fill in max_lcp and checksum */
    /* If not NULL, gets all values in nondecreasing order, and no array is left. */
    pair_receiver *receive;
    void *user;
};

/* All zero is safe to free. */
struct pipeline_result {
    struct lcp_array values;
    struct reduction reduction; /* of a graph, if it is kept */
    struct stats stats;
};

/* Step 1 alone. A pseudoforest is reduced like any graph, which merges its equal strings. */
bool reduce_dataset(struct context *ctx, const struct dataset *dataset, const struct sorter *sorter,
                    bool needs_map, struct reduction *reduction, struct stats *stats);

/* The dataset and the result are the caller's to free, whatever the outcome. To lower the peak, a
 * part that the caller does not keep is emptied once its last reader is done. The result starts
 * all zero, but for the figures that the caller knows. */
bool run_pipeline(struct context *ctx, struct dataset *dataset,
                  const struct pipeline_options *options, struct pipeline_result *result);

void pipeline_result_free(struct context *ctx, struct pipeline_result *result);

#endif
