/* The definition: keep the longest match that ends at each node, and try every edge for every
 * symbol. */
#include "match/matcher.h"

#include <string.h>

static void free_edges(struct context *ctx, void *edges)
{
    edge_list_free(ctx, edges);
    release(ctx, edges);
}

static void *list_edges(struct context *ctx, const struct match_index *index)
{
    struct edge_list *edges;
    if (!ALLOCATE(ctx, edges, 1) || index_edges(ctx, index, edges))
        return edges;
    free_edges(ctx, edges);
    return NULL;
}

/* Gives the longest of the new lengths. */
static uint32_t try_edges(const struct match_task *task, uint32_t symbol,
                          const uint32_t *restrict lengths, uint32_t *restrict next)
{
    const struct edge_list edges = *(const struct edge_list *)task->prepared;
    uint32_t longest = 0;
    memset(next, 0, index_nodes(task->index) * sizeof *next);
    for (uint32_t e = 0; e < edges.count; e++) {
        const uint32_t length =
            (lengths[edges.from[e]] + 1) & -(uint32_t)(edges.label[e] == symbol);
        next[edges.to[e]] = max_u32(next[edges.to[e]], length);
        longest = max_u32(longest, length);
    }
    task->counters->edges_tried += edges.count;
    return longest;
}

static bool report(const struct match_task *task, struct match match, const uint32_t *lengths)
{
    const uint32_t nodes = task->options.counts ? index_nodes(task->index) : 0;
    for (uint32_t v = 0; v < nodes; v++)
        if (lengths[v] == match.end - match.start && match.count++ < task->options.most_places &&
            !add_place(task, v))
            return false;
    return add_match(task, match);
}

static bool match(const struct match_task *task)
{
    const size_t nodes = index_nodes(task->index);
    uint32_t *both;
    bool ok = ALLOCATE(task->ctx, both, 2 * nodes);
    for (uint32_t q = 0; ok && q < task->query_count; q++) {
        const struct match_query query = task->queries[q];
        memset(both, 0, nodes * sizeof *both);
        for (uint32_t i = 0, before = 0, after = 0; ok && i <= query.length; i++, before = after) {
            const uint32_t *const lengths = both + i % 2 * nodes;
            after = i < query.length
                        ? try_edges(task, query.symbols[i], lengths, both + (i + 1) % 2 * nodes)
                        : 0;
            ok = may_go_on(task->ctx) &&
                 (!ends_match(task, before, after) ||
                  report(task, (struct match){q, i - before, .end = i}, lengths));
        }
    }
    release(task->ctx, both);
    return ok;
}

const struct matcher scan_matcher = {
    .name = "scan",
    .summary = "the definition: every edge for every symbol",
    .match = match,
    .prepare = list_edges,
    .free_prepared = free_edges,
};
