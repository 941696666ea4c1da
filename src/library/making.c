/* Graphs from what the caller holds in memory, and from generators. */
#include "base/text.h"
#include "formats/text/labels.h"
#include "generator.h"
#include "library/opaque_types.h"
#include "succinct/radix_sort.h"

#include <inttypes.h>

struct arrays {
    uint64_t nodes, edges;
    const uint64_t *from, *to, *label;
    const char *const *node_names;
    uint64_t labels;
    const char *const *label_names;
};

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

/* Name i gets the index i. */
static bool take_names(struct context *ctx, const char *kind, const char *const *names,
                       uint64_t count, struct name_table *table)
{
    for (uint64_t i = 0; i < count; i++) {
        const struct span name = span_of(names[i] != NULL ? names[i] : "");
        uint32_t index = 0;
        if (name.length == 0 || name.length > MAX_NAME_LENGTH)
            return fail(ctx, GLCP_ERROR_ARGUMENT,
                        "the name of a %s has %zu bytes, and must have 1 to %d", kind, name.length,
                        MAX_NAME_LENGTH);
        if (!name_table_add(ctx, table, name, &index))
            return false;
        if (index != i)
            return fail(ctx, GLCP_ERROR_ARGUMENT, "two %ss are named '%.80s'", kind, name.text);
    }
    return true;
}

static bool order_labels(struct context *ctx, const struct arrays *arrays, struct edge_list *edges,
                         struct alphabet *alphabet)
{
    struct label_table table = {LABELS_WHOLE, .may_be_unused = true};
    bool ok = take_names(ctx, "label", arrays->label_names, arrays->labels, &table.symbols);
    for (uint32_t e = 0; ok && e < edges->count; e++) {
        const uint64_t label = arrays->label[e];
        edges->label[e] = (uint32_t)label;
        ok = label < arrays->labels ||
             fail(ctx, GLCP_ERROR_ARGUMENT,
                  "edge %u has label %" PRIu64 ", but there are %" PRIu64 " names", e, label,
                  arrays->labels);
    }
    ok = ok && label_table_finish(ctx, &table, (struct handle_list){edges->label, edges->count},
                                  alphabet);
    name_table_free(ctx, &table.symbols);
    return ok;
}

static bool name_nodes(struct context *ctx, const struct arrays *arrays, struct node_names *names)
{
    struct name_table table = {0};
    bool ok = take_names(ctx, "node", arrays->node_names, arrays->nodes, &table);
    for (uint32_t v = 0; ok && v < arrays->nodes; v++)
        ok = node_names_add(ctx, names, string_at(&table.names, v), string_length(&table.names, v),
                            (struct name_run){.first_node = v});
    name_table_free(ctx, &table);
    return ok;
}

static void build_graph(struct context *ctx, const struct arrays *arrays, struct graph *graph)
{
    const uint64_t nodes = arrays->nodes;
    struct edge_list edges = {0};
    bool ok = check_graph_size(ctx, nodes, arrays->edges) &&
              (nodes > 0 || fail(ctx, GLCP_ERROR_ARGUMENT, "a graph needs at least one node"));
    for (uint64_t e = 0; ok && e < arrays->edges; e++) {
        const uint64_t from = arrays->from[e];
        const uint64_t to = arrays->to[e];
        ok = from < nodes && to < nodes
                 ? edge_list_add(ctx, &edges, (uint32_t)from, (uint32_t)to, 0)
                 : fail(ctx, GLCP_ERROR_ARGUMENT,
                        "edge %" PRIu64 " is %" PRIu64 " -> %" PRIu64
                        ", but the nodes are 0 to %" PRIu64,
                        e, from, to, nodes - 1);
    }
    ok = ok &&
         (arrays->label_names != NULL ? order_labels(ctx, arrays, &edges, &graph->alphabet)
                                      : rank_labels(ctx, arrays->label, &edges, &graph->alphabet));
    if (ok && graph_from_edges(ctx, nodes, &edges, graph) &&
        (arrays->node_names == NULL || name_nodes(ctx, arrays, &graph->names)))
        graph_fold(ctx, graph);
    edge_list_free(ctx, &edges);
}

glcp_status glcp_graph_from_named_arrays(glcp_context *context, uint64_t nodes, uint64_t edges,
                                         const uint64_t *from, const uint64_t *to,
                                         const uint64_t *label, const char *const *node_names,
                                         uint64_t labels, const char *const *label_names,
                                         glcp_graph **graph)
{
    const struct arrays arrays = {nodes, edges, from, to, label, node_names, labels, label_names};
    struct dataset made = {0};
    const bool has_arrays = edges == 0 || (from != NULL && to != NULL && label != NULL);
    if (begin_call(context, graph != NULL && has_arrays))
        build_graph(&context->call, &arrays, &made.graph);
    return hand_over(context, &made, graph);
}

glcp_status glcp_graph_from_arrays(glcp_context *context, uint64_t nodes, uint64_t edges,
                                   const uint64_t *from, const uint64_t *to, const uint64_t *label,
                                   glcp_graph **graph)
{
    return glcp_graph_from_named_arrays(context, nodes, edges, from, to, label, NULL, 0, NULL,
                                        graph);
}

static bool add_text(struct context *ctx, glcp_query text, struct sequences *sequences)
{
    char name[DECIMAL_ROOM];
    return (text.text != NULL || text.length == 0 ||
            fail(ctx, GLCP_ERROR_ARGUMENT, "text %u is NULL", sequences->count)) &&
           (text.length == 0 || sequences_append(ctx, sequences, text.text, text.length)) &&
           string_list_add(ctx, &sequences->names, name, format_decimal(name, sequences->count)) &&
           sequences_end_record(ctx, sequences);
}

glcp_status glcp_graph_from_texts(glcp_context *context, const glcp_query *texts, uint64_t count,
                                  glcp_graph **graph)
{
    struct dataset made = {0};
    if (!begin_call(context, graph != NULL && (texts != NULL || count == 0)))
        return hand_over(context, &made, graph);
    struct context *const ctx = &context->call;
    const struct read_options options = {.classic = context->reading.classic,
                                         .both_strands = context->reading.both_strands};
    struct sequences sequences = {0};
    bool ok = check_read_options(ctx, options, "a text", "fasta") &&
              (count > 0 || fail(ctx, GLCP_ERROR_ARGUMENT, "there is no text"));
    for (uint64_t i = 0; ok && i < count; i++)
        ok = add_text(ctx, texts[i], &sequences);
    ok = ok && dataset_of_records(ctx, &options, &sequences, &made);
    sequences_free(ctx, &sequences);
    if (ok)
        graph_fold(ctx, &made.graph);
    return hand_over(context, &made, graph);
}

glcp_status glcp_graph_generate(glcp_context *context, const char *family,
                                const char *const *settings, size_t count, glcp_graph **graph)
{
    struct dataset made = {0};
    bool has_settings = settings != NULL || count == 0;
    for (size_t i = 0; has_settings && i < count; i++)
        has_settings = settings[i] != NULL;
    if (!begin_call(context, family != NULL && has_settings && graph != NULL))
        return hand_over(context, &made, graph);
    struct context *const ctx = &context->call;
    const struct generator *const generator = find_generator(ctx, family);
    struct parameter_values values = {0};
    if (generator != NULL && parse_settings(ctx, generator, settings, count, &values) &&
        generate_dataset(ctx, generator, &values, &made) && !made.is_forest)
        graph_fold(ctx, &made.graph);
    return hand_over(context, &made, graph);
}
