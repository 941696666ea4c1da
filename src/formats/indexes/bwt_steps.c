#include "formats/indexes/bwt_steps.h"

#include "base/memory.h"
#include "succinct/word_kernels.h"

#include <string.h>

/* Goes by a few thousand rows. False if the others are too many to be worth the lines. */
static bool choose_common(const uint8_t *symbols, const bool may_end[256], struct bwt_steps *steps)
{
    uint32_t counts[256] = {0};
    uint32_t all = 0;
    for (uint64_t row = 0; row < steps->size; row += steps->size / 4096 | 1, all++)
        counts[symbols[row]]++;
    bool is_taken[256];
    memcpy(is_taken, may_end, sizeof is_taken);
    uint32_t rare = all;
    for (size_t c = 0; c < COMMON_SYMBOLS; c++) {
        size_t best = 0;
        for (size_t byte = 1; byte < 256; byte++)
            if (is_taken[best] || (!is_taken[byte] && counts[byte] > counts[best]))
                best = byte;
        steps->common[c] = (uint8_t)best;
        is_taken[best] = true;
        rare -= counts[best];
    }
    return rare <= all / 8;
}

struct filling {
    const uint8_t *symbols;
    struct bwt_steps *steps;
};

/* The rows of the line that starts at this one. */
static inline uint64_t rows_from(uint64_t row, uint64_t size)
{
    return size - row < 64 ? bits_below(size - row) : UINT64_MAX;
}

ALWAYS_INLINE void fill_lines(bool vector, struct filling *filling)
{
    struct bwt_steps *const steps = filling->steps;
    const uint8_t *const symbols = filling->symbols;
    const uint64_t size = steps->size;
    struct rank_line *const lines = steps->lines;
    uint8_t common[COMMON_SYMBOLS];
    memcpy(common, steps->common, sizeof common);
    uint64_t counts[COMMON_SYMBOLS] = {0};
    for (uint64_t row = 0; row <= size; row += 64) {
        for (size_t c = 0; c < COMMON_SYMBOLS; c++) {
            const uint64_t has =
                TWIN(vector, equal_bytes, symbols + row, common[c]) & rows_from(row, size);
            lines[row / 64].has[c] = has;
            lines[row / 64].before[c] = counts[c];
            counts[c] += count_ones(has);
        }
    }
    for (size_t c = 0; c < COMMON_SYMBOLS; c++)
        steps->counts[common[c]] = counts[c];
}
DEFINE_TWINS(fill_lines, struct filling)

static void gather_rare(const uint8_t *symbols, struct bwt_steps *steps)
{
    struct ranked_symbol *next = steps->list.items;
    for (uint64_t row = 0; row < steps->size; row += 64) {
        const uint64_t *const has = steps->lines[row / 64].has;
        for (uint64_t rare = ~(has[0] | has[1] | has[2] | has[3]) & rows_from(row, steps->size);
             rare != 0; rare &= rare - 1)
            next++->symbol = symbols[row + lowest_one(rare)];
    }
}

/* If there are lines, it lists just the rows that they lack. */
static bool make_list(struct context *ctx, const uint8_t *symbols, struct bwt_steps *steps)
{
    struct rank_list *const list = &steps->list;
    const bool has_all = steps->lines == NULL;
    const uint64_t size = has_all ? steps->size : place_in_list(steps->lines, steps->size);
    if (!ALLOCATE(ctx, list->items, size) || !ALLOCATE(ctx, list->before, size / RANK_BLOCK + 1))
        return false;
    if (!has_all)
        gather_rare(symbols, steps);
    struct ranked_symbol *const items = list->items;
    for (uint64_t start = 0; start < size; start += RANK_BLOCK) {
        uint32_t counts[256] = {0};
        for (uint64_t i = start; i < min_u64(start + RANK_BLOCK, size); i++) {
            const uint8_t symbol = has_all ? symbols[i] : items[i].symbol;
            items[i] = (struct ranked_symbol){symbol, (uint16_t)counts[symbol]++};
        }
        memcpy(list->before[start / RANK_BLOCK], steps->counts, sizeof steps->counts);
        for (size_t byte = 0; byte < 256; byte++)
            steps->counts[byte] += counts[byte];
    }
    return true;
}

bool bwt_steps_create(struct context *ctx, const uint8_t *symbols, uint64_t size,
                      const bool may_end[256], struct bwt_steps *steps)
{
    *steps = (struct bwt_steps){.size = size};
    if (choose_common(symbols, may_end, steps)) {
        if (!ALLOCATE(ctx, steps->lines, size / 64 + 1))
            return false;
        CHOOSE_TWIN(ctx, fill_lines)(&(struct filling){symbols, steps});
    }
    return make_list(ctx, symbols, steps);
}

void bwt_steps_free(struct context *ctx, struct bwt_steps *steps)
{
    RELEASE(ctx, steps->lines);
    RELEASE(ctx, steps->list.items);
    RELEASE(ctx, steps->list.before);
}
