#include "graph/folding.h"

/* A head costs about the memory of four spelled-out nodes. With more merges than one in sixteen
 * nodes, step 1 is faster on the spelled-out graph. */
enum { NODES_PER_HEAD = 4, NODES_PER_MERGE = 16 };

static struct graph without_edges(const struct graph *graph)
{
    return (struct graph){
        .alphabet = graph->alphabet, .names = graph->names, .records = graph->records};
}

static void free_edges(struct context *ctx, const struct graph *graph)
{
    struct graph edges = *graph;
    edges.alphabet = (struct alphabet){0};
    edges.names = (struct node_names){0};
    graph_free(ctx, &edges);
}

bool view_spelled_out(struct context *ctx, const struct graph *graph, struct graph_view *view)
{
    *view = (struct graph_view){is_folded(graph) ? without_edges(graph) : *graph, is_folded(graph)};
    if (!is_folded(graph))
        return true;
    const struct chains *const chains = &graph->chains;
    if (!graph_allocate(ctx, chains->nodes, chains_edges(chains), &view->graph))
        return false;
    const struct graph made = view->graph;
    uint32_t edge = 0;
    for (const struct head *head = chains->heads; head < chains->heads + chains->count; head++) {
        for (uint64_t e = head->first_edge; e < head[1].first_edge; e++) {
            made.from[edge] = (uint32_t)chains->edges[e].from;
            made.label[edge++] = chains->edges[e].label;
        }
        made.first_in[head->node + 1] = edge;
        for (uint32_t v = (uint32_t)head->node + 1; v < head[1].node; v++) {
            made.from[edge] = v - 1;
            made.label[edge++] = chains->labels[v];
            made.first_in[v + 1] = edge;
        }
    }
    return true;
}

static bool is_head(const struct graph *graph, uint32_t v)
{
    const uint32_t edge = graph->first_in[v];
    return in_degree(graph, v) != 1 || graph->from[edge] + 1 != v || graph->label[edge] > UINT8_MAX;
}

bool view_folded(struct context *ctx, const struct graph *graph, struct graph_view *view)
{
    *view =
        (struct graph_view){is_folded(graph) ? *graph : without_edges(graph), !is_folded(graph)};
    if (is_folded(graph))
        return true;
    const struct graph given = *graph;
    struct chains *const chains = &view->graph.chains;
    bool ok = chains_begin(ctx, given.nodes, chains);
    for (uint32_t v = 0; ok && v < given.nodes; v++) {
        if (!is_head(&given, v)) {
            chains->labels[v] = (uint8_t)given.label[given.first_in[v]];
            continue;
        }
        ok = chains_add_head(ctx, chains, v);
        for (uint32_t e = given.first_in[v]; ok && e < given.first_in[v + 1]; e++)
            ok = chains_add_edge(ctx, chains, given.from[e], given.label[e]);
    }
    return ok && chains_finish(ctx, chains);
}

void view_close(struct context *ctx, struct graph_view *view)
{
    if (view->owns_edges)
        free_edges(ctx, &view->graph);
    *view = (struct graph_view){0};
}

static bool take_view(struct context *ctx, struct graph *graph, struct graph_view *view, bool ok)
{
    if (ok && view->owns_edges) {
        free_edges(ctx, graph);
        *graph = view->graph;
    } else {
        view_close(ctx, view);
    }
    return ok;
}

bool graph_spell_out(struct context *ctx, struct graph *graph)
{
    struct graph_view view;
    const bool ok = view_spelled_out(ctx, graph, &view);
    return take_view(ctx, graph, &view, ok);
}

bool graph_fold(struct context *ctx, struct graph *graph)
{
    const uint32_t most = graph->nodes / NODES_PER_HEAD;
    uint32_t heads = 0;
    const uint64_t nodes = graph_nodes(graph);
    if (graph_edges(graph) > nodes + nodes / NODES_PER_MERGE)
        return nodes > MAX_NODES || graph_spell_out(ctx, graph);
    if (is_folded(graph))
        return true;
    for (uint32_t v = 0; v < graph->nodes && heads <= most; v++)
        heads += is_head(graph, v);
    if (heads > most)
        return true;
    struct graph_view view;
    const bool ok = view_folded(ctx, graph, &view);
    return take_view(ctx, graph, &view, ok);
}
