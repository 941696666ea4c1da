#include "graph/lcp_array.h"

#include "base/memory.h"
#include "succinct/bits.h"

#include <string.h>

bool lcp_array_create(struct context *ctx, uint64_t count, struct lcp_array *array)
{
    *array = (struct lcp_array){.count = count, .width = 1};
    array->cells = allocate_room(ctx, (count / 64 + 1) * 64, sizeof(uint32_t));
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

bool refuse_long_value(struct context *ctx)
{
    return fail(ctx, GLCP_ERROR_LIMIT,
                "two strings share %u symbols or more, which is past the limit", LCP_TOO_LONG);
}

static void read_plain(const struct lcp_array *array, uint64_t begin, uint32_t count,
                       uint32_t *values)
{
    const char *const cells = (const char *)array->cells + begin * array->width;
    if (array->width == 1)
        read_cells(cells, 1, count, values);
    else if (array->width == 2)
        read_cells(cells, 2, count, values);
    else
        read_cells(cells, 4, count, values);
}

static void read_with_repeats(const struct lcp_array *array, uint64_t begin, uint32_t count,
                              uint32_t *values)
{
    const struct repeats *const repeats = array->repeats;
    struct repeats_before next = repeats->chunks[begin / LCP_CHUNK];
    bool was_repeat = begin > 0 && bit_at(repeats->is_repeat, begin - 1);
    for (uint32_t done = 0; done < count; done += 64) {
        const uint32_t size = min_u32(64, count - done);
        const uint64_t bits = repeats->is_repeat[(begin + done) / 64];
        if (bits == 0) {
            read_plain(array, next.strings, size, values + done);
            next.strings += size;
            was_repeat = false;
            continue;
        }
        /* Both kinds of value are put in one list, so that no branch asks for the kind. */
        const uint64_t firsts = bits & ~(bits << 1 | was_repeat);
        const uint32_t strings = size - count_ones(bits);
        uint32_t both[64 + 1];
        read_plain(array, next.strings, strings, both);
        memcpy(both + strings + !was_repeat, repeats->lengths + next.ties - was_repeat,
               (count_ones(firsts) + was_repeat) * sizeof *both);
        for (uint32_t i = 0, string = 0, tie = strings; i < size; i++) {
            const uint32_t is_repeat = bits >> i & 1;
            tie += firsts >> i & 1;
            values[done + i] = both[string ^ ((string ^ tie) & -is_repeat)];
            string += is_repeat ^ 1;
        }
        next.strings += strings;
        next.ties += count_ones(firsts);
        was_repeat = bits >> 63;
    }
}

uint32_t lcp_array_read(const struct lcp_array *array, uint64_t begin, uint32_t *values)
{
    const uint32_t count = (uint32_t)min_u64(array->count - begin, LCP_CHUNK);
    (array->repeats != NULL ? read_with_repeats : read_plain)(array, begin, count, values);
    return count;
}

uint32_t lcp_array_largest(const struct lcp_array *array)
{
    if (array->width == 1 && array->repeats == NULL) {
        const uint8_t *const cells = array->cells;
        uint8_t largest = 0;
        for (uint64_t i = 0; i < array->count; i++)
            largest = (uint8_t)(cells[i] - 1) > largest ? (uint8_t)(cells[i] - 1) : largest;
        return largest == UINT8_MAX ? LCP_INFINITE : largest;
    }
    uint32_t largest = 0;
    for (uint64_t begin = 0; begin < array->count; begin += LCP_CHUNK) {
        uint32_t values[LCP_CHUNK];
        for (uint32_t i = 0, count = lcp_array_read(array, begin, values); i < count; i++)
            largest = max_u32(largest, values[i]);
    }
    return largest;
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

bool lcp_array_spell_out(struct context *ctx, const struct lcp_array *array,
                         struct lcp_array *plain)
{
    if (!lcp_array_create(ctx, array->count, plain))
        return false;
    plain->width = sizeof(uint32_t);
    for (uint64_t begin = 0; begin < array->count; begin += LCP_CHUNK) {
        uint32_t values[LCP_CHUNK];
        const uint32_t count = lcp_array_read(array, begin, values);
        write_cells((uint32_t *)plain->cells + begin, sizeof(uint32_t), count, values);
    }
    return true;
}
