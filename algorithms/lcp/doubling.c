/* Prefix doubling with range minima.
 *
 * Before the round for h, the values below h are known, the rest stand at infinity, and `ancestor`
 * leads h steps back. Neighbours that share h symbols then share h more than their ancestors do. */
#include "algorithm.h"

enum { BLOCK = 32, LOOKAHEAD = 16 };

/* Range minima: a sparse table over the minima of blocks; the ends of a range are scanned. */
struct minima {
    const uint32_t *values;
    uint32_t count;
    uint32_t blocks;
    uint32_t *table; /* row k: the minimum of 2^k blocks from each block on */
};

static uint32_t scan_minimum(const uint32_t *values, uint32_t begin, uint32_t end)
{
    uint32_t minimum = LCP_INFINITE;
    for (uint32_t i = begin; i < end; i++)
        minimum = min_u32(minimum, values[i]);
    return minimum;
}

static void minima_refresh(struct minima *minima)
{
    uint32_t *row = minima->table;
    for (uint32_t b = 0; b < minima->blocks; b++)
        row[b] = scan_minimum(minima->values, b * BLOCK, min_u32((b + 1) * BLOCK, minima->count));
    for (uint32_t span = 1; 2 * span <= minima->blocks; span *= 2, row += minima->blocks)
        for (uint32_t b = 0; b + 2 * span <= minima->blocks; b++)
            row[minima->blocks + b] = min_u32(row[b], row[b + span]);
}

static uint32_t range_minimum(const struct minima *minima, uint32_t begin, uint32_t end)
{
    const uint32_t first = (begin + BLOCK - 1) / BLOCK;
    const uint32_t last = end / BLOCK;
    if (first >= last)
        return scan_minimum(minima->values, begin, end);
    const uint32_t k = highest_one(last - first);
    const uint32_t *const row = minima->table + (size_t)k * minima->blocks;
    return min_u32(min_u32(row[first], row[last - (1U << k)]),
                   min_u32(scan_minimum(minima->values, begin, first * BLOCK),
                           scan_minimum(minima->values, last * BLOCK, end)));
}

/* Finds the values from h to 2h - 1. If there are none, there are no larger ones (Lemma 7). */
static bool find_values(const struct minima *minima, const uint32_t *ancestor, uint64_t h,
                        uint32_t *values)
{
    bool found = false;
    for (uint32_t i = 1; i < minima->count; i++) {
        if (i + LOOKAHEAD < minima->count && values[i + LOOKAHEAD] == LCP_INFINITE)
            __builtin_prefetch(&values[ancestor[i + LOOKAHEAD]]);
        if (values[i] != LCP_INFINITE)
            continue;
        const uint32_t shared = range_minimum(minima, ancestor[i - 1] + 1, ancestor[i] + 1);
        if (shared < h && shared != LCP_INFINITE) {
            values[i] = (uint32_t)h + shared;
            found = true;
        }
    }
    return found;
}

static bool run(const struct lcp_task *task)
{
    struct context *const ctx = task->ctx;
    const uint32_t n = task->index->nodes;
    struct minima minima = {.count = n, .blocks = (n + BLOCK - 1) / BLOCK};
    uint32_t *values = NULL;
    uint32_t *doubled = NULL;
    uint32_t *ancestor = fm_parents(ctx, task->index, &task->counters->forward_steps);
    bool ok = ancestor != NULL && ALLOCATE(ctx, values, n) && ALLOCATE(ctx, doubled, n) &&
              ALLOCATE(ctx, minima.table, (size_t)minima.blocks * bit_width(minima.blocks));
    if (ok) {
        minima.values = values;
        for (uint32_t i = 1; i < n; i++)
            values[i] = fm_is_border(task->index, i) ? 0 : LCP_INFINITE;
        minima_refresh(&minima);
        for (uint64_t h = 1; ok && find_values(&minima, ancestor, h, values); h *= 2) {
            uint32_t *const old = ancestor;
            for (uint32_t v = 0; v < n; v++)
                doubled[v] = old[old[v]];
            ancestor = doubled;
            doubled = old;
            minima_refresh(&minima);
            ok = report_progress(ctx, "lcp", 0, 0);
        }
        ok = ok && sink_put_all(task->sink, values);
    }
    release(ctx, ancestor);
    release(ctx, doubled);
    release(ctx, values);
    release(ctx, minima.table);
    return ok;
}

const struct algorithm doubling_algorithm = {
    .name = "doubling",
    .summary = "prefix doubling with range minima",
    .run = run,
};
