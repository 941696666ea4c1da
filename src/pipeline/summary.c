#include "pipeline/summary.h"

#include "succinct/word_kernels.h"

struct summing {
    const struct lcp_array *array;
    struct summary summary;
};

/* Plain enough for the compiler to make vector code of. */
ALWAYS_INLINE void add_values(bool vector, struct summing *summing)
{
    (void)vector;
    struct summary summary = {0};
    for (uint64_t begin = 0; begin < summing->array->count; begin += LCP_CHUNK) {
        uint32_t values[LCP_CHUNK];
        const uint32_t count = lcp_array_read(summing->array, begin, values);
        for (uint32_t i = 0; i < count; i++)
            summary_add(&summary, begin + i, values[i]);
    }
    summing->summary = summary;
}
DEFINE_TWINS(add_values, struct summing)

struct summary summarize_array(const struct context *ctx, const struct lcp_array *array)
{
    struct summing summing = {.array = array};
    CHOOSE_TWIN(ctx, add_values)(&summing);
    return summing.summary;
}
