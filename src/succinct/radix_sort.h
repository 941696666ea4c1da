/* Sorting by 64-bit keys, in time linear in their number. */
#ifndef GLCP_SUCCINCT_RADIX_SORT_H
#define GLCP_SUCCINCT_RADIX_SORT_H

#include "base/context.h"

struct __attribute__((packed, aligned(4))) keyed {
    uint64_t key;
    uint32_t index;
};

/* A new array of the keys in ascending order, each with its index; equal keys by their indexes. */
struct keyed *sort_keys(struct context *ctx, const uint64_t *keys, uint32_t count);

/* In place, for lists that are nearly always short. */
void sort_few(uint64_t *keys, size_t count);

/* Sorts the keys and drops their repeats, lowering `count`. */
bool sort_distinct(struct context *ctx, uint64_t *keys, size_t *count);

#endif
