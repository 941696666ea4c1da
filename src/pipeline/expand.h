/* Step 3 (Section 3.2): from LCP* of G_is to LCP_G. */
#ifndef GLCP_PIPELINE_EXPAND_H
#define GLCP_PIPELINE_EXPAND_H

#include "graph/lcp_array.h"
#include "graph/reduction.h"

bool expand_lcp(struct context *ctx, const struct graph *graph, const uint32_t *map,
                const struct lcp_array *reduced, struct lcp_array *full);

#endif
