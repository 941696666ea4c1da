/* Levels of the mask layout as lists. */
#include "lcp/packed/mask_lines.h"

#include "lcp/packed/dense.h"
#include "lcp/packed/layout.h"

enum { LOOKAHEAD = 32, SMALL_LEVEL = 256, TINY_LEVEL = 4 };

/* Marks a position seen, and gives the kinds of edge, a bit each, whose bridge it may be the first
 * to stab: those that occur in both of its gaps. On an open side the line cannot tell, and the
 * target's own seen bit will decide at the next level. */
ALWAYS_INLINE uint32_t stab(bool vector, struct mask_line *line, uint64_t bit, uint32_t kinds)
{
    const struct gaps gaps = gaps_around(line->seen, bit);
    line->seen |= bit;
    uint32_t left = TWIN(vector, masks_meeting, line->masks, gaps.left);
    uint32_t right = TWIN(vector, masks_meeting, line->masks, gaps.right);
    if (kinds >> RARE != 0) {
        left |= (uint32_t)((line->masks[RARE] & gaps.left) != 0) << RARE;
        right |= (uint32_t)((line->masks[RARE] & gaps.right) != 0) << RARE;
    }
    return (left | -(uint32_t)gaps.left_open) & (right | -(uint32_t)gaps.right_open) & kinds;
}

ALWAYS_INLINE position forward_step(const struct mask_lines *layout, position at, uint32_t kind)
{
    return first_target(layout, at / 64, kind) +
           count_ones(layout->lines[at / 64].masks[kind] & bits_below(at % 64));
}

static uint32_t kinds_in_use(const struct mask_lines *layout)
{
    return (uint32_t)bits_below(layout->mask_count) | (uint32_t)(layout->rare.count > 0) << RARE;
}

ALWAYS_INLINE void prefetch_position(const struct mask_line *lines, struct lcp_array array,
                                     position at)
{
    __builtin_prefetch(&lines[at / 64], 1);
    if (array.cells != NULL)
        lcp_array_prefetch(array, at);
}

ALWAYS_INLINE void stab_share(bool vector, struct share *share)
{
    const struct sweep *const sweep = share->sweep;
    const struct mask_lines layout = *(const struct mask_lines *)sweep->layout;
    struct mask_line *const lines = layout.lines;
    const uint32_t kinds = kinds_in_use(&layout);
    const struct lcp_array array = sweep->array;
    const uint32_t value = sweep->value;
    position *const positions = sweep->level.items + share->begin;
    const size_t count = share->end - share->begin;
    size_t settled = 0;
    uint64_t steps = 0;
    /* A small level is too short to look ahead in, but its targets stay cached for the next. */
    const bool is_small = bucket_size(&sweep->level) < SMALL_LEVEL;
    for (size_t i = 0; !is_small && i < count && i < LOOKAHEAD; i++)
        prefetch_position(lines, array, positions[i]);
    for (size_t i = 0; i < count; i++) {
        if (!is_small && i + LOOKAHEAD < count)
            prefetch_position(lines, array, positions[i + LOOKAHEAD]);
        const position at = positions[i];
        struct mask_line *const line = &lines[at / 64];
        const uint64_t bit = (uint64_t)1 << at % 64;
        if ((line->seen & bit) != 0)
            continue;
        if (array.cells != NULL)
            lcp_array_set(array, at, value);
        else
            positions[settled] = at;
        settled++;
        uint32_t hits = stab(vector, line, bit, kinds);
        if (hits >> RARE != 0)
            share_push(share, RARE, at, true);
        hits &= (uint32_t)bits_below(MASKS);
        steps += count_ones(hits);
        /* Nearly always there is one hit or none, which this takes without a branch. */
        do {
            const uint32_t kind = lowest_one(hits | 1U << (MASKS - 1));
            const position target = forward_step(&layout, at, kind);
            share_push(share, kind, target, hits != 0);
            if (is_small)
                prefetch_position(lines, array, target);
            hits &= hits - 1;
        } while (hits != 0);
    }
    share->settled = settled;
    share->forward_steps = steps;
    share->filled[0] = bits_below(MASKS);
}
DEFINE_TWINS(stab_share, struct share)

/* Levels of a few positions, of which there can be as many as nodes, without buckets or shares.
 * It returns at a larger level, a wider value or a rare bridge. */
ALWAYS_INLINE void stab_tiny_levels(bool vector, struct sweep *sweep)
{
    const struct mask_lines *const layout = sweep->layout;
    struct share *const share = &sweep->shares[0];
    const uint32_t kinds = kinds_in_use(layout);
    const struct lcp_array array = sweep->array;
    const uint32_t too_wide = (uint32_t)bits_below(8 * array.width);
    position *const level = sweep->level.items;
    size_t count = bucket_size(&sweep->level);
    uint32_t value = sweep->value;
    uint32_t all_hits = 0;
    uint64_t stabs = 0;
    uint64_t steps = 0;
    for (; count > 0 && count <= TINY_LEVEL && value != too_wide && all_hits >> RARE == 0;
         value++) {
        position positions[TINY_LEVEL];
        uint32_t hits[TINY_LEVEL];
        const size_t size = count;
        all_hits = 0;
        for (size_t i = 0; i < size; i++) {
            const position at = positions[i] = level[i];
            struct mask_line *const line = &layout->lines[at / 64];
            const uint64_t bit = (uint64_t)1 << at % 64;
            hits[i] = 0;
            if ((line->seen & bit) != 0)
                continue;
            lcp_array_set(array, at, value);
            stabs++;
            all_hits |= hits[i] = stab(vector, line, bit, kinds);
            if (hits[i] >> RARE != 0)
                share_push(share, RARE, at, true);
        }
        count = 0;
        for (uint32_t rest = all_hits & (uint32_t)bits_below(MASKS); rest != 0; rest &= rest - 1) {
            const uint32_t kind = lowest_one(rest);
            for (size_t i = 0; i < size; i++)
                if (hits[i] >> kind & 1)
                    level[count++] = forward_step(layout, positions[i], kind);
        }
        steps += count;
    }
    sweep->level.next = level + count;
    sweep->value = value;
    sweep->share_count = 1;
    sweep->task->counters->stabs += stabs;
    sweep->task->counters->forward_steps += steps;
}
DEFINE_TWINS(stab_tiny_levels, struct sweep)

static bool run_tiny_levels(struct sweep *sweep)
{
    if (!sweep_begin_level(sweep) ||
        !bucket_reserve(sweep->task->ctx, &sweep->level, (size_t)TINY_LEVEL * MASKS))
        return false;
    CHOOSE_TWIN(sweep->task->ctx, stab_tiny_levels)(sweep);
    return !sweep->shares[0].failed;
}

bool mask_lines_stab_rare(struct sweep *sweep)
{
    struct mask_lines *const layout = sweep->layout;
    struct share *const first = &sweep->shares[0];
    for (uint32_t s = 0; s < sweep->share_count; s++) {
        struct bucket *const positions = &sweep->shares[s].buckets[RARE];
        for (size_t i = 0; i < bucket_size(positions); i++) {
            position gap = layout->rare_before[positions->items[i] / 64];
            while (layout->rare_origin[gap] < positions->items[i])
                gap++;
            sweep->task->counters->forward_steps +=
                linked_edges_stab(&layout->rare, gap, 0, first, RARE_TARGETS);
            bit_tree_insert(&layout->rare.seen, gap);
        }
        positions->next = positions->items;
    }
    linked_edges_sort(&layout->rare, &first->buckets[RARE_TARGETS]);
    return !first->failed;
}

/* Merges the targets of rare bridges into the level, from the back. */
static bool add_rare_targets(struct sweep *sweep)
{
    struct bucket *const level = &sweep->level;
    struct bucket *const rare = &sweep->shares[0].buckets[RARE_TARGETS];
    if (!mask_lines_stab_rare(sweep))
        return false;
    if (bucket_size(rare) == 0)
        return true;
    if (!bucket_reserve(sweep->task->ctx, level, bucket_size(rare)))
        return false;
    const position *old = level->next;
    level->next += bucket_size(rare);
    for (position *place = level->next; rare->next > rare->items;)
        *--place = old > level->items && old[-1] > rare->next[-1] ? *--old : *--rare->next;
    return true;
}

static bool on_one_line(const void *layout, position left, position right)
{
    (void)layout;
    return left / 64 == right / 64;
}

static bool run_level(struct sweep *sweep)
{
    const struct mask_lines *const layout = sweep->layout;
    sweep_cut_level(sweep, on_one_line);
    return sweep_level(sweep, CHOOSE_TWIN(sweep->task->ctx, stab_share)) &&
           (layout->rare.count == 0 || add_rare_targets(sweep));
}

static bool run(struct sweep *sweep)
{
    const struct mask_lines *const layout = sweep->layout;
    /* A line of a dense level costs about as much as one and a half positions of a list. */
    const size_t dense_from = layout->line_count + layout->line_count / 2 + 16;
    const struct seen_words seen = {&layout->lines->seen, sizeof *layout->lines / sizeof(uint64_t)};
    bool ok = true;
    for (size_t size; ok && (size = bucket_size(&sweep->level)) > 0;) {
        if (is_dense(sweep, size, dense_from)) {
            ok = sweep_dense_levels(sweep, mask_lines_dense_level, dense_from, seen);
            continue;
        }
        if (size <= TINY_LEVEL && sweep->task->sink->array != NULL)
            ok = run_tiny_levels(sweep) && (layout->rare.count == 0 || add_rare_targets(sweep));
        else if (is_small_level(sweep, TINY_LEVEL) && dense_from / 16 >= 2 * (size_t)SMALLEST_SHARE)
            ok = sweep_small_levels(sweep, TINY_LEVEL, run_level);
        else
            ok = run_level(sweep);
    }
    return ok;
}

const struct layout mask_layout = {sizeof(struct mask_lines), mask_lines_build, run,
                                   mask_lines_clear};
