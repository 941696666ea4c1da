/* Step 3 (Section 3.2): from LCP* of G_is to LCP_G. */
#ifndef GLCP_PIPELINE_EXPAND_H
#define GLCP_PIPELINE_EXPAND_H

#include "graph/reduction.h"

/* From the map of `strings` distinct ones, for a sorter that does not give the repeats itself. */
bool find_repeats(struct context *ctx, const struct graph *graph, const uint32_t *map,
                  uint32_t strings, struct repeats *repeats);

#endif
