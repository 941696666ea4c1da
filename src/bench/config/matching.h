/* The key `queries` of the scope `match`: what is matched against an input, and how. */
#ifndef GLCP_BENCH_CONFIG_MATCHING_H
#define GLCP_BENCH_CONFIG_MATCHING_H

#include "base/parameters.h"
#include "bench/config/values.h"

struct matching {
    const struct node *file; /* NULL for walks */
    uint32_t walks, length, seed;
    double errors;
    uint32_t min_length; /* 0 for that of `glcp match` */
    uint32_t places;
};

/* Replaces all of `matching`; NULL gives the defaults. */
bool read_match_settings(struct context *ctx, const struct node *node, struct matching *matching);

/* What the `params` of a matcher may be: flags of `glcp match`. */
struct parameter_list matcher_parameters(const char *matcher);

#endif
