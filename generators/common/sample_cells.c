#include "common/sample_cells.h"
#include "base/memory.h"
#include "base/random.h"
#include "succinct/bits.h"
#include "succinct/radix_sort.h"

/* With at least one cell in this many taken, it is faster to ask each cell than to sort. */
enum { DENSE = 16 };

static uint64_t random_cell(struct random *random, uint64_t cells)
{
    if (cells <= UINT32_MAX)
        return random_below(random, (uint32_t)cells);
    for (;;) {
        const uint64_t cell = random_next(random) >> (64 - bit_width(cells));
        if (cell < cells)
            return cell;
    }
}

static void ask_each_cell(struct random *random, uint64_t cells, uint32_t count, uint64_t *sample)
{
    for (uint64_t cell = 0, taken = 0; taken < count; cell++) {
        sample[taken] = cell;
        taken += random_cell(random, cells - cell) < count - taken;
    }
}

/* Sorts the new draws and merges them into the `*taken` cells so far, dropping repeats. */
static bool merge_draws(struct context *ctx, uint32_t count, uint32_t *taken, uint64_t *sample)
{
    const uint32_t draws = count - *taken;
    struct keyed *const sorted = sort_keys(ctx, sample + *taken, draws);
    if (sorted == NULL)
        return false;
    for (uint32_t i = *taken, j = draws; j > 0;) {
        const uint32_t place = i + j - 1;
        sample[place] = i > 0 && sample[i - 1] > sorted[j - 1].key ? sample[--i] : sorted[--j].key;
    }
    release(ctx, sorted);
    *taken = 1;
    for (uint32_t i = 1; i < count; i++)
        if (sample[i] != sample[*taken - 1])
            sample[(*taken)++] = sample[i];
    return true;
}

uint64_t *sample_cells(struct context *ctx, struct random *random, uint64_t cells, uint32_t count,
                       uint64_t stride)
{
    uint64_t *sample;
    if (!ALLOCATE(ctx, sample, count))
        return NULL;
    if (stride == 0 && count >= cells / DENSE) {
        ask_each_cell(random, cells, count, sample);
        return sample;
    }
    uint32_t taken = 0;
    for (uint64_t start = 0; stride > 0 && start < cells; start += stride)
        sample[taken++] = start + random_cell(random, stride);
    while (sample != NULL && taken < count) {
        for (uint32_t i = taken; i < count; i++)
            sample[i] = random_cell(random, cells);
        if (!merge_draws(ctx, count, &taken, sample))
            RELEASE(ctx, sample);
    }
    return sample;
}
