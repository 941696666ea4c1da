/* Levels of the mask layout as bit vectors: all the stabs of a line at once, in a few operations a
 * label. Most values of a genome lie in a dozen such levels. */
#include "stabbing/mask_lines.h"

/* The layout of a sweep, while its levels are dense. */
struct dense_levels {
    const struct mask_lines *layout;
    uint64_t *current; /* the candidates; afterwards, those that got a value */
    uint64_t *next;
};

/* The edges of `mask` whose bridges contain one of `positions`: for each position, the first edge
 * from it on. An addition carries the position's bit there, or out of the word. */
ALWAYS_INLINE uint64_t bridge_ends(uint64_t mask, uint64_t positions, bool *beyond)
{
    uint64_t sum;
    *beyond = __builtin_add_overflow(~mask, positions & ~mask, &sum);
    return (sum | positions) & mask;
}

/* A share's targets of one label are one stretch of the next level. Only the words at the two ends
 * of that can also be another thread's. */
struct stretch {
    size_t first_word, last_word;
};

ALWAYS_INLINE void add_targets(uint64_t *level, struct stretch own, size_t word, uint64_t bits)
{
    if (word > own.first_word && word < own.last_word)
        level[word] |= bits;
    else if (bits != 0)
        __atomic_fetch_or(&level[word], bits, __ATOMIC_RELAXED);
}

ALWAYS_INLINE void store_values(bool vector, struct lcp_array array, size_t line,
                                uint64_t positions, uint32_t value)
{
    if (array.width == 1)
        TWIN(vector, fill_bytes, (uint8_t *)array.cells + 64 * line, positions,
             (uint8_t)(value + 1));
    else if (array.cells != NULL)
        for (; positions != 0; positions &= positions - 1)
            lcp_array_set(array, (uint32_t)(64 * line) + lowest_one(positions), value);
}

/* One position for each gap between rare edges that is stabbed for the first time in this line. */
ALWAYS_INLINE void note_rare(struct share *share, size_t line, uint64_t mask, uint64_t positions,
                             uint64_t seen)
{
    bool beyond;
    bool beyond_before;
    uint64_t ends =
        bridge_ends(mask, positions, &beyond) & ~bridge_ends(mask, seen, &beyond_before);
    for (; ends != 0; ends &= ends - 1)
        share_push(share, RARE, (uint32_t)(64 * line) + lowest_one(ends), true);
    if (beyond && !beyond_before)
        share_push(share, RARE, (uint32_t)(64 * line) + highest_one(positions), true);
}

ALWAYS_INLINE void stab_lines(bool vector, struct share *share)
{
    const struct sweep *const sweep = share->sweep;
    const struct dense_levels dense = *(const struct dense_levels *)sweep->layout;
    struct mask_line *const lines = dense.layout->lines;
    const uint32_t mask_count = dense.layout->mask_count;
    const bool has_rare = dense.layout->rare.count > 0;
    const struct lcp_array array = sweep->array;
    const uint32_t value = sweep->value;
    struct stretch own[MASKS];
    for (uint32_t k = 0; k < MASKS; k++)
        own[k] = (struct stretch){lines[share->begin].first_target[k] / 64,
                                  lines[share->end].first_target[k] / 64};
    size_t settled = 0;
    uint64_t steps = 0;
    for (size_t i = share->begin, end = share->end; i < end; i++) {
        struct mask_line *const line = &lines[i];
        const uint64_t seen = line->seen;
        const uint64_t positions = dense.current[i] & ~seen;
        dense.current[i] = array.cells == NULL ? positions : 0;
        if (positions == 0)
            continue;
        line->seen = seen | positions;
        settled += count_ones(positions);
        store_values(vector, array, i, positions, value);
        for (uint32_t k = 0; k < mask_count; k++) {
            const uint64_t mask = line->masks[k];
            bool beyond;
            const uint64_t ends = bridge_ends(mask, positions, &beyond);
            /* A carry out of the word means a mask of fewer than 64 edges. */
            const uint64_t targets =
                TWIN(vector, extract_bits, ends, mask) | (uint64_t)beyond << count_ones(mask) % 64;
            const uint32_t first = line->first_target[k];
            add_targets(dense.next, own[k], first / 64, targets << first % 64);
            add_targets(dense.next, own[k], first / 64 + 1, targets >> 1 >> (63 - first % 64));
            steps += count_ones(targets);
        }
        if (has_rare)
            note_rare(share, i, line->masks[RARE], positions, seen);
    }
    share->settled = settled;
    share->forward_steps = steps;
}
DEFINE_TWINS(stab_lines, struct share)

static void move_to_bits(struct bucket *list, uint64_t *bits)
{
    for (size_t i = 0; i < bucket_size(list); i++)
        set_bit(bits, list->items[i]);
    list->next = list->items;
}

static bool stream_values(const struct sweep *sweep, const struct dense_levels *dense)
{
    for (size_t i = 0; i < dense->layout->line_count; i++)
        for (uint64_t *word = &dense->current[i]; *word != 0; *word &= *word - 1)
            if (!sink_put(sweep->task->sink, (uint32_t)(64 * i) + lowest_one(*word), sweep->value))
                return false;
    return true;
}

static bool move_to_list(struct context *ctx, const struct dense_levels *dense, struct bucket *list)
{
    for (size_t i = 0; i < dense->layout->line_count; i++) {
        uint64_t word =
            dense->current[i] == 0 ? 0 : dense->current[i] & ~dense->layout->lines[i].seen;
        if (list->end - list->next < 64 && !bucket_reserve(ctx, list, 64))
            return false;
        for (; word != 0; word &= word - 1)
            *list->next++ = (uint32_t)(64 * i) + lowest_one(word);
    }
    return true;
}

static bool run_level(struct sweep *sweep, struct dense_levels *dense, size_t *settled)
{
    void *const layout = sweep->layout;
    sweep_cut(sweep, dense->layout->line_count);
    sweep->layout = dense;
    bool ok = sweep_run_shares(sweep, CHOOSE_TWIN(sweep->task->ctx, stab_lines), settled);
    sweep->layout = layout;
    ok = ok && (sweep->array.cells != NULL || stream_values(sweep, dense)) &&
         mask_lines_stab_rare(sweep);
    move_to_bits(&sweep->shares[0].buckets[RARE_TARGETS], dense->next);
    uint64_t *const cleared = dense->current;
    dense->current = dense->next;
    dense->next = cleared;
    sweep->value++;
    return ok;
}

/* The lists and the bit vectors are not held at once for longer than it takes to change over. */
bool mask_lines_run_dense(struct sweep *sweep)
{
    struct context *const ctx = sweep->task->ctx;
    struct dense_levels dense = {.layout = sweep->layout};
    const size_t words = dense.layout->line_count + 1;
    for (uint32_t s = 0; s < ctx->threads; s++)
        for (uint32_t k = 0; k < MASKS; k++)
            bucket_free(ctx, &sweep->shares[s].buckets[k]);
    bool ok = ALLOCATE(ctx, dense.current, words);
    if (ok)
        move_to_bits(&sweep->level, dense.current);
    bucket_free(ctx, &sweep->level);
    ok = ok && ALLOCATE(ctx, dense.next, words);
    for (size_t settled = SIZE_MAX; ok && settled >= dense_level_size(dense.layout);)
        ok = run_level(sweep, &dense, &settled);
    release(ctx, dense.next);
    ok = ok && bucket_reserve(ctx, &sweep->level, 64) && move_to_list(ctx, &dense, &sweep->level);
    release(ctx, dense.current);
    return ok;
}
