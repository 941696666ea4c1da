#include "pipeline/summary.h"

#include "base/threads.h"
#include "succinct/word_kernels.h"

struct summing {
    const struct lcp_array *array;
    uint64_t begin;
    struct summary summary;
};

/* The terms' last factor is taken out of their sum, and the first product split into the index's
 * share, which grows by a step, and the value's. The compiler makes vector code of what is left. */
ALWAYS_INLINE void add_chunk(bool vector, struct summing *summing)
{
    (void)vector;
    uint32_t values[LCP_CHUNK];
    const uint32_t count = lcp_array_read(summing->array, summing->begin, values);
    const uint32_t high = (uint32_t)(summing->begin >> 32);
    uint64_t of_index = ((summing->begin << 32) + 1) * CHECKSUM_FIRST;
    uint64_t sum = 0;
    uint32_t above = 1;
    for (uint32_t i = 0; i < count; i++, of_index += CHECKSUM_FIRST << 32) {
        sum += checksum_folded(of_index + (values[i] ^ high) * CHECKSUM_FIRST);
        above = max_u32(above, values[i] + 1);
    }
    summing->summary = (struct summary){above - 1, sum * CHECKSUM_LAST};
}
DEFINE_TWINS(add_chunk, struct summing)

struct totals {
    const struct context *ctx;
    const struct lcp_array *array;
    struct summary of_member[MAX_THREADS];
};

static struct summary joined(struct summary a, struct summary b)
{
    return (struct summary){max_u32(a.largest, b.largest), a.checksum + b.checksum};
}

static void add_chunks(void *job, struct piece piece)
{
    struct totals *const totals = job;
    struct summary sum = totals->of_member[piece.member];
    for (uint64_t begin = piece.begin; begin < piece.end; begin += LCP_CHUNK) {
        struct summing summing = {.array = totals->array, .begin = begin};
        CHOOSE_TWIN(totals->ctx, add_chunk)(&summing);
        sum = joined(sum, summing.summary);
    }
    totals->of_member[piece.member] = sum;
}

struct summary summarize_array(struct context *ctx, const struct lcp_array *array)
{
    struct totals totals = {.ctx = ctx, .array = array};
    const bool is_large = array->count >= 4 * ctx->threads_from;
    team_for(ctx, array->count, is_large ? 64 * (uint64_t)LCP_CHUNK : array->count, add_chunks,
             &totals);
    struct summary sum = {0};
    for (uint32_t member = 0; member < team_limit(ctx); member++)
        sum = joined(sum, totals.of_member[member]);
    return sum;
}
