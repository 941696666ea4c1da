/* The two ways to fill in a comparison that began all zero. */
#ifndef GLCP_BENCH_COMPARE_H
#define GLCP_BENCH_COMPARE_H

#include "bench/config/plan.h"
#include "bench/track/comparison.h"

struct compare_options {
    const char *sides[SIDES]; /* two binaries, or two results folders */
    const char *cache;        /* NULL for one that is removed afterwards */
    double threshold;         /* NaN for the config's */
    double budget;            /* likewise; it counts from the start */
    bool times, instructions;
    enum goal goal;
    const json_t *only; /* if not NULL, the cases to compare, by key */
};

/* The launchers that compare_binaries needs. */
uint32_t launchers_to_compare(void);

/* Runs both binaries on the plan's cases, other than the outside tools. */
bool compare_binaries(struct context *ctx, const struct plan *plan,
                      const struct compare_options *options, struct comparison *comparison);

bool compare_folders(struct context *ctx, const struct compare_options *options,
                     struct comparison *comparison);

#endif
