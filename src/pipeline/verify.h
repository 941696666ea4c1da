/* Checks of each step's result that share no logic with the steps, in O(m + n log n) time. Each is
 * a system of equations with one solution, so a result that passes is right. A wrong one gives
 * GLCP_ERROR_WRONG and the place. */
#ifndef GLCP_PIPELINE_VERIFY_H
#define GLCP_PIPELINE_VERIFY_H

#include "graph/lcp_array.h"
#include "graph/reduction.h"

/* Step 2: neighbours with different labels share nothing; others share one symbol more than their
 * parents, which is the minimum of the values between those. */
bool verify_reduced_lcp(struct context *ctx, const struct forest *forest,
                        const struct lcp_array *values);

/* Step 1, given a checked LCP*: the strings of G_is all differ and are all used, and each infimum
 * or supremum is the best that the node's in-edges make of their origins'. */
bool verify_reduction(struct context *ctx, const struct graph *graph,
                      const struct reduction *reduction, const struct lcp_array *reduced);

/* Step 3, given the other two. */
bool verify_expansion(struct context *ctx, const struct graph *graph,
                      const struct reduction *reduction, const struct lcp_array *reduced,
                      const struct lcp_array *full);

/* Each row of a BWT must lead to a terminator, whatever its reader made of that. */
bool verify_bwt(struct context *ctx, const struct forest *forest);

#endif
