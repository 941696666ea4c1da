/* The two ways in which a commit's figures get into a history. Revisions are looked up in the
 * current folder's repository. */
#ifndef GLCP_BENCH_TRACK_ENTRIES_H
#define GLCP_BENCH_TRACK_ENTRIES_H

#include "bench/config/plan.h"

/* From a results folder. A `revision` of NULL is the commit that its binary was built from. */
bool history_add(struct context *ctx, const char *path, const char *folder, const char *revision);

struct history_options {
    const char *builds; /* the folder that has each commit's program as HASH/glcp */
    const char *commit, *reference;
    const char *previous; /* NULL to look for no steps */
    const char *cache;
    double budget; /* of each comparison; NaN for the config's */
};

/* Compares the commit with the reference. Cases whose ratios have moved since the previous commit
 * are then compared with that one, in fresh pairs, and only what changes there is a step. */
bool history_measure(struct context *ctx, const char *path, const struct plan *plan,
                     const struct history_options *options);

#endif
