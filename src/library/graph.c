#include "library/opaque_types.h"
#include "succinct/radix_sort.h"

#include <inttypes.h>
#include <stdio.h>

glcp_status hand_over(glcp_context *context, struct dataset *made, glcp_graph **graph)
{
    if (graph != NULL)
        *graph = NULL;
    if (context == NULL)
        return GLCP_ERROR_ARGUMENT;
    if (graph != NULL && context->call.status == GLCP_OK && ALLOCATE(&context->call, *graph, 1))
        (*graph)->dataset = *made;
    else
        dataset_free(&context->call, made);
    return context->call.status;
}

/* Numbers the labels densely, by value. */
static bool rank_labels(struct context *ctx, const uint64_t *label, struct edge_list *edges,
                        struct alphabet *alphabet)
{
    struct keyed *const sorted = sort_keys(ctx, label, edges->count);
    bool ok = sorted != NULL;
    for (uint32_t i = 0; ok && i < edges->count; i++) {
        if (i == 0 || sorted[i].key != sorted[i - 1].key)
            ok = alphabet_add_number(ctx, alphabet, sorted[i].key);
        edges->label[sorted[i].index] = alphabet_size(alphabet) - 1;
    }
    release(ctx, sorted);
    return ok;
}

static void build_graph(struct context *ctx, uint64_t nodes, uint64_t count, const uint64_t *from,
                        const uint64_t *to, const uint64_t *label, struct graph *graph)
{
    struct edge_list edges = {0};
    bool ok = check_graph_size(ctx, nodes, count) &&
              (nodes > 0 || fail(ctx, GLCP_ERROR_ARGUMENT, "a graph needs at least one node"));
    for (uint64_t e = 0; ok && e < count; e++)
        ok = from[e] < nodes && to[e] < nodes
                 ? edge_list_add(ctx, &edges, (uint32_t)from[e], (uint32_t)to[e], 0)
                 : fail(ctx, GLCP_ERROR_ARGUMENT,
                        "edge %" PRIu64 " is %" PRIu64 " -> %" PRIu64
                        ", but the nodes are 0 to %" PRIu64,
                        e, from[e], to[e], nodes - 1);
    if (ok && rank_labels(ctx, label, &edges, &graph->alphabet) &&
        graph_from_edges(ctx, nodes, &edges, graph))
        graph_fold(ctx, graph);
    edge_list_free(ctx, &edges);
}

glcp_status glcp_graph_from_arrays(glcp_context *context, uint64_t nodes, uint64_t edges,
                                   const uint64_t *from, const uint64_t *to, const uint64_t *label,
                                   glcp_graph **graph)
{
    struct dataset made = {0};
    const bool has_arrays = edges == 0 || (from != NULL && to != NULL && label != NULL);
    if (begin_call(context, graph != NULL && has_arrays))
        build_graph(&context->call, nodes, edges, from, to, label, &made.graph);
    return hand_over(context, &made, graph);
}

glcp_status glcp_graph_read(glcp_context *context, const char *path, glcp_graph **graph)
{
    struct dataset made = {0};
    if (begin_call(context, path != NULL && graph != NULL))
        read_dataset(&context->call, path, &context->reading, &made);
    return hand_over(context, &made, graph);
}

glcp_status glcp_graph_write(glcp_context *context, const glcp_graph *graph, const char *path,
                             const char *format)
{
    if (!begin_call(context, graph != NULL && path != NULL))
        return call_status(context);
    struct context *const ctx = &context->call;
    const struct format *const chosen = choose_output_format(ctx, format, path);
    if (chosen != NULL && chosen->needs_forest && !graph->dataset.is_forest)
        set_error(ctx, GLCP_ERROR_ARGUMENT,
                  "a %s holds only a pseudoforest; call glcp_reduce first", chosen->name);
    else if (chosen != NULL)
        write_dataset(ctx, path, chosen, &graph->dataset);
    return ctx->status;
}

void glcp_graph_free(glcp_graph *graph)
{
    if (graph == NULL)
        return;
    struct context ctx = context_default();
    dataset_free(&ctx, &graph->dataset);
    release(&ctx, graph);
}

uint64_t glcp_graph_nodes(const glcp_graph *graph)
{
    return graph == NULL ? 0 : dataset_nodes(&graph->dataset);
}

uint64_t glcp_graph_edges(const glcp_graph *graph)
{
    return graph == NULL ? 0 : dataset_edges(&graph->dataset);
}

uint64_t glcp_graph_labels(const glcp_graph *graph)
{
    return graph == NULL ? 0 : alphabet_size(dataset_alphabet(&graph->dataset));
}

int glcp_graph_is_forest(const glcp_graph *graph)
{
    return graph != NULL && graph->dataset.is_forest;
}

size_t glcp_graph_node_name(const glcp_graph *graph, uint64_t node, char *buffer, size_t size)
{
    char name[NODE_NAME_ROOM] = "";
    if (node < glcp_graph_nodes(graph))
        node_name(&graph->dataset.graph.names, (uint32_t)node, name);
    return (size_t)snprintf(buffer, buffer == NULL ? 0 : size, "%s", name);
}
