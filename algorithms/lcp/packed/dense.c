#include "lcp/packed/dense.h"

void move_to_bits(struct bucket *list, uint64_t *bits)
{
    for (size_t i = 0; i < bucket_size(list); i++)
        set_bit(bits, list->items[i]);
    list->next = list->items;
}

/* Most candidates of a dense level are seen already, and would pass for a dense level again. */
static bool move_to_list(struct context *ctx, uint64_t *bits, size_t words, struct seen_words seen,
                         struct bucket *list)
{
    size_t count = 0;
    for (size_t i = 0; i < words; i++)
        if (bits[i] != 0)
            count += count_ones(bits[i] &= ~seen.first[i * seen.stride]);
    if (!bucket_reserve(ctx, list, count))
        return false;
    for (size_t i = 0; i < words; i++)
        for (uint64_t word = bits[i]; word != 0; word &= word - 1)
            *list->next++ = (position)(64 * i) + lowest_one(word);
    return true;
}

/* Without an array, the candidates that got a value are left in place for this. */
static bool stream_values(const struct sweep *sweep, size_t words)
{
    for (size_t i = 0; i < words; i++)
        for (uint64_t *word = &sweep->candidates[i]; *word != 0; *word &= *word - 1)
            if (!sink_put(sweep->task->sink, (position)(64 * i) + lowest_one(*word), sweep->value))
                return false;
    return true;
}

/* The lists and the bit vectors are not held at once for longer than it takes to change over. */
bool sweep_dense_levels(struct sweep *sweep, dense_level_function *level, size_t smallest,
                        struct seen_words seen)
{
    struct context *const ctx = sweep->task->ctx;
    const size_t words = words_for(sweep->task->sink->nodes);
    sweep_free_buckets(sweep);
    bool ok = ALLOCATE(ctx, sweep->candidates, words);
    if (ok)
        move_to_bits(&sweep->level, sweep->candidates);
    bucket_free(ctx, &sweep->level);
    ok = ok && ALLOCATE(ctx, sweep->targets, words);
    for (bool goes_on = true; ok && goes_on; sweep->value++) {
        size_t settled = 0;
        ok = level(sweep, &settled) && (sweep->array.cells != NULL || stream_values(sweep, words));
        goes_on = settled > 0 && is_dense(sweep, settled, smallest);
        sweep->last_size = settled;
        uint64_t *const cleared = sweep->candidates;
        sweep->candidates = sweep->targets;
        sweep->targets = cleared;
    }
    RELEASE(ctx, sweep->targets);
    ok = ok && move_to_list(ctx, sweep->candidates, words, seen, &sweep->level);
    sweep->has_peaked = true;
    RELEASE(ctx, sweep->candidates);
    return ok;
}
