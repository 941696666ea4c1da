/* An LCP array in as few bytes per value as its values have needed so far: 1, 2 or 4.
 *
 * Step 2 writes at random places, so a narrow array is faster as well as smaller. Room for 4 bytes
 * is set aside at the start; the system provides only the pages that are touched. */
#ifndef GLCP_GRAPH_LCP_ARRAY_H
#define GLCP_GRAPH_LCP_ARRAY_H

#include "base/context.h"
#include "base/cpu.h"
#include "graph/repeats.h"

#define LCP_INFINITE UINT32_MAX

/* Values have 32 bits, however many there are. This one and all larger are refused. */
#define LCP_TOO_LONG (UINT32_MAX - 1)
bool refuse_long_value(struct context *ctx);

/* A cell holds its value plus 1, so the zeros of fresh memory are infinite. All zero is safe to
 * free. The cells reach to a multiple of 64. */
struct lcp_array {
    void *cells;
    uint64_t count;
    uint32_t width;
    /* If not NULL, this is LCP_G and the cells hold LCP*. Only lcp_array_read may read it then. */
    const struct repeats *repeats;
    uint32_t bound; /* above all values, where the input states one; else 0 */
};

/* Every value infinite. */
bool lcp_array_create(struct context *ctx, uint64_t count, struct lcp_array *array);
void lcp_array_free(struct context *ctx, struct lcp_array *array);

void lcp_array_widen(struct lcp_array *array, uint32_t width);

/* Widens the array, if need be, so that a finite `value` can be set. */
static inline void lcp_array_admit(struct lcp_array *array, uint32_t value)
{
    const uint32_t width = value < UINT8_MAX ? 1 : value < UINT16_MAX ? 2 : 4;
    if (width > array->width)
        lcp_array_widen(array, width);
}

ALWAYS_INLINE void lcp_array_set(struct lcp_array array, uint64_t index, uint32_t value)
{
    if (array.width == 1)
        ((uint8_t *)array.cells)[index] = (uint8_t)(value + 1);
    else if (array.width == 2)
        ((uint16_t *)array.cells)[index] = (uint16_t)(value + 1);
    else
        ((uint32_t *)array.cells)[index] = value + 1;
}

ALWAYS_INLINE uint32_t lcp_array_at(struct lcp_array array, uint64_t index)
{
    if (array.width == 1)
        return ((const uint8_t *)array.cells)[index] - 1U;
    if (array.width == 2)
        return ((const uint16_t *)array.cells)[index] - 1U;
    return ((const uint32_t *)array.cells)[index] - 1U;
}

/* Harmless for an array that is all zero. */
ALWAYS_INLINE void lcp_array_prefetch(struct lcp_array array, uint64_t index)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr): adding to a null pointer would be undefined
    __builtin_prefetch((const void *)((uintptr_t)array.cells + index * array.width), 1);
}

/* A value in 64 bits, where infinity is all ones too. */
static inline uint64_t lcp_widened(uint32_t value)
{
    return value == LCP_INFINITE ? UINT64_MAX : value;
}

struct lcp_pair {
    uint64_t index;
    uint32_t value;
};

/* To stop the algorithm it leaves an error in the context and returns false. */
typedef bool pair_receiver(void *user, const struct lcp_pair *pairs, size_t count);

/* Copies up to LCP_CHUNK values from `begin`, a multiple of that, on, and gives their number. */
uint32_t lcp_array_read(const struct lcp_array *array, uint64_t begin, uint32_t *values);

/* Of all values, so infinite if one is. */
uint32_t lcp_array_largest(const struct lcp_array *array);

/* Makes an array with repeats a plain one. */
bool lcp_array_spell_out(struct context *ctx, const struct lcp_array *array,
                         struct lcp_array *plain);

#endif
