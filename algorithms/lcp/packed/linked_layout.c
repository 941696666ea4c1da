/* The layout for any alphabet: all edges linked, at 12 bytes each. Its stabs are exact, so every
 * candidate gets a value. Past 256 labels, O(log n) per edge is O(log sigma) for any n below 2^40.
 */
#include "lcp/packed/layout.h"
#include "lcp/packed/linked_edges.h"
#include "lcp/packed/node_lines.h"

enum { LOOKAHEAD = 16, TARGETS = 0, GAPS = 1 };

struct linked_state {
    struct node_lines nodes;
    struct linked_edges links;
};

static bool build(struct context *ctx, const struct forest *forest, void *state)
{
    struct linked_state *const layout = state;
    if (!node_lines_build(ctx, forest, &layout->nodes) ||
        !linked_edges_create(ctx, (position)forest_edges(forest), forest->nodes, &layout->links))
        return false;
    for (position e = 0; e < forest_edges(forest); e++)
        layout->links.edges[e].target = packed_at(forest->labels, e);
    return linked_edges_link(ctx, forest, &layout->links);
}

static void clear(struct context *ctx, void *state)
{
    struct linked_state *const layout = state;
    node_lines_free(ctx, &layout->nodes);
    linked_edges_free(ctx, &layout->links);
}

ALWAYS_INLINE void stab_share(bool vector, struct share *share)
{
    const struct sweep *const sweep = share->sweep;
    const struct linked_state *const layout = sweep->layout;
    const struct lcp_array array = sweep->array;
    const position *const positions = sweep->level.items + share->begin;
    const size_t count = share->end - share->begin;
    for (size_t i = 0; i < count; i++) {
        if (i + LOOKAHEAD < count)
            lcp_array_prefetch(array, positions[i + LOOKAHEAD]);
        if (array.cells != NULL)
            lcp_array_set(array, positions[i], sweep->value);
        share_push(share, GAPS, gap_of(vector, &layout->nodes, positions[i]), true);
    }
    const position *const gaps = share->buckets[GAPS].items;
    position stabbed = share->begin == 0 ? 0 : gap_of(vector, &layout->nodes, positions[-1]);
    uint64_t steps = 0;
    for (size_t i = 0; i < count && !share->failed; stabbed = gaps[i++]) {
        if (i + LOOKAHEAD < count)
            __builtin_prefetch(&layout->links.edges[gaps[i + LOOKAHEAD]]);
        steps += linked_edges_stab(&layout->links, gaps[i], stabbed, share, TARGETS);
    }
    share->settled = count;
    share->forward_steps = steps;
    set_bit(share->filled, TARGETS);
}
DEFINE_TWINS(stab_share, struct share)

static bool run(struct sweep *sweep)
{
    struct linked_state *const layout = sweep->layout;
    while (bucket_size(&sweep->level) > 0) {
        sweep_cut(sweep, bucket_size(&sweep->level));
        if (!sweep_level(sweep, CHOOSE_TWIN(sweep->task->ctx, stab_share)))
            return false;
        for (uint32_t s = 0; s < sweep->share_count; s++)
            for (struct bucket *gaps = &sweep->shares[s].buckets[GAPS]; gaps->next != gaps->items;)
                bit_tree_insert(&layout->links.seen, *--gaps->next);
        linked_edges_sort(&layout->links, &sweep->level);
    }
    return true;
}

const struct layout linked_layout = {sizeof(struct linked_state), build, run, clear};
