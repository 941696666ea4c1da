/* A graph's content, as plain arrays. */
#include "library/opaque_types.h"

#include <stdio.h>

static void put(uint64_t *array, uint64_t index, uint64_t value)
{
    if (array != NULL)
        array[index] = value;
}

/* Node v, from `first` on, goes to place v - first. */
static void spell_forest(struct context *ctx, const struct forest *forest, uint64_t first,
                         uint64_t *parent, uint64_t *node, uint64_t *label)
{
    uint32_t *const parents = forest_parents(ctx, forest);
    for (uint64_t v = first, c = 0; parents != NULL && v < forest->nodes; v++) {
        while (v >= forest->sources && v >= forest->first_with[c + 1])
            c++;
        put(parent, v - first, parents[v]);
        put(node, v - first, v);
        put(label, v - first, v < forest->sources ? GLCP_NO_LABEL : c);
    }
    release(ctx, parents);
}

glcp_status glcp_graph_to_arrays(glcp_context *context, const glcp_graph *graph, uint64_t *from,
                                 uint64_t *to, uint64_t *label)
{
    if (!begin_call(context, graph != NULL))
        return call_status(context);
    const struct forest *const forest = &graph->dataset.forest;
    struct graph_view view;
    const struct graph *const plain = &view.graph;
    const bool ok = view_spelled_out(&context->call, &graph->dataset.graph, &view);
    if (graph->dataset.is_forest)
        spell_forest(&context->call, forest, forest->sources, from, to, label);
    for (uint32_t v = 0; ok && v < plain->nodes; v++) {
        for (uint32_t e = plain->first_in[v]; e < plain->first_in[v + 1]; e++) {
            put(from, e, plain->from[e]);
            put(to, e, v);
            put(label, e, plain->label[e]);
        }
    }
    view_close(&context->call, &view);
    return call_status(context);
}

glcp_status glcp_forest_to_arrays(glcp_context *context, const glcp_graph *forest, uint64_t *parent,
                                  uint64_t *label)
{
    if (begin_call(context, forest != NULL) &&
        (forest->dataset.is_forest || fail(&context->call, GLCP_ERROR_ARGUMENT,
                                           "the graph is no pseudoforest; call glcp_reduce first")))
        spell_forest(&context->call, &forest->dataset.forest, 0, parent, NULL, label);
    return call_status(context);
}

size_t glcp_graph_label_name(const glcp_graph *graph, uint64_t label, char *buffer, size_t size)
{
    const char *const name = label < glcp_graph_labels(graph)
                                 ? label_name(dataset_alphabet(&graph->dataset), (uint32_t)label)
                                 : "";
    return (size_t)snprintf(buffer, buffer == NULL ? 0 : size, "%s", name);
}
