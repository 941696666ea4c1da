#include "reduce/refine/prefixes.h"

#include "base/threads.h"

/* More bits than it takes to tell random strings apart are not worth further rounds. */
enum { SPARE_BITS = 4, LOOKAHEAD = 32, PARALLEL_FROM = 1 << 14 };

/* Sets each key to the best that the node's in-edges make of their origins' keys as they stand, and
 * gives the bits that changed. It goes by edges, not nodes, so that no branch depends on a degree:
 * `to` has each edge's target, and NO_NODE before the first and after the last. */
ALWAYS_INLINE uint64_t relax(const struct graph *graph, const uint32_t *to,
                             struct prefixes prefixes, bool largest, ptrdiff_t step)
{
    const uint64_t worst = largest ? 0 : UINT64_MAX;
    const uint32_t *const from = graph->from;
    const uint32_t *const label = graph->label;
    uint64_t *const keys = prefixes.keys;
    uint64_t changed = 0;
    uint64_t best = worst;
    ptrdiff_t e = step > 0 ? 0 : (ptrdiff_t)graph->edges - 1;
    for (uint32_t left = graph->edges; left > 0; left--, e += step) {
        if (left > LOOKAHEAD)
            __builtin_prefetch(&keys[from[e + step * LOOKAHEAD]]);
        const uint64_t key = extend_prefix(&prefixes, label[e], keys[from[e]]);
        best = largest ? max_u64(best, key) : min_u64(best, key);
        const uint64_t is_last = -(uint64_t)(to[e + step] != to[e]);
        const uint64_t change = (best ^ keys[to[e]]) & is_last;
        keys[to[e]] ^= change;
        changed |= change;
        best ^= (best ^ worst) & is_last;
    }
    return changed;
}

/* With one slot before the first edge and one after the last. */
static uint32_t *list_targets(struct context *ctx, const struct graph *graph)
{
    uint32_t *slots;
    if (!ALLOCATE(ctx, slots, (size_t)graph->edges + 2))
        return NULL;
    for (uint32_t v = 0; v < graph->nodes; v++)
        slots[1 + graph->first_in[v]] = v;
    for (uint32_t e = 1; e <= graph->edges; e++)
        slots[e] = max_u32(slots[e], slots[e - 1]);
    slots[0] = slots[graph->edges + 1] = NO_NODE;
    return slots;
}

/* Each round makes at least one more symbol right, and all of them if it follows the edges' own
 * direction; rounds go up and down the nodes in turn. Symbols that a round leaves unchanged
 * everywhere are right, since the equations have one solution. Gives the number of right ones. */
static uint32_t find_side(const struct sort_task *task, const struct prefixes *prefixes,
                          const uint32_t *to, uint32_t side, uint64_t *edge_visits)
{
    const struct graph *const graph = task->graph;
    struct prefixes own = *prefixes;
    own.keys += (size_t)side * graph->nodes;
    const uint32_t useful = (bit_width(graph->nodes) + SPARE_BITS) / prefixes->width + 1;
    const uint32_t wanted = min_u32(max_u32(useful, 2), prefixes->length);
    uint32_t right = 0;
    for (uint32_t round = 0; right < wanted && is_wanted(task->ctx); round++) {
        const ptrdiff_t step = round % 2 == 0 ? 1 : -1;
        const uint64_t changed = side == INFIMUM ? relax(graph, to, own, false, step)
                                                 : relax(graph, to, own, true, step);
        *edge_visits += graph->edges;
        right = max_u32(right, (64 - bit_width(changed)) / prefixes->width) + 1;
        if (side == INFIMUM)
            report_progress(task->ctx, "prefixes", min_u32(right, wanted), wanted);
    }
    return min_u32(right, prefixes->length);
}

struct sides {
    const struct sort_task *task;
    const struct prefixes *prefixes;
    const uint32_t *to;
    uint32_t *right;
    uint64_t *visits;
};

/* The infima report progress, so they are the calling thread's. */
static void find_sides(void *job, uint32_t member, uint32_t size)
{
    const struct sides *const sides = job;
    for (uint32_t side = member; side <= SUPREMUM; side += size)
        sides->right[side] =
            find_side(sides->task, sides->prefixes, sides->to, side, &sides->visits[side]);
}

static void set_length(struct prefixes *prefixes, uint32_t length)
{
    prefixes->length = length;
    prefixes->mask = UINT64_MAX << (64 - length * prefixes->width);
}

bool find_prefixes(const struct sort_task *task, struct prefixes *prefixes)
{
    const uint32_t nodes = task->graph->nodes;
    prefixes->width = bit_width(max_u32(alphabet_size(&task->graph->alphabet), 2) - 1);
    set_length(prefixes, 64 / prefixes->width);
    if (!ALLOCATE(task->ctx, prefixes->keys, 2 * (size_t)nodes))
        return false;
    uint32_t *const slots = list_targets(task->ctx, task->graph);
    if (slots == NULL)
        return false;
    uint32_t right[2];
    uint64_t visits[2] = {0};
    team_run(task->ctx, nodes > PARALLEL_FROM ? 2 : 1, find_sides,
             &(struct sides){task, prefixes, slots + 1, right, visits});
    release(task->ctx, slots);
    if (!may_go_on(task->ctx))
        return false;
    task->counters->edge_visits += visits[INFIMUM] + visits[SUPREMUM];
    if (min_u32(right[INFIMUM], right[SUPREMUM]) < prefixes->length) {
        set_length(prefixes, min_u32(right[INFIMUM], right[SUPREMUM]));
        for (size_t x = 0; x < 2 * (size_t)nodes; x++)
            prefixes->keys[x] &= prefixes->mask;
    }
    return true;
}
