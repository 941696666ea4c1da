/* An LCP array that tells what any two strings share, and which strings share a prefix.
 *
 * A value takes a byte, and the long ones a packed field besides. A question about a prefix of up
 * to 255 symbols never reads those. */
#ifndef GLCP_INDEX_LCP_TABLE_H
#define GLCP_INDEX_LCP_TABLE_H

#include "graph/lcp_array.h"
#include "succinct/min_tree.h"
#include "succinct/packed.h"
#include "succinct/wavelet_tree.h"

/* All zero is safe to free. Value i lies between the strings i - 1 and i. */
struct lcp_table {
    uint32_t count, long_count;
    uint8_t *bytes;         /* UINT8_MAX for a long value; zeros to the end of the last block */
    uint32_t *longs_before; /* by block */
    struct packed longs;    /* each plus 1, so that infinity is 0 */
    struct min_tree tree;
};

bool lcp_table_build(struct context *ctx, const struct lcp_array *array, struct lcp_table *table);
void lcp_table_free(struct context *ctx, struct lcp_table *table);

uint32_t lcp_table_long(const struct lcp_table *table, uint32_t i);

/* Value i, or `cap` if that is less. */
ALWAYS_INLINE uint32_t lcp_table_at(const struct lcp_table *table, uint32_t i, uint32_t cap)
{
    const uint32_t byte = table->bytes[i];
    return min_u32(cap <= UINT8_MAX || byte < UINT8_MAX ? byte : lcp_table_long(table, i), cap);
}

/* What two strings share, or `cap` if that is less. A string shares `cap` with itself. */
uint32_t strings_share(const struct lcp_table *table, uint32_t a, uint32_t b, uint32_t cap);

/* The strings that share `length` symbols with this one. */
struct range strings_sharing(const struct lcp_table *table, uint32_t string, uint32_t length);

#endif
