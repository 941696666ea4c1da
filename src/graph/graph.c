#include "graph/graph.h"

#include "succinct/bits.h"

#include <inttypes.h>
#include <string.h>

bool check_graph_size(struct context *ctx, uint64_t nodes, uint64_t edges)
{
    if (nodes > MAX_NODES)
        return fail(ctx, GLCP_ERROR_LIMIT, "%" PRIu64 " nodes are past the limit of %u", nodes,
                    MAX_NODES);
    if (edges > MAX_EDGES)
        return fail(ctx, GLCP_ERROR_LIMIT, "%" PRIu64 " edges are past the limit of %u", edges,
                    MAX_EDGES);
    return true;
}

bool graph_allocate(struct context *ctx, uint64_t nodes, uint64_t edges, struct graph *graph)
{
    if (!check_graph_size(ctx, nodes, edges))
        return false;
    graph->nodes = (uint32_t)nodes;
    graph->edges = (uint32_t)edges;
    return ALLOCATE(ctx, graph->first_in, nodes + 1) && ALLOCATE(ctx, graph->from, edges) &&
           ALLOCATE(ctx, graph->label, edges);
}

bool graph_drop_unused_labels(struct context *ctx, struct graph *graph)
{
    const uint32_t sigma = alphabet_size(&graph->alphabet);
    uint32_t *kept;
    if (!ALLOCATE(ctx, kept, sigma))
        return false;
    uint32_t used = 0;
    for (uint32_t e = 0; e < graph->edges && used < sigma; e++) {
        used += kept[graph->label[e]] == 0;
        kept[graph->label[e]] = 1;
    }
    bool ok = true;
    if (used < sigma) {
        struct alphabet whole = graph->alphabet;
        ok = alphabet_subset(ctx, &whole, kept, &graph->alphabet);
        alphabet_free(ctx, &whole);
        for (uint32_t e = 0; ok && e < graph->edges; e++)
            graph->label[e] = kept[graph->label[e]];
    }
    release(ctx, kept);
    return ok;
}

void graph_free(struct context *ctx, struct graph *graph)
{
    release(ctx, graph->first_in);
    release(ctx, graph->from);
    release(ctx, graph->label);
    chains_free(ctx, &graph->chains);
    alphabet_free(ctx, &graph->alphabet);
    node_names_free(ctx, &graph->names);
    *graph = (struct graph){0};
}

bool edge_list_grow(struct context *ctx, struct edge_list *edges)
{
    if (!check_graph_size(ctx, 0, (uint64_t)edges->count + 1))
        return false;
    const uint32_t room = min_u32(edges->room + edges->room / 2 + 64, MAX_EDGES);
    if (!RESIZE(ctx, edges->from, room) || !RESIZE(ctx, edges->to, room) ||
        !RESIZE(ctx, edges->label, room))
        return false;
    edges->room = room;
    return true;
}

void edge_list_free(struct context *ctx, struct edge_list *edges)
{
    release(ctx, edges->from);
    release(ctx, edges->to);
    release(ctx, edges->label);
    *edges = (struct edge_list){0};
}

/* Moves item e of `*items` to `place[e]`. */
static bool permute(struct context *ctx, uint32_t **items, const uint32_t *place, uint32_t count)
{
    uint32_t *moved;
    if (!ALLOCATE(ctx, moved, count))
        return false;
    for (uint32_t e = 0; e < count; e++)
        moved[place[e]] = (*items)[e];
    release(ctx, *items);
    *items = moved;
    return true;
}

/* A counting sort, which edges that come in the order of their targets are spared. */
static bool sort_by_target(struct context *ctx, struct edge_list *edges, struct graph *graph)
{
    uint32_t *const first = graph->first_in;
    bool sorted = true;
    for (uint32_t e = 0; e < edges->count; e++) {
        first[edges->to[e] + 1]++;
        sorted &= e == 0 || edges->to[e - 1] <= edges->to[e];
    }
    for (uint32_t v = 0; v < graph->nodes; v++)
        first[v + 1] += first[v];
    if (sorted)
        return RESIZE(ctx, edges->from, edges->count) && RESIZE(ctx, edges->label, edges->count);
    for (uint32_t e = 0; e < edges->count; e++)
        edges->to[e] = first[edges->to[e]]++;
    memmove(first + 1, first, graph->nodes * sizeof *first);
    first[0] = 0;
    return permute(ctx, &edges->from, edges->to, edges->count) &&
           permute(ctx, &edges->label, edges->to, edges->count);
}

bool graph_from_edges(struct context *ctx, uint64_t nodes, struct edge_list *edges,
                      struct graph *graph)
{
    graph->nodes = (uint32_t)nodes;
    graph->edges = edges->count;
    const bool ok = check_graph_size(ctx, nodes, edges->count) &&
                    ALLOCATE(ctx, graph->first_in, nodes + 1) && sort_by_target(ctx, edges, graph);
    graph->from = edges->from;
    graph->label = edges->label;
    edges->from = edges->label = NULL;
    edge_list_free(ctx, edges);
    return ok && graph_drop_unused_labels(ctx, graph);
}
