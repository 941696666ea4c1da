#include "graph/lcp_array.h"

#include "base/memory.h"
#include "succinct/bits.h"

bool lcp_array_create(struct context *ctx, uint32_t count, struct lcp_array *array)
{
    *array = (struct lcp_array){.count = count, .width = 1};
    array->cells = allocate(ctx, ((size_t)count / 64 + 1) * 64, sizeof(uint32_t));
    return array->cells != NULL;
}

void lcp_array_free(struct context *ctx, struct lcp_array *array)
{
    release(ctx, array->cells);
    *array = (struct lcp_array){0};
}

/* Each width gets a loop of its own, which the compiler turns into vector code. */
ALWAYS_INLINE void read_cells(const void *cells, uint32_t width, uint32_t count,
                              uint32_t *restrict values)
{
    const struct lcp_array array = {.cells = (void *)cells, .width = width};
    for (uint32_t i = 0; i < count; i++)
        values[i] = lcp_array_at(array, i);
}

ALWAYS_INLINE void write_cells(void *cells, uint32_t width, uint32_t count,
                               const uint32_t *restrict values)
{
    const struct lcp_array array = {.cells = cells, .width = width};
    for (uint32_t i = 0; i < count; i++)
        lcp_array_set(array, i, values[i]);
}

uint32_t lcp_array_read(const struct lcp_array *array, uint64_t begin, uint32_t *values)
{
    const uint32_t count = (uint32_t)min_u64(array->count - begin, LCP_CHUNK);
    const char *const cells = (const char *)array->cells + begin * array->width;
    if (array->width == 1)
        read_cells(cells, 1, count, values);
    else if (array->width == 2)
        read_cells(cells, 2, count, values);
    else
        read_cells(cells, 4, count, values);
    return count;
}

/* In place and from the end, so that no cell is overwritten before it is read. */
void lcp_array_widen(struct lcp_array *array, uint32_t width)
{
    uint32_t values[LCP_CHUNK];
    for (uint64_t chunk = array->count / LCP_CHUNK + 1; chunk-- > 0;) {
        const uint32_t count = lcp_array_read(array, chunk * LCP_CHUNK, values);
        char *const cells = (char *)array->cells + chunk * LCP_CHUNK * width;
        if (width == 2)
            write_cells(cells, 2, count, values);
        else
            write_cells(cells, 4, count, values);
    }
    array->width = width;
}
