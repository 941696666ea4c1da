/* Sampling without replacement. */
#ifndef GLCP_COMMON_SAMPLE_CELLS_H
#define GLCP_COMMON_SAMPLE_CELLS_H

#include "base/context.h"
#include "base/random.h"

/* `count` of the numbers below `cells`, ascending, in a new array, every such set equally likely.
 * With a `stride` above 0, one is first drawn from each stretch of that many cells. */
uint64_t *sample_cells(struct context *ctx, struct random *random, uint64_t cells, uint32_t count,
                       uint64_t stride);

#endif
