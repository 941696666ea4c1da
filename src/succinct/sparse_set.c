#include "succinct/sparse_set.h"

#include "base/memory.h"

struct sparse_set sparse_set_shape(uint64_t largest, uint32_t count)
{
    const uint32_t shift = min_u32(bit_width(largest / ((uint64_t)count + 1)) + 1, 32);
    return (struct sparse_set){.count = count, .shift = shift, .buckets = (largest >> shift) + 1};
}

bool sparse_set_create(struct context *ctx, uint64_t largest, uint32_t count,
                       struct sparse_set *set)
{
    *set = sparse_set_shape(largest, count);
    return ALLOCATE(ctx, set->before, set->buckets + 1) && ALLOCATE(ctx, set->lows, count);
}

void sparse_set_finish(const struct sparse_set *set)
{
    for (uint64_t b = 0; b < set->buckets; b++)
        set->before[b + 1] += set->before[b];
}

void sparse_set_free(struct context *ctx, struct sparse_set *set)
{
    RELEASE(ctx, set->before);
    RELEASE(ctx, set->lows);
}
