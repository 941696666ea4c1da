#include "match/crossings/walkers.h"

ALWAYS_INLINE bool add_walker(struct context *ctx, uint32_t node, uint32_t length,
                              struct walkers *next)
{
    if (!RESERVE(ctx, next->items, (size_t)next->count + 1))
        return false;
    next->items[next->count++] = (struct walker){node, length};
    next->longest = max_u32(next->longest, length);
    return true;
}

/* Two on one node become the longer. */
static bool merge_walkers(struct context *ctx, struct word_map *on_node, struct walkers *walkers)
{
    struct walker *const items = walkers->items;
    uint32_t kept = 0;
    word_map_clear(on_node);
    for (uint32_t i = 0; i < walkers->count; i++) {
        uint32_t *const place = word_map_at(ctx, on_node, items[i].node);
        if (place == NULL)
            return false;
        if (*place == 0)
            items[(*place = ++kept) - 1] = items[i];
        items[*place - 1].length = max_u32(items[*place - 1].length, items[i].length);
    }
    walkers->count = kept;
    return true;
}

/* Within chains they cannot meet. `*jumps` counts the other edges that they take. */
static bool follow_edges(const struct match_task *task, struct walkers now, uint32_t label,
                         struct walkers *next, uint32_t *jumps)
{
    const struct paths *const paths = &task->index->paths;
    for (uint32_t i = 0; i < now.count; i++) {
        const struct walker walker = now.items[i];
        if (chain_goes_on(paths, walker.node, label) &&
            !add_walker(task->ctx, walker.node + 1, walker.length + 1, next))
            return false;
        const struct range exits = exits_from(paths, walker.node, label);
        for (uint32_t e = exits.begin; e < exits.end; e++)
            if (!add_walker(task->ctx, paths->targets[e], walker.length + 1, next))
                return false;
        *jumps += exits.end - exits.begin;
    }
    task->counters->edges_tried += now.count + *jumps;
    return true;
}

/* The strings that share 1, 2 and so on symbols with the best one, as far as they were asked for.
 * In a dense graph many shallow crossings lie far from it, and a few of these ranges serve them
 * all. */
struct ladder {
    uint32_t is_known;
    struct range rungs[32];
};

static uint32_t shared_with(const struct lcp_table *lcp, struct best_string best,
                            struct crossing crossing, struct ladder *ladder)
{
    const bool is_far =
        max_u32(best.string, crossing.string) - min_u32(best.string, crossing.string) > MIN_BLOCK;
    for (uint32_t shared = crossing.depth; is_far && shared < min_u32(best.length, 32); shared++) {
        if ((ladder->is_known >> shared & 1) == 0)
            ladder->rungs[shared] = strings_sharing(lcp, best.string, shared + 1);
        ladder->is_known |= 1U << shared;
        const struct range rung = ladder->rungs[shared];
        if (crossing.string - rung.begin >= rung.end - rung.begin)
            return shared;
    }
    return crossing.depth == best.length
               ? best.length
               : strings_share(lcp, best.string, crossing.string, best.length);
}

static bool start_walkers(const struct match_task *task, struct best_string best, uint32_t label,
                          struct walkers *next, uint32_t *jumps)
{
    const struct match_index *const index = task->index;
    const struct crossing *const items = index->crossings.items;
    struct ladder ladder;
    ladder.is_known = 0;
    for (uint32_t i = stab_crossings(&index->crossings, &index->steps, best.string, label); i != 0;
         i = items[i - 1].outer) {
        const struct crossing crossing = items[i - 1];
        task->counters->crossings_met++;
        if (crossing.depth > best.length)
            continue;
        prefetch_edges(&index->paths, crossing.node);
        ++*jumps;
        if (!add_walker(task->ctx, crossing.node,
                        shared_with(&index->lcp, best, crossing, &ladder) + 1, next))
            return false;
    }
    return true;
}

bool walk(const struct match_task *task, struct walkers now, struct best_string best,
          uint32_t label, struct word_map *on_node, struct walkers *next)
{
    const struct step_line *const line = &task->index->steps.lines[best.string / 64];
    uint32_t jumps = 0;
    next->count = next->longest = 0;
    const bool ok = follow_edges(task, now, label, next, &jumps) &&
                    ((line->is_crossed >> best.string % 64 & 1) == 0 ||
                     start_walkers(task, best, label, next, &jumps)) &&
                    (jumps == 0 || next->count < 2 || merge_walkers(task->ctx, on_node, next));
    task->counters->walkers += next->count;
    task->counters->peak_walkers = max_u64(task->counters->peak_walkers, next->count);
    return ok;
}
