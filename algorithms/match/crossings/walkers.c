#include "match/crossings/walkers.h"

/* Two on one node become the longer. */
ALWAYS_INLINE bool arrive(struct context *ctx, struct word_map *on_node, struct walker walker,
                          struct walkers *next)
{
    uint32_t *const place = word_map_at(ctx, on_node, walker.node);
    if (place == NULL || !RESERVE(ctx, next->items, (size_t)next->count + 1))
        return false;
    next->longest = max_u32(next->longest, walker.length);
    if (*place == 0)
        *place = ++next->count;
    else
        walker.length = max_u32(walker.length, next->items[*place - 1].length);
    next->items[*place - 1] = walker;
    return true;
}

static bool follow_edges(const struct match_task *task, struct walkers now, uint32_t label,
                         struct word_map *on_node, struct walkers *next)
{
    const struct paths *const paths = &task->index->paths;
    for (uint32_t i = 0; i < now.count; i++) {
        const struct walker walker = now.items[i];
        if (chain_goes_on(paths, walker.node, label) &&
            !arrive(task->ctx, on_node, (struct walker){walker.node + 1, walker.length + 1}, next))
            return false;
        const struct range exits = exits_from(paths, walker.node, label);
        for (uint32_t e = exits.begin; e < exits.end; e++)
            if (!arrive(task->ctx, on_node, (struct walker){paths->targets[e], walker.length + 1},
                        next))
                return false;
        task->counters->edges_tried += 1 + exits.end - exits.begin;
    }
    return true;
}

static bool start_walkers(const struct match_task *task, struct best_string best, uint32_t label,
                          struct word_map *on_node, struct walkers *next)
{
    const struct match_index *const index = task->index;
    const struct crossing *const items = index->crossings.items;
    for (uint32_t i = stab_crossings(&index->crossings, &index->steps, best.string, label); i != 0;
         i = items[i - 1].outer) {
        const struct crossing crossing = items[i - 1];
        task->counters->crossings_met++;
        if (crossing.depth > best.length)
            continue;
        const uint32_t shared =
            strings_share(&index->lcp, best.string, crossing.string, best.length);
        if (!arrive(task->ctx, on_node, (struct walker){crossing.node, shared + 1}, next))
            return false;
    }
    return true;
}

bool walk(const struct match_task *task, struct walkers now, struct best_string best,
          uint32_t label, struct word_map *on_node, struct walkers *next)
{
    const struct step_line *const line = &task->index->steps.lines[best.string / 64];
    next->count = next->longest = 0;
    word_map_clear(on_node);
    const bool ok = follow_edges(task, now, label, on_node, next) &&
                    ((line->is_crossed >> best.string % 64 & 1) == 0 ||
                     start_walkers(task, best, label, on_node, next));
    task->counters->walkers += next->count;
    task->counters->peak_walkers = max_u64(task->counters->peak_walkers, next->count);
    return ok;
}
