#include "index/lcp_table.h"

#include "succinct/bit_writer.h"

/* Fills in all but the long values, and gives 1 more than the largest finite one. */
static uint32_t take_bytes(const struct lcp_array *array, struct lcp_table *table)
{
    uint32_t values[LCP_CHUNK];
    uint32_t largest = 0;
    for (uint64_t begin = 0; begin <= table->count; begin += LCP_CHUNK) {
        const uint32_t size = begin < table->count ? lcp_array_read(array, begin, values) : 0;
        memset(values + size, 0, (LCP_CHUNK - size) * sizeof *values);
        for (uint32_t first = 0; first <= size && first < LCP_CHUNK; first += MIN_BLOCK) {
            uint8_t *restrict const bytes = table->bytes + begin + first;
            uint32_t least = LCP_INFINITE;
            uint32_t longs = 0;
            for (uint32_t i = 0; i < MIN_BLOCK; i++) {
                const uint32_t value = values[first + i];
                bytes[i] = (uint8_t)min_u32(value, UINT8_MAX);
                least = min_u32(least, value);
                largest = max_u32(largest, value + 1);
                longs += value >= UINT8_MAX;
            }
            table->tree.minima[(begin + first) / MIN_BLOCK] = least;
            table->longs_before[(begin + first) / MIN_BLOCK] = table->long_count;
            table->long_count += longs;
        }
    }
    return largest;
}

static void take_longs(const struct lcp_array *array, const struct lcp_table *table)
{
    uint32_t values[LCP_CHUNK];
    struct bit_writer longs = {table->longs.words, 0};
    for (uint64_t begin = 0; begin < table->count; begin += LCP_CHUNK) {
        const uint32_t size = lcp_array_read(array, begin, values);
        uint32_t kept = 0;
        for (uint32_t i = 0; i < size; i++) {
            const uint32_t value = values[kept] = values[i];
            kept += value >= UINT8_MAX;
        }
        for (uint32_t i = 0; i < kept; i++)
            write_bits(&longs, values[i] + 1, table->longs.width);
    }
}

bool lcp_table_build(struct context *ctx, const struct lcp_array *array, struct lcp_table *table)
{
    *table = (struct lcp_table){.count = (uint32_t)array->count};
    if (!min_tree_create(ctx, table->count, &table->tree) ||
        !ALLOCATE(ctx, table->bytes, (size_t)table->tree.size[0] * MIN_BLOCK) ||
        !ALLOCATE(ctx, table->longs_before, table->tree.size[0]))
        return false;
    const uint32_t largest = take_bytes(array, table);
    min_tree_finish(&table->tree);
    if (!packed_create(ctx, table->long_count, bit_width(largest), &table->longs))
        return false;
    take_longs(array, table);
    return true;
}

void lcp_table_free(struct context *ctx, struct lcp_table *table)
{
    RELEASE(ctx, table->bytes);
    RELEASE(ctx, table->longs_before);
    RELEASE(ctx, table->longs.words);
    RELEASE(ctx, table->tree.minima);
}

uint32_t lcp_table_long(const struct lcp_table *table, uint32_t i)
{
    const uint8_t *const block = table->bytes + i / MIN_BLOCK * MIN_BLOCK;
    uint8_t within = 0;
    /* All in bytes, so that the compiler makes a few vector instructions of it. */
    for (uint8_t k = 0, size = MIN_BLOCK; k < size; k++)
        within = (uint8_t)(within + ((block[k] == UINT8_MAX) & (k < (uint8_t)(i % MIN_BLOCK))));
    const uint32_t rank = table->longs_before[i / MIN_BLOCK] + within;
    return packed_at(table->longs, min_u32(rank, table->long_count)) - 1;
}

static uint32_t least_of(const struct lcp_table *table, uint32_t begin, uint32_t end, uint32_t cap)
{
    uint32_t least = cap;
    for (uint32_t i = begin; i < end; i++)
        least = min_u32(least, table->bytes[i]);
    if (least < UINT8_MAX)
        return least;
    for (uint32_t i = begin; i < end; i++)
        cap = lcp_table_at(table, i, cap);
    return cap;
}

uint32_t strings_share(const struct lcp_table *table, uint32_t a, uint32_t b, uint32_t cap)
{
    const uint32_t begin = min_u32(a, b) + 1;
    const uint32_t end = max_u32(a, b) + 1;
    const uint32_t first = (begin + MIN_BLOCK - 1) / MIN_BLOCK;
    const uint32_t last = end / MIN_BLOCK;
    if (first >= last)
        return least_of(table, begin, end, cap);
    uint32_t entries[MIN_COVER_ROOM];
    for (uint32_t i = min_tree_cover(&table->tree, first, last, entries); i > 0; i--)
        cap = min_u32(cap, table->tree.minima[entries[i - 1]]);
    if (table->tree.minima[first - 1] < cap)
        cap = least_of(table, begin, first * MIN_BLOCK, cap);
    return table->tree.minima[last] < cap ? least_of(table, last * MIN_BLOCK, end, cap) : cap;
}

/* The first value below `bound` from `at` on, up or down, within its block; else NO_BLOCK. */
ALWAYS_INLINE uint32_t border_in_block(const struct lcp_table *table, uint32_t at, bool up,
                                       uint32_t bound)
{
    for (const uint32_t block = at / MIN_BLOCK; at / MIN_BLOCK == block; at = up ? at + 1 : at - 1)
        if (lcp_table_at(table, at, bound) < bound)
            return at;
    return NO_BLOCK;
}

ALWAYS_INLINE uint32_t border(const struct lcp_table *table, uint32_t at, bool up, uint32_t bound)
{
    uint32_t found = border_in_block(table, at, up, bound);
    const uint32_t block =
        found == NO_BLOCK ? min_tree_nearest(&table->tree, at / MIN_BLOCK, up, bound) : NO_BLOCK;
    if (block != NO_BLOCK)
        found = border_in_block(table, block * MIN_BLOCK + (up ? 0 : MIN_BLOCK - 1), up, bound);
    return up ? min_u32(found, table->count) : found == NO_BLOCK ? 0 : found;
}

struct range strings_sharing(const struct lcp_table *table, uint32_t string, uint32_t length)
{
    if (length == 0)
        return (struct range){0, table->count};
    return (struct range){border(table, string, false, length),
                          border(table, string + 1, true, length)};
}
