#include "graph/repeats.h"

#include "base/memory.h"
#include "succinct/bits.h"

bool repeats_create(struct context *ctx, uint64_t count, uint64_t ties, struct repeats *repeats)
{
    repeats->count = count;
    return ALLOCATE(ctx, repeats->is_repeat, words_for(count)) &&
           ALLOCATE(ctx, repeats->lengths, ties) &&
           ALLOCATE(ctx, repeats->chunks, count / LCP_CHUNK + 1);
}

void repeats_index(struct repeats *repeats)
{
    struct repeats_before before = {0};
    uint64_t carry = 0;
    for (size_t w = 0; w <= repeats->count / 64; w++) {
        const uint64_t bits = repeats->is_repeat[w];
        if (w % (LCP_CHUNK / 64) == 0)
            repeats->chunks[w / (LCP_CHUNK / 64)] = before;
        before.strings += bits == 0 ? 64 : count_ones(~bits);
        before.ties += bits == 0 ? 0 : count_ones(bits & ~(bits << 1 | carry));
        carry = bits >> 63;
    }
}

void repeats_free(struct context *ctx, struct repeats *repeats)
{
    release(ctx, repeats->is_repeat);
    release(ctx, repeats->lengths);
    release(ctx, repeats->chunks);
    *repeats = (struct repeats){0};
}
