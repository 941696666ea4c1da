#include "pipeline/expand.h"

#include "graph/folding.h"

enum { LOOKAHEAD = 32 };

/* No finite string is this long, so these mark lengths that are yet to be found. */
#define UNKNOWN (LCP_INFINITE - 1)
#define ON_WALK (LCP_INFINITE - 2)

/* For a node of G_is: how many infima and suprema are its string, and that string's length. */
struct tie {
    uint32_t copies;
    uint32_t length;
};

static uint32_t step_back(const struct graph *graph, const uint32_t *map, uint32_t x)
{
    return 2 * graph->from[best_in_edge(graph, map, x / 2, x % 2)] + x % 2;
}

/* Walks back to a known length or round a cycle, then again to fill in the way. It walks in G, not
 * in G_is: an input's neighbouring nodes tend to lie near each other, sorted strings do not. */
static void find_length(const struct graph *graph, const uint32_t *map, uint32_t start,
                        struct tie *ties)
{
    uint32_t steps = 0;
    uint32_t x = start;
    for (; ties[map[x]].length == UNKNOWN; x = step_back(graph, map, x), steps++)
        ties[map[x]].length = ON_WALK;
    const uint32_t rest = ties[map[x]].length;
    for (x = start; steps > 0; x = step_back(graph, map, x), steps--)
        ties[map[x]].length = rest >= ON_WALK ? LCP_INFINITE : rest + steps;
}

static void find_ties(const struct graph *graph, const uint32_t *map, uint32_t strings,
                      struct tie *ties)
{
    for (uint32_t r = 0; r < strings; r++)
        ties[r].length = UNKNOWN;
    for (uint32_t v = 0; v < graph->nodes; v++)
        if (in_degree(graph, v) == 0)
            ties[0].length = 0;
    ties[0].copies = graph->records > 0 ? (uint32_t)graph->records - 1 : 0;
    const uint32_t stride = graph->records > 0 ? 2 : 1;
    for (uint32_t x = 0; x < 2 * graph->nodes; x += stride) {
        if (2 * graph->nodes - x > LOOKAHEAD)
            __builtin_prefetch(&ties[map[x + LOOKAHEAD]], 1);
        if (++ties[map[x]].copies == 2)
            find_length(graph, map, x, ties);
    }
}

static bool list_repeats(struct context *ctx, const struct tie *ties, uint32_t strings,
                         uint64_t values, struct repeats *repeats)
{
    uint32_t tied = 0;
    for (uint32_t r = 0; r < strings; r++)
        tied += ties[r].copies > 1;
    if (!repeats_create(ctx, values, tied, repeats))
        return false;
    for (uint32_t r = 0, i = 0, next = 0; r < strings; i += ties[r++].copies) {
        if (ties[r].copies > 1)
            repeats->lengths[next++] = ties[r].length;
        for (uint32_t copy = 1; copy < ties[r].copies; copy++)
            set_bit(repeats->is_repeat, i + copy);
    }
    repeats_index(repeats);
    return true;
}

bool find_repeats(struct context *ctx, const struct graph *graph, const uint32_t *map,
                  uint32_t strings, struct repeats *repeats)
{
    struct graph_view view;
    struct tie *ties = NULL;
    report_progress(ctx, "expand", 0, 0);
    bool ok = view_spelled_out(ctx, graph, &view) && ALLOCATE(ctx, ties, strings);
    if (ok)
        find_ties(&view.graph, map, strings, ties);
    view_close(ctx, &view);
    ok = ok && list_repeats(ctx, ties, strings, graph_values(graph), repeats);
    release(ctx, ties);
    return ok;
}
