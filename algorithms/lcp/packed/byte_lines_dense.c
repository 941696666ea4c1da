/* Levels of the byte layout as bit vectors, in two passes: from positions to gaps, and from gaps
 * to targets. */
#include "lcp/packed/byte_lines.h"
#include "lcp/packed/dense.h"

/* With so few labels a line has most of them, and trying all is faster than finding which. */
enum { FEW_LABELS = 24 };

ALWAYS_INLINE void find_gaps(bool vector, struct share *share)
{
    const struct sweep sweep = *share->sweep;
    const struct byte_lines layout = *(const struct byte_lines *)sweep.layout;
    struct node_line *const lines = layout.nodes.lines;
    const bool is_last = share->end > sweep.task->sink->nodes / 64;
    const struct stretch own = {lines[share->begin].first_edge / 64,
                                is_last ? (position)layout.line_count
                                        : lines[share->end].first_edge / 64};
    size_t settled = 0;
    for (size_t i = share->begin, end = share->end; i < end; i++) {
        uint64_t positions =
            settle_word(vector, sweep.array, sweep.value, i, sweep.candidates, &lines[i].seen);
        settled += count_ones(positions);
        if (lines[i].is_path) {
            add_bits(layout.level_gaps, own, lines[i].first_edge, positions);
            continue;
        }
        for (; positions != 0; positions &= positions - 1) {
            const position gap =
                gap_of(vector, &layout.nodes, (position)(64 * i) + lowest_one(positions));
            add_word(layout.level_gaps, own, gap / 64, (uint64_t)1 << gap % 64);
        }
    }
    share->settled = settled;
    share->forward_steps = 0;
}
DEFINE_TWINS(find_gaps, struct share)

/* The word of a bit vector that holds each label's forward step from `gap`. */
ALWAYS_INLINE void find_words(bool vector, const struct byte_lines *layout, position gap,
                              position *words)
{
    const struct place place = place_of(layout, gap);
    for (uint32_t c = 0; c < layout->sigma; c++)
        words[c] = forward_step(&place, c, TWIN(vector, equal_bytes, place.line, (uint8_t)c)) / 64;
}

/* After a line's first stab, the labels that it lacks have no bridge left there. */
ALWAYS_INLINE void stab_lines(bool vector, struct share *share)
{
    const struct byte_lines layout = *(const struct byte_lines *)share->sweep->layout;
    uint64_t *const next = share->sweep->targets;
    position first_words[256];
    position last_words[256];
    find_words(vector, &layout, (position)(64 * share->begin), first_words);
    find_words(vector, &layout, (position)min_u64(64 * share->end, layout.edges), last_words);
    uint64_t steps = 0;
    for (size_t i = share->begin, end = share->end; i < end; i++) {
        const uint64_t seen = layout.seen_gaps[i];
        const uint64_t gaps = layout.level_gaps[i] & ~seen;
        layout.level_gaps[i] = 0;
        if (gaps == 0)
            continue;
        layout.seen_gaps[i] = seen | gaps;
        const struct place place = place_of(&layout, (position)(64 * i));
        const bool tries_all = seen == 0 || layout.sigma <= FEW_LABELS;
        uint64_t rest = UINT64_MAX;
        for (uint32_t k = 0; tries_all ? k < layout.sigma : rest != 0; k++) {
            const uint8_t c = tries_all ? (uint8_t)k : place.line[lowest_one(rest)];
            const uint64_t edges = TWIN(vector, equal_bytes, place.line, c);
            const uint64_t targets = forward_steps(vector, edges, gaps);
            add_bits(next, (struct stretch){first_words[c], last_words[c]},
                     forward_step(&place, c, edges), targets);
            steps += count_ones(targets);
            rest &= ~edges;
        }
    }
    share->settled = 0;
    share->forward_steps = steps;
}
DEFINE_TWINS(stab_lines, struct share)

bool byte_lines_dense_level(struct sweep *sweep, size_t *settled)
{
    const struct byte_lines *const layout = sweep->layout;
    const struct context *const ctx = sweep->task->ctx;
    size_t none;
    sweep_cut(sweep, sweep->task->sink->nodes / 64 + 1);
    if (!sweep_run_shares(sweep, CHOOSE_TWIN(ctx, find_gaps), settled))
        return false;
    sweep_cut(sweep, layout->line_count);
    return sweep_run_shares(sweep, CHOOSE_TWIN(ctx, stab_lines), &none);
}
