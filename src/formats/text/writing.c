#include "formats/text/writing.h"

#include "base/text.h"
#include "base/text_reader.h"
#include "formats/text/labels.h"

enum { PROGRESS_STEP = 1 << 16 };

bool all_single_characters(const struct alphabet *alphabet)
{
    for (uint32_t c = 0; c < alphabet_size(alphabet); c++)
        if (string_length(&alphabet->names, c) != 1 || (uint8_t)label_name(alphabet, c)[0] > 127)
            return false;
    return labels_ascend(&alphabet->names, false);
}

static bool can_hold(const struct syntax *syntax, struct span text)
{
    return text.length <= MAX_NAME_LENGTH && is_utf8(text) && !span_has(text, '\r') &&
           syntax->can_hold(text);
}

/* Digits change nothing about a name but its length, so a run is judged by its two ends. */
static bool can_hold_names(struct graph_writer *writer)
{
    const struct node_names *const names = &writer->graph->names;
    for (uint32_t r = 0; r < names->stems.count; r++) {
        const uint32_t end =
            r + 1 < names->stems.count ? names->runs[r + 1].first_node : writer->graph->nodes;
        const uint32_t ends[] = {names->runs[r].first_node, end - 1};
        for (size_t i = 0; i < (ends[0] < ends[1] ? 2 : 1); i++)
            if (!can_hold(writer->syntax,
                          (struct span){writer->name, node_name(names, ends[i], writer->name)}))
                return false;
    }
    return names->stems.count > 0;
}

static bool can_hold_labels(const struct graph_writer *writer)
{
    const struct string_list *const names = &writer->graph->alphabet.names;
    for (uint32_t c = 0; c < names->count; c++)
        if (!can_hold(writer->syntax, string_span(names, c)))
            return false;
    return labels_ascend(names, all_numbers(names));
}

static void find_lone_nodes(struct graph_writer *writer)
{
    const struct graph *const graph = writer->graph;
    for (uint32_t e = 0; e < graph->edges; e++)
        set_bit(writer->touched, graph->from[e]);
    for (uint32_t v = 0; v < graph->nodes; v++) {
        if (in_degree(graph, v) > 0)
            set_bit(writer->touched, v);
        writer->has_lone_nodes |= !bit_at(writer->touched, v);
    }
}

bool graph_writer_open(struct context *ctx, const char *path, const struct syntax *syntax,
                       const struct dataset *dataset, struct graph_writer *writer)
{
    *writer = (struct graph_writer){.ctx = ctx, .syntax = syntax};
    writer->graph = dataset->is_forest ? &writer->converted : &dataset->graph;
    if ((dataset->is_forest && !forest_to_graph(ctx, &dataset->forest, &writer->converted)) ||
        !ALLOCATE(ctx, writer->name, NODE_NAME_ROOM) ||
        !ALLOCATE(ctx, writer->touched, words_for(writer->graph->nodes)))
        return false;
    writer->uses_names = can_hold_names(writer);
    writer->labels = can_hold_labels(writer) ? LABELS_BY_NAME : LABELS_BY_RANK;
    find_lone_nodes(writer);
    return output_open(ctx, path, &writer->out);
}

/* For the few bytes between the parts of a line, where a call would cost more than the copy. */
ALWAYS_INLINE void put_short(struct output *out, const char *text)
{
    char *const room = output_room(out, DECIMAL_ROOM);
    size_t length = 0;
    for (; text[length] != '\0'; length++)
        room[length] = text[length];
    out->used += length;
}

static void put_text(struct graph_writer *writer, struct span text, bool is_label)
{
    struct output *const out = &writer->out;
    if (writer->syntax->is_bare(text, is_label)) {
        output_bytes(out, text.text, text.length);
        return;
    }
    output_char(out, '"');
    for (size_t i = 0; i < text.length; i++) {
        if (text.text[i] == '"')
            output_char(out, writer->syntax->escape);
        output_char(out, text.text[i]);
    }
    output_char(out, '"');
}

static void put_node(struct graph_writer *writer, uint32_t node, const char *after)
{
    if (writer->uses_names) {
        const size_t length = node_name(&writer->graph->names, node, writer->name);
        put_text(writer, (struct span){writer->name, length}, false);
    } else {
        put_short(&writer->out, writer->syntax->prefix);
        output_number(&writer->out, (uint64_t)node + writer->syntax->first_number);
    }
    put_short(&writer->out, after);
}

static void put_label(struct graph_writer *writer, uint32_t label)
{
    const struct span name = string_span(&writer->graph->alphabet.names, label);
    if (writer->labels == LABELS_BY_NAME)
        put_text(writer, name, true);
    else
        output_number(&writer->out,
                      writer->labels == LABELS_BY_CODE ? (uint8_t)name.text[0] : label + 1);
}

static void put_ends(struct graph_writer *writer, uint32_t from, uint32_t to)
{
    put_short(&writer->out, writer->syntax->indent);
    put_node(writer, from, writer->syntax->after_origin);
    put_node(writer, to, writer->syntax->after_target);
}

void write_graph_lines(struct graph_writer *writer, uint32_t looped)
{
    const struct graph *const graph = writer->graph;
    const struct syntax *const syntax = writer->syntax;
    for (uint32_t v = 0; v < graph->nodes && !writer->out.failed; v++) {
        if (v < looped) {
            put_ends(writer, v, v);
            put_text(writer, span_of("#"), true);
            put_short(&writer->out, syntax->after_label);
        } else if (!bit_at(writer->touched, v)) {
            put_short(&writer->out, syntax->indent);
            put_node(writer, v, syntax->after_lone_node);
        }
        for (uint32_t e = graph->first_in[v]; e < graph->first_in[v + 1]; e++) {
            put_ends(writer, graph->from[e], v);
            put_label(writer, graph->label[e]);
            put_short(&writer->out, syntax->after_label);
        }
        if (v % PROGRESS_STEP == 0)
            report_progress(writer->ctx, "write", v, graph->nodes);
    }
}

bool graph_writer_close(struct graph_writer *writer, bool ok)
{
    graph_free(writer->ctx, &writer->converted);
    release(writer->ctx, writer->name);
    release(writer->ctx, writer->touched);
    return output_close(&writer->out, ok);
}
