/* Sorting of 64-bit keys in linear time. */
#ifndef GLCP_FORMATS_KEY_SORT_H
#define GLCP_FORMATS_KEY_SORT_H

#include "base/context.h"

/* Sorts the keys and drops their repeats, lowering `count`. */
bool sort_distinct(struct context *ctx, uint64_t *keys, size_t *count);

#endif
