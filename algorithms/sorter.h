/* Step 1 as a plug-in: sorting the infima and suprema of a graph. */
#ifndef GLCP_ALGORITHMS_SORTER_H
#define GLCP_ALGORITHMS_SORTER_H

#include "base/context.h"

struct sorter {
    const char *name;
    const char *summary;
};

/* The registry, the default first: NULL past its end. */
const struct sorter *sorter_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct sorter *find_sorter(struct context *ctx, const char *name);

#endif
