/* Graphs for the tests, and ways to run the pipeline on them. */
#ifndef GLCP_TESTS_FIXTURES_H
#define GLCP_TESTS_FIXTURES_H

#include "support/testing.h"

#include "base/random.h"
#include "pipeline/pipeline.h"

#define INF LCP_INFINITE

/* Figure 2 of the paper. */
extern const uint32_t figure_2_full[32];
extern const uint32_t figure_2_reduced[15];

/* Starts its threads for an input of any size, and heeds GLCP_WIDE. */
struct context eager_context(void);

/* Figure 1, left, with the paper's node v as node v - 1. */
struct dataset figure_1(struct context *ctx);

/* `words` as for `glcp gen`: "text n=100 sigma=3". */
bool try_generate(struct context *ctx, const char *words, struct dataset *dataset);
struct dataset generate(struct context *ctx, const char *format, ...) PRINTF_LIKE(2, 3);

/* Takes edges with labels below `sigma`. */
struct dataset graph_of(struct context *ctx, uint32_t nodes, uint32_t sigma,
                        struct edge_list *edges);

/* Any pseudoforest in Wheeler order: several sources, equal strings, a label twice at a node. A
 * label is drawn from the first `frequent` but for one time in `rare_spacing`. */
struct dataset random_pseudoforest(struct context *ctx, struct random *random, uint32_t nodes,
                                   uint32_t frequent, uint32_t sigma, uint32_t rare_spacing);

struct pipeline_options options_for(const struct algorithm *algorithm, const struct sorter *sorter);

/* Runs the pipeline, which must succeed and give these values. */
struct stats expect_values(struct context *ctx, struct dataset *dataset,
                           struct pipeline_options options, const uint32_t *values, uint32_t count);

/* Likewise for the stream of pairs: each index once, in nondecreasing order of value. Gives a
 * digest of the order in which they came. */
uint64_t expect_pairs(struct context *ctx, struct dataset *dataset, struct pipeline_options options,
                      const uint32_t *values, uint32_t count);

#endif
