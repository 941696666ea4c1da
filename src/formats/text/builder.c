#include "formats/text/builder.h"

void builder_start(struct reading *reading, struct builder *builder)
{
    *builder = (struct builder){.ctx = reading->ctx, .reading = reading};
    builder->labels.policy = label_policy_of(reading->options->labels);
}

void builder_free(struct builder *builder)
{
    struct context *const ctx = builder->ctx;
    name_table_free(ctx, &builder->handles.others);
    name_table_free(ctx, &builder->labels.symbols);
    edge_list_free(ctx, &builder->edges);
    string_list_free(ctx, &builder->waiting);
    RELEASE(ctx, builder->declared.items);
    RELEASE(ctx, builder->symbols.items);
}

bool builder_settle(struct builder *builder)
{
    uint32_t indexes[NAME_BATCH];
    const uint32_t count = builder->waiting.count;
    if (count > 0 &&
        !name_table_add_batch(builder->ctx, &builder->handles.others, &builder->waiting, indexes))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t end = builder->waiting_end[i];
        (end % 2 == 0 ? builder->edges.from : builder->edges.to)[end / 2] = NAMED | indexes[i];
    }
    builder->waiting.count = 0;
    return true;
}

bool builder_handle(struct builder *builder, struct span name, uint32_t *handle)
{
    return builder_settle(builder) && handle_of(builder->ctx, &builder->handles, name, handle);
}

bool builder_expand(struct builder *builder, uint64_t edges)
{
    const uint64_t left = MAX_EXPANSION + builder->reading->text.size - builder->expansion;
    if (edges > left)
        return fail(
            builder->ctx, GLCP_ERROR_LIMIT,
            "subgraphs, ranges and shared labels expand past the limit of %u edges, plus one per "
            "byte of the file",
            MAX_EXPANSION);
    builder->expansion += edges;
    return true;
}

/* Gives an end of the edge that is added next its handle, or leaves that to builder_settle. */
static bool name_end(struct builder *builder, struct span name, uint32_t side, uint32_t *handle)
{
    if (numbered_handle(&builder->handles, name, handle))
        return true;
    builder->waiting_end[builder->waiting.count] = 2 * builder->edges.count + side;
    return check_name_length(builder->ctx, name) &&
           string_list_add(builder->ctx, &builder->waiting, name.text, name.length);
}

static bool add_single_edge(struct builder *builder, struct span from, struct span to,
                            uint32_t symbol)
{
    uint32_t origin = 0;
    uint32_t target = 0;
    return (builder->waiting.count + 2 <= NAME_BATCH || builder_settle(builder)) &&
           name_end(builder, from, 0, &origin) && name_end(builder, to, 1, &target) &&
           edge_list_add(builder->ctx, &builder->edges, origin, target, symbol);
}

bool builder_read_label(struct builder *builder, struct span label)
{
    uint32_t symbol = 0;
    builder->symbols.count = 0;
    if (recent_label(&builder->labels, label, &symbol))
        return handle_list_add(builder->ctx, &builder->symbols, symbol);
    return label_symbols(builder->reading, &builder->labels, label, &builder->symbols) &&
           (builder->symbols.count <= label.length ||
            builder_expand(builder, builder->symbols.count));
}

bool builder_connect(struct builder *builder, uint32_t origin, uint32_t target)
{
    for (size_t i = 0; i < builder->symbols.count; i++)
        if (!edge_list_add(builder->ctx, &builder->edges, origin, target,
                           builder->symbols.items[i]))
            return false;
    return true;
}

bool builder_add_any_edge(struct builder *builder, struct span from, struct span to,
                          struct span label)
{
    if (!builder_read_label(builder, label))
        return false;
    if (builder->symbols.count == 1)
        return add_single_edge(builder, from, to, builder->symbols.items[0]);
    uint32_t origin = 0;
    uint32_t target = 0;
    return builder_handle(builder, from, &origin) && builder_handle(builder, to, &target) &&
           builder_connect(builder, origin, target);
}

bool builder_order_labels(struct builder *builder, struct graph *graph)
{
    builder->reading->error_line = NO_LINE;
    const struct handle_list used = {builder->edges.label, builder->edges.count};
    return label_table_finish(builder->ctx, &builder->labels, used, &graph->alphabet);
}

bool check_name_encoding(struct context *ctx, struct span name)
{
    return is_utf8(name) || fail_input(ctx, "a name is not UTF-8; name the file's encoding, as in "
                                            "--encoding windows-1252");
}

static bool name_nodes(struct builder *builder, const struct numbering *numbering,
                       struct node_names *names)
{
    struct context *const ctx = builder->ctx;
    const struct node_handles *const handles = &builder->handles;
    uint32_t *const handle = numbering_handles(ctx, numbering);
    bool ok = handle != NULL;
    for (uint32_t v = 0; ok && v < numbering_count(numbering); v++) {
        struct name_run run = {.first_node = v};
        struct span stem = {handles->prefix, handles->prefix_length};
        if (handle[v] >= NAMED)
            stem = string_span(&handles->others.names, handle[v] - NAMED);
        else if (v > 0 && handle[v] == handle[v - 1] + 1)
            continue;
        else
            run = (struct name_run){.first_node = v, .start = handle[v], .step = 1};
        ok = check_name_encoding(ctx, stem) &&
             node_names_add(ctx, names, stem.text, stem.length, run);
    }
    release(ctx, handle);
    return ok;
}

bool builder_finish(struct builder *builder, struct graph *graph)
{
    struct context *const ctx = builder->ctx;
    struct edge_list *const edges = &builder->edges;
    if (!builder_settle(builder) || !builder_order_labels(builder, graph))
        return false;
    RELEASE(ctx, builder->handles.others.slots);
    const struct handle_list mentions[] = {
        {edges->from, edges->count}, {edges->to, edges->count}, builder->declared};
    struct numbering numbering;
    bool ok =
        numbering_create(ctx, mentions, COUNT_OF(mentions), &numbering) &&
        (!builder->reading->options->keep_names || name_nodes(builder, &numbering, &graph->names));
    const uint32_t nodes = numbering_count(&numbering);
    if (ok && nodes == 0)
        ok = fail_input(ctx, "the graph is empty: it has no nodes");
    if (ok) {
        renumber(&numbering, mentions[0]);
        renumber(&numbering, mentions[1]);
    }
    numbering_free(ctx, &numbering);
    name_table_free(ctx, &builder->handles.others);
    return ok && graph_from_edges(ctx, nodes, edges, graph);
}
