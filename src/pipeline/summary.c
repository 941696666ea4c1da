#include "pipeline/summary.h"

struct summary summarize_array(const struct context *ctx, const struct lcp_array *array)
{
    uint32_t largest = 0;
    uint64_t checksum = 0;
#pragma omp parallel for reduction(max : largest) reduction(+ : checksum) num_threads(ctx->threads) if (array->count > 1 << 18)
    for (uint64_t begin = 0; begin < array->count; begin += LCP_CHUNK) {
        uint32_t values[LCP_CHUNK];
        const uint32_t count = lcp_array_read(array, begin, values);
        struct summary summary = {.largest = largest};
        for (uint32_t i = 0; i < count; i++)
            summary_add(&summary, (uint32_t)begin + i, values[i]);
        largest = summary.largest;
        checksum += summary.checksum;
    }
    return (struct summary){largest, checksum};
}
