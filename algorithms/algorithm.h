/* Step 2 as a plug-in: LCP* of a pseudoforest. */
#ifndef GLCP_ALGORITHMS_ALGORITHM_H
#define GLCP_ALGORITHMS_ALGORITHM_H

#include "base/context.h"

struct algorithm {
    const char *name;
    const char *summary;
};

/* The registry, the default first: NULL past its end. */
const struct algorithm *algorithm_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct algorithm *find_algorithm(struct context *ctx, const char *name);

#endif
