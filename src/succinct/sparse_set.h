/* Sorted 64-bit keys, repeats allowed, in about six bytes each. A table leads from a key's high
 * bits to a bucket of a few, which keeps their low 32. */
#ifndef GLCP_SUCCINCT_SPARSE_SET_H
#define GLCP_SUCCINCT_SPARSE_SET_H

#include "base/context.h"
#include "succinct/bits.h"

/* All zero is safe to free. */
struct sparse_set {
    uint32_t count, shift;
    uint64_t buckets;
    uint32_t *before; /* by bucket, and then `count` */
    uint32_t *lows;
};

/* The sizes of a set of `count` keys from 0 to `largest`, without its arrays. */
struct sparse_set sparse_set_shape(uint64_t largest, uint32_t count);

/* Put each key at its place in the order, and then call sparse_set_finish. */
bool sparse_set_create(struct context *ctx, uint64_t largest, uint32_t count,
                       struct sparse_set *set);
void sparse_set_finish(const struct sparse_set *set);
void sparse_set_free(struct context *ctx, struct sparse_set *set);

static inline void sparse_set_put(const struct sparse_set *set, uint32_t place, uint64_t key)
{
    set->lows[place] = (uint32_t)key;
    set->before[(key >> set->shift) + 1]++;
}

/* The number of smaller keys, for a key up to the largest. */
ALWAYS_INLINE uint32_t sparse_rank(const struct sparse_set *set, uint64_t key)
{
    uint32_t low = set->before[key >> set->shift];
    for (uint32_t high = set->before[(key >> set->shift) + 1]; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        const bool is_less = set->lows[middle] < (uint32_t)key;
        low = is_less ? middle + 1 : low;
        high = is_less ? high : middle;
    }
    return low;
}

#endif
