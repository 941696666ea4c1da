#include "graph/folding.h"

/* Past either share of the nodes, step 1 is faster on the spelled-out graph, and about as small. */
static uint64_t most_heads(uint64_t nodes)
{
    return nodes - nodes / 4;
}

static uint64_t most_edges(uint64_t nodes)
{
    return nodes + nodes / 2;
}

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

/* Fills in the chains' labels and heads' bits, and moves the heads' edges to `heads`, a graph of
 * just those nodes. It has room for them, or the graph's own arrays. */
static void keep_heads(struct graph graph, struct chains *chains, struct graph *heads)
{
    const struct graph kept = *heads;
    uint8_t *const labels = chains->labels;
    uint32_t count = 0;
    uint32_t listed = 0;
    for (uint32_t v = 0; v < graph.nodes; v++) {
        if (!is_head(&graph, v)) {
            labels[v] = (uint8_t)graph.label[graph.first_in[v]];
            continue;
        }
        set_ranked_bit(chains->is_head, v);
        const uint32_t first = listed;
        for (uint32_t e = graph.first_in[v]; e < graph.first_in[v + 1]; e++) {
            kept.from[listed] = graph.from[e];
            kept.label[listed++] = graph.label[e];
        }
        kept.first_in[count++] = first;
    }
    heads->nodes = count;
    heads->edges = listed;
}

/* `heads` shrinks first, so a graph that lends its arrays is never held in both forms. */
static bool fold(struct context *ctx, const struct graph *graph, struct graph *heads,
                 struct chains *chains)
{
    if (!chains_begin(ctx, graph->nodes, chains))
        return false;
    keep_heads(*graph, chains, heads);
    if (!RESIZE(ctx, heads->first_in, heads->nodes) || !RESIZE(ctx, heads->from, heads->edges) ||
        !RESIZE(ctx, heads->label, heads->edges) ||
        !chains_expect(ctx, chains, heads->nodes, heads->edges))
        return false;
    for (size_t w = 0; chains->count < heads->nodes; w++)
        for (uint64_t bits = chains->is_head[w].bits; bits != 0; bits &= bits - 1, chains->count++)
            chains->heads[chains->count] =
                (struct head){64 * w + lowest_one(bits), heads->first_in[chains->count]};
    for (uint32_t e = 0; e < heads->edges; e++)
        chains->edges[e] = (struct in_edge){heads->from[e], heads->label[e]};
    chains->listed = heads->edges;
    return chains_finish(ctx, chains);
}

static uint32_t count_heads(const struct graph *graph)
{
    uint32_t heads = 0;
    for (uint32_t v = 0; v < graph->nodes; v++)
        heads += is_head(graph, v);
    return heads;
}

bool view_folded(struct context *ctx, const struct graph *graph, struct graph_view *view)
{
    *view =
        (struct graph_view){is_folded(graph) ? *graph : without_edges(graph), !is_folded(graph)};
    if (is_folded(graph))
        return true;
    const uint32_t count = count_heads(graph);
    struct graph heads = {0};
    const bool ok = graph_allocate(ctx, count, graph->edges - (graph->nodes - count), &heads) &&
                    fold(ctx, graph, &heads, &view->graph.chains);
    graph_free(ctx, &heads);
    return ok;
}

void view_close(struct context *ctx, struct graph_view *view)
{
    if (view->owns_edges)
        free_edges(ctx, &view->graph);
    *view = (struct graph_view){0};
}

bool graph_spell_out(struct context *ctx, struct graph *graph)
{
    struct graph_view view;
    const bool ok = view_spelled_out(ctx, graph, &view);
    if (ok && view.owns_edges) {
        free_edges(ctx, graph);
        *graph = view.graph;
    } else {
        view_close(ctx, &view);
    }
    return ok;
}

bool graph_fold(struct context *ctx, struct graph *graph)
{
    const uint64_t nodes = graph_nodes(graph);
    if (graph_edges(graph) > most_edges(nodes))
        return nodes > MAX_NODES || graph_spell_out(ctx, graph);
    if (is_folded(graph) || count_heads(graph) > most_heads(nodes))
        return true;
    struct graph folded = without_edges(graph);
    const bool ok = fold(ctx, graph, graph, &folded.chains);
    free_edges(ctx, graph);
    *graph = folded;
    return ok;
}
