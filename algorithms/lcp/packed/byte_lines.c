/* Levels of the byte layout as lists. A line's first stab tries every label, O(sigma) once per 64
 * edges. Later ones try the labels of the shorter closed gap, comparing a whole line at a time. */
#include "lcp/packed/byte_lines.h"

#include "lcp/packed/dense.h"
#include "lcp/packed/layout.h"

/* A chunk of the level goes through each stage in turn, which prefetches for the next. */
enum { CHUNK = 128, LOOKAHEAD = 16 };

ALWAYS_INLINE void push_target(struct share *share, uint32_t label, position target, bool wanted)
{
    share_push(share, label, target, wanted);
    set_bit(share->filled, label);
}

/* Most labels are absent from a line, and their bridges span many lines: a target that was just
 * pushed is not pushed again. */
ALWAYS_INLINE void stab_every_label(bool vector, struct share *share, const struct place *place,
                                    uint32_t sigma)
{
    position targets[256];
    for (uint32_t c = 0; c < sigma; c++)
        targets[c] = place->first_target[c] + place->ranks[c];
    for (uint64_t rest = place->counted; rest != 0;) {
        const uint8_t label = place->line[lowest_one(rest)];
        const uint64_t edges = TWIN(vector, equal_bytes, place->line, label);
        targets[label] = forward_step(place, label, edges);
        rest &= ~edges;
    }
    _Alignas(CACHE_LINE) uint8_t fresh[256] = {0};
    for (uint32_t c = 0; c < sigma; c++) {
        fresh[c] = targets[c] != share->last_pushed[c];
        share->last_pushed[c] = targets[c];
    }
    for (uint32_t first = 0; first < sigma; first += 64) {
        uint64_t labels = TWIN(vector, equal_bytes, fresh + first, 1);
        share->filled[first / 64] |= labels;
        for (; labels != 0; labels &= labels - 1)
            share_push(share, first + lowest_one(labels), targets[first + lowest_one(labels)],
                       true);
    }
}

/* Gives the number of forward steps. */
ALWAYS_INLINE uint32_t stab(bool vector, struct share *share, const struct byte_lines *layout,
                            position gap)
{
    const uint64_t seen = layout->seen_gaps[gap / 64];
    const uint64_t bit = (uint64_t)1 << gap % 64;
    if ((seen & bit) != 0)
        return 0;
    layout->seen_gaps[gap / 64] = seen | bit;
    const struct place place = place_of(layout, gap);
    if (seen == 0) {
        stab_every_label(vector, share, &place, layout->sigma);
        return layout->sigma;
    }
    const struct gaps gaps = gaps_around(seen, bit);
    const uint64_t left = gaps.left | -(uint64_t)gaps.left_open;
    const uint64_t right = gaps.right | -(uint64_t)gaps.right_open;
    const uint64_t shorter = count_ones(left) <= count_ones(right) ? left : right;
    const uint64_t other = left ^ right ^ shorter;
    uint32_t steps = 0;
    uint64_t rest = shorter;
    do {
        const uint8_t label = place.line[lowest_one(rest)];
        const uint64_t edges = TWIN(vector, equal_bytes, place.line, label);
        push_target(share, label, forward_step(&place, label, edges), (edges & other) != 0);
        steps++;
        rest &= ~edges;
    } while (rest != 0);
    return steps;
}

ALWAYS_INLINE void stab_share(bool vector, struct share *share)
{
    const struct sweep *const sweep = share->sweep;
    const struct byte_lines layout = *(const struct byte_lines *)sweep->layout;
    const struct lcp_array array = sweep->array;
    const uint32_t value = sweep->value;
    position *const positions = sweep->level.items + share->begin;
    const size_t count = share->end - share->begin;
    size_t settled = 0;
    uint64_t steps = 0;
    for (size_t i = 0; i < count;) {
        position gaps[CHUNK];
        size_t size = 0;
        for (; i < count && size < CHUNK; i++) {
            if (i + LOOKAHEAD < count) {
                __builtin_prefetch(&layout.nodes.lines[positions[i + LOOKAHEAD] / 64], 1);
                lcp_array_prefetch(array, positions[i + LOOKAHEAD]);
            }
            const position at = positions[i];
            uint64_t *const seen = &layout.nodes.lines[at / 64].seen;
            if (*seen >> at % 64 & 1)
                continue;
            *seen |= (uint64_t)1 << at % 64;
            if (array.cells != NULL)
                lcp_array_set(array, at, value);
            else
                positions[settled + size] = at;
            const position gap = gaps[size++] = gap_of(vector, &layout.nodes, at);
            __builtin_prefetch(&layout.labels[gap]);
            __builtin_prefetch(&layout.seen_gaps[gap / 64], 1);
        }
        settled += size;
        /* The label at the gap is the one most likely to be stabbed. */
        for (size_t k = 0; k < size; k++)
            __builtin_prefetch(&place_of(&layout, gaps[k]).ranks[layout.labels[gaps[k]]]);
        for (size_t k = 0; k < size; k++)
            steps += stab(vector, share, &layout, gaps[k]);
    }
    share->settled = settled;
    share->forward_steps = steps;
}
DEFINE_TWINS(stab_share, struct share)

static bool on_one_line(const void *state, position left, position right)
{
    const struct node_lines *const nodes = &((const struct byte_lines *)state)->nodes;
    return left / 64 == right / 64 ||
           gap_of(false, nodes, left) / 64 == gap_of(false, nodes, right) / 64;
}

/* How many candidates are repeated or seen depends on the shares. Without them, the choice between
 * a list and bits does not, and so neither do the counters. */
static size_t drop_needless(struct sweep *sweep)
{
    const struct node_line *const lines = ((const struct byte_lines *)sweep->layout)->nodes.lines;
    position *const level = sweep->level.items;
    const size_t size = bucket_size(&sweep->level);
    size_t kept = 0;
    position last = 0;
    for (size_t i = 0; i < size; i++) {
        const position at = level[kept] = level[i];
        kept += (at != last) & ~(lines[at / 64].seen >> at % 64) & 1;
        last = at;
    }
    sweep->level.next = level + kept;
    return kept;
}

static bool run(struct sweep *sweep)
{
    struct byte_lines *const layout = sweep->layout;
    /* A line of a dense level costs about as much as a position of a list per few labels. */
    const size_t dense_from = layout->line_count * (2 + min_u32(layout->sigma, 64) / 8) + 16;
    const struct seen_words seen = {&layout->nodes.lines->seen,
                                    sizeof *layout->nodes.lines / sizeof(uint64_t)};
    bool ok = ALLOCATE(sweep->task->ctx, layout->level_gaps, layout->line_count + 1);
    while (ok && bucket_size(&sweep->level) > 0) {
        if (is_dense(sweep, bucket_size(&sweep->level), dense_from) &&
            is_dense(sweep, drop_needless(sweep), dense_from)) {
            ok = sweep_dense_levels(sweep, byte_lines_dense_level, dense_from, seen);
        } else {
            sweep_cut_level(sweep, on_one_line);
            ok = sweep_level(sweep, CHOOSE_TWIN(sweep->task->ctx, stab_share));
        }
    }
    RELEASE(sweep->task->ctx, layout->level_gaps);
    return ok;
}

const struct layout byte_layout = {sizeof(struct byte_lines), byte_lines_build, run,
                                   byte_lines_clear};
