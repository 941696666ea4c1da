#include "lcp/packed/linked_edges.h"

enum { LOOKAHEAD = 16 };

bool linked_edges_create(struct context *ctx, position count, uint64_t nodes,
                         struct linked_edges *links)
{
    *links = (struct linked_edges){.count = count};
    if (!ALLOCATE(ctx, links->edges, count) || !bit_tree_create(ctx, count, &links->seen) ||
        !bit_tree_create(ctx, nodes, &links->sorter))
        return false;
    bit_tree_insert(&links->seen, 0);
    bit_tree_insert(&links->seen, count);
    return true;
}

bool linked_edges_link(struct context *ctx, const struct forest *forest, struct linked_edges *links)
{
    const uint32_t sigma = alphabet_size(&forest->alphabet);
    struct {
        position edge, target;
    } * last;
    if (!ALLOCATE(ctx, last, sigma))
        return false;
    for (uint32_t c = 0; c < sigma; c++) {
        last[c].edge = NO_POSITION;
        last[c].target = (position)forest->first_with[c];
    }
    struct linked_edge *const edges = links->edges;
    for (position e = 0; e < links->count; e++) {
        if (links->count - e > 2 * LOOKAHEAD) {
            __builtin_prefetch(&last[edges[e + 2 * LOOKAHEAD].target], 1);
            __builtin_prefetch(&edges[min_u64(last[edges[e + LOOKAHEAD].target].edge, e)], 1);
        }
        const position c = edges[e].target;
        edges[e] = (struct linked_edge){last[c].edge, NO_POSITION, last[c].target++};
        if (last[c].edge != NO_POSITION)
            edges[last[c].edge].next = e;
        last[c].edge = e;
    }
    release(ctx, last);
    return true;
}

void linked_edges_free(struct context *ctx, struct linked_edges *links)
{
    RELEASE(ctx, links->edges);
    bit_tree_free(ctx, &links->seen);
    bit_tree_free(ctx, &links->sorter);
}

void linked_edges_sort(struct linked_edges *links, struct bucket *targets)
{
    if (bucket_size(targets) < 2)
        return;
    for (const position *target = targets->items; target < targets->next; target++)
        bit_tree_insert(&links->sorter, *target);
    bit_tree_drain(&links->sorter, targets->items, sizeof *targets->items);
}
