#include "graph/reduction.h"

#include "base/threads.h"

enum { LOOKAHEAD = 16, GRAIN = 1 << 15 };

/* Equal strings write equal values, so it does not matter which thread is last. */
static void find_parents(const struct graph *graph, const uint32_t *map, uint32_t v,
                         uint32_t *parent, // NOLINT(readability-non-const-parameter): stored to
                         uint32_t *first_with)
{
    if (graph->nodes - v > LOOKAHEAD) {
        __builtin_prefetch(&parent[map[2 * (v + LOOKAHEAD)]], 1);
        for (uint32_t k = 0; k < 2 && graph->first_in[v + LOOKAHEAD] + k < graph->edges; k++)
            __builtin_prefetch(&map[2 * graph->from[graph->first_in[v + LOOKAHEAD] + k]]);
    }
    for (uint32_t side = INFIMUM; side <= SUPREMUM && in_degree(graph, v) > 0; side++) {
        const uint32_t edge = best_in_edge(graph, map, v, side);
        const uint32_t string = map[2 * v + side];
        __atomic_store_n(&parent[string], map[2 * graph->from[edge] + side], __ATOMIC_RELAXED);
        uint32_t *const first = &first_with[graph->label[edge]];
        for (uint32_t old = __atomic_load_n(first, __ATOMIC_RELAXED); string < old;)
            if (__atomic_compare_exchange_n(first, &old, string, false, __ATOMIC_RELAXED,
                                            __ATOMIC_RELAXED))
                break;
    }
}

struct parents {
    const struct graph *graph;
    const uint32_t *map;
    uint32_t *parent, *first_with;
};

static void find_all_parents(void *job, struct piece piece)
{
    const struct parents parents = *(const struct parents *)job;
    for (uint32_t v = (uint32_t)piece.begin; v < piece.end; v++)
        find_parents(parents.graph, parents.map, v, parents.parent, parents.first_with);
}

bool reduction_build_forest(struct context *ctx, const struct graph *graph, uint32_t strings,
                            struct reduction *reduction)
{
    const uint32_t sigma = alphabet_size(&graph->alphabet);
    uint32_t *parent = NULL;
    uint32_t *first_with = NULL;
    bool ok = ALLOCATE(ctx, parent, strings) && ALLOCATE(ctx, first_with, (size_t)sigma + 1);
    if (ok) {
        for (uint32_t c = 0; c <= sigma; c++)
            first_with[c] = strings;
        team_for(ctx, graph->nodes, GRAIN, find_all_parents,
                 &(struct parents){graph, reduction->map, parent, first_with});
        /* A label that begins no string gets an empty range. */
        for (uint32_t c = sigma; c-- > 0;)
            first_with[c] = min_u32(first_with[c], first_with[c + 1]);
        ok = forest_from_parents(ctx, parent, first_with, &graph->alphabet, &reduction->forest);
    }
    release(ctx, parent);
    release(ctx, first_with);
    return ok;
}

void reduction_free(struct context *ctx, struct reduction *reduction)
{
    forest_free(ctx, &reduction->forest);
    RELEASE(ctx, reduction->map);
    repeats_free(ctx, &reduction->repeats);
}
