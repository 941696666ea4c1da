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

struct summary summarize_array(struct context *ctx, const struct lcp_array *array)
{
    uint32_t largest = 0;
    uint64_t checksum = 0;
#pragma omp parallel for schedule(static) reduction(max : largest) reduction(+ : checksum)         \
    num_threads(team_size(ctx, array->count >= 4 * ctx->threads_from))
    for (uint64_t begin = 0; begin < array->count; begin += LCP_CHUNK) {
        struct summing summing = {.array = array, .begin = begin};
        CHOOSE_TWIN(ctx, add_chunk)(&summing);
        largest = max_u32(largest, summing.summary.largest);
        checksum += summing.summary.checksum;
    }
    return (struct summary){largest, checksum};
}
