/* The steps of a BWT (LF): from a row to that of its symbol followed by its suffix. The tables hold
 * ranks alone, so they serve for any terminator and order. */
#ifndef GLCP_FORMATS_INDEXES_BWT_STEPS_H
#define GLCP_FORMATS_INDEXES_BWT_STEPS_H

#include "base/context.h"
#include "succinct/bits.h"

enum { COMMON_SYMBOLS = 4, RANK_BLOCK = 1 << 16 };

/* 64 rows in a cache line: those that have each of the commonest symbols, and the earlier ones. */
struct rank_line {
    uint64_t has[COMMON_SYMBOLS];
    uint64_t before[COMMON_SYMBOLS];
};

/* Any symbols, each with its rank in its block. */
struct rank_list {
    struct ranked_symbol {
        uint8_t symbol;
        uint16_t rank;
    } __attribute__((packed)) * items;
    uint64_t (*before)[256 + 8]; /* each block; the padding spreads them over the cache's sets */
};

/* All zero is safe to free. */
struct bwt_steps {
    uint64_t size;
    uint64_t counts[256];
    uint8_t common[COMMON_SYMBOLS];
    struct rank_line *lines; /* NULL if four symbols do not make up most rows */
    struct rank_list list;   /* of the rows that no line has */
};

/* The symbols start on a cache line, and have one to spare. A byte that `may_end` a string is never
 * a common one. A row takes a byte in the lines, and three in the list. */
bool bwt_steps_create(struct context *ctx, const uint8_t *symbols, uint64_t size,
                      const bool may_end[256], struct bwt_steps *steps);
void bwt_steps_free(struct context *ctx, struct bwt_steps *steps);

/* How many rows before this one have the common symbol c. `row` may be the size. */
ALWAYS_INLINE uint64_t common_rank(const struct rank_line *lines, uint64_t row, size_t c)
{
    const struct rank_line *const line = &lines[row / 64];
    return line->before[c] + count_ones(line->has[c] & bits_below(row % 64));
}

ALWAYS_INLINE uint64_t place_in_list(const struct rank_line *lines, uint64_t row)
{
    uint64_t place = row;
    for (size_t c = 0; c < COMMON_SYMBOLS; c++)
        place -= common_rank(lines, row, c);
    return place;
}

ALWAYS_INLINE uint64_t listed_rank(struct rank_list list, uint64_t place)
{
    return list.before[place / RANK_BLOCK][list.items[place].symbol] + list.items[place].rank;
}

#endif
