#include "sorting/prefixes.h"

/* More bits than it takes to tell random strings apart are not worth further rounds. */
enum { SPARE_BITS = 4, PARALLEL_FROM = 1 << 14 };

/* Sets each key to the best that the node's in-edges make of their origins' keys as they stand, and
 * gives the bits that changed. */
ALWAYS_INLINE uint64_t relax(const struct graph *graph, struct prefixes prefixes, uint64_t *keys,
                             bool largest, bool backwards)
{
    uint64_t changed = 0;
    for (uint32_t i = 0; i < graph->nodes; i++) {
        const uint32_t v = backwards ? graph->nodes - 1 - i : i;
        const uint32_t end = graph->first_in[v + 1];
        uint32_t e = graph->first_in[v];
        if (e == end)
            continue;
        uint64_t best = extend_prefix(&prefixes, graph->label[e], keys[graph->from[e]]);
        while (++e < end) {
            const uint64_t key = extend_prefix(&prefixes, graph->label[e], keys[graph->from[e]]);
            best = largest ? max_u64(best, key) : min_u64(best, key);
        }
        changed |= best ^ keys[v];
        keys[v] = best;
    }
    return changed;
}

/* Each round makes at least one more symbol right, and all of them if it follows the edges' own
 * direction; rounds go up and down the nodes in turn. Symbols that a round leaves unchanged
 * everywhere are right, since the equations have one solution. Gives the number of right ones. */
static uint32_t find_side(const struct sort_task *task, const struct prefixes *prefixes,
                          uint32_t side, uint64_t *edge_visits)
{
    const struct graph *const graph = task->graph;
    uint64_t *const keys = prefixes->keys + (size_t)side * graph->nodes;
    const uint32_t useful = (bit_width(graph->nodes) + SPARE_BITS) / prefixes->width + 1;
    const uint32_t wanted = min_u32(max_u32(useful, 2), prefixes->length);
    uint32_t right = 0;
    for (uint32_t round = 0; right < wanted; round++) {
        const uint64_t changed = side == INFIMUM ? relax(graph, *prefixes, keys, false, round % 2)
                                                 : relax(graph, *prefixes, keys, true, round % 2);
        *edge_visits += graph->edges;
        right = max_u32(right, (64 - bit_width(changed)) / prefixes->width) + 1;
        if (side == INFIMUM)
            report_progress(task->ctx, "prefixes", min_u32(right, wanted), wanted);
    }
    return min_u32(right, prefixes->length);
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
    uint32_t right[2];
    uint64_t visits[2] = {0};
#pragma omp parallel for schedule(static, 1)                                                       \
    num_threads(task->ctx->threads) if (nodes > PARALLEL_FROM)
    for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
        right[side] = find_side(task, prefixes, side, &visits[side]);
    task->counters->edge_visits += visits[INFIMUM] + visits[SUPREMUM];
    if (min_u32(right[INFIMUM], right[SUPREMUM]) < prefixes->length) {
        set_length(prefixes, min_u32(right[INFIMUM], right[SUPREMUM]));
        for (size_t x = 0; x < 2 * (size_t)nodes; x++)
            prefixes->keys[x] &= prefixes->mask;
    }
    return true;
}
