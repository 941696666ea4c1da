#include "library/opaque_types.h"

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

glcp_status glcp_graph_read(glcp_context *context, const char *path, glcp_graph **graph)
{
    struct dataset made = {0};
    struct read_report report = {0};
    if (begin_call(context, path != NULL && graph != NULL))
        read_and_report(&context->call, path, &context->reading, &made, &report);
    const glcp_status status = hand_over(context, &made, graph);
    if (graph != NULL && *graph != NULL)
        (*graph)->report = report;
    return status;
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

uint64_t glcp_graph_sources(const glcp_graph *graph)
{
    return graph == NULL ? 0 : dataset_sources(&graph->dataset);
}

int glcp_graph_is_forest(const glcp_graph *graph)
{
    return graph != NULL && graph->dataset.is_forest;
}

const char *glcp_graph_format(const glcp_graph *graph)
{
    return graph == NULL || graph->report.format == NULL ? "" : graph->report.format;
}

const char *glcp_graph_layout(const glcp_graph *graph)
{
    return graph == NULL ? "" : graph->report.layout;
}

const char *glcp_graph_passed_over(const glcp_graph *graph, size_t index, uint64_t *lines,
                                   uint64_t *first)
{
    const struct passed_lines passed = graph != NULL && index < MAX_PASSED_KINDS
                                           ? graph->report.passed[index]
                                           : (struct passed_lines){0};
    if (lines != NULL)
        *lines = passed.count;
    if (first != NULL)
        *first = passed.first;
    return passed.kind;
}

size_t glcp_graph_node_name(const glcp_graph *graph, uint64_t node, char *buffer, size_t size)
{
    char name[NODE_NAME_ROOM] = "";
    if (node < glcp_graph_nodes(graph))
        node_name(&graph->dataset.graph.names, (uint32_t)node, name);
    return (size_t)snprintf(buffer, buffer == NULL ? 0 : size, "%s", name);
}
