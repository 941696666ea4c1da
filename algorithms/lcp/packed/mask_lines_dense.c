/* Levels of the mask layout as bit vectors. */
#include "lcp/packed/dense.h"
#include "lcp/packed/mask_lines.h"

/* One position for each gap between rare edges that is stabbed for the first time in this line. */
ALWAYS_INLINE void note_rare(struct share *share, size_t line, uint64_t mask, uint64_t positions,
                             uint64_t seen_before)
{
    bool beyond;
    bool beyond_before;
    uint64_t ends =
        bridge_ends(mask, positions, &beyond) & ~bridge_ends(mask, seen_before, &beyond_before);
    for (; ends != 0; ends &= ends - 1)
        share_push(share, RARE, (position)(64 * line) + lowest_one(ends), true);
    if (beyond && !beyond_before)
        share_push(share, RARE, (position)(64 * line) + highest_one(positions), true);
}

ALWAYS_INLINE void stab_lines(bool vector, struct share *share)
{
    const struct sweep sweep = *share->sweep;
    const struct mask_lines layout = *(const struct mask_lines *)sweep.layout;
    struct stretch own[MASKS];
    for (uint32_t k = 0; k < MASKS; k++)
        own[k] = (struct stretch){first_target(&layout, share->begin, k) / 64,
                                  first_target(&layout, share->end, k) / 64};
    size_t settled = 0;
    uint64_t steps = 0;
    for (size_t i = share->begin, end = share->end; i < end; i++) {
        struct mask_line *const line = &layout.lines[i];
        const uint64_t positions =
            settle_word(vector, sweep.array, sweep.value, i, sweep.candidates, &line->seen);
        if (positions == 0)
            continue;
        settled += count_ones(positions);
        for (uint32_t k = 0; k < layout.mask_count; k++) {
            const uint64_t targets = forward_steps(vector, line->masks[k], positions);
            add_bits(sweep.targets, own[k], first_target(&layout, i, k), targets);
            steps += count_ones(targets);
        }
        if (layout.rare.count > 0)
            note_rare(share, i, line->masks[RARE], positions, line->seen & ~positions);
    }
    share->settled = settled;
    share->forward_steps = steps;
}
DEFINE_TWINS(stab_lines, struct share)

bool mask_lines_dense_level(struct sweep *sweep, size_t *settled)
{
    sweep_cut(sweep, ((const struct mask_lines *)sweep->layout)->line_count);
    const bool ok = sweep_run_shares(sweep, CHOOSE_TWIN(sweep->task->ctx, stab_lines), settled) &&
                    mask_lines_stab_rare(sweep);
    move_to_bits(&sweep->shares[0].buckets[RARE_TARGETS], sweep->targets);
    return ok;
}
