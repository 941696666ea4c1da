#include "formats/detect.h"
#include "formats/edges/columns.h"
#include "formats/text/writing.h"

static bool can_hold(struct span text)
{
    return text.length > 0 && !span_has(text, '\n');
}

/* A name is quoted unless it is plainly a numbered node, so that no line passes for a stray one. */
static bool is_bare(struct span text, bool is_label)
{
    for (size_t i = 0; i < text.length; i++) {
        const uint8_t c = (uint8_t)text.text[i];
        if (c <= ' ' || c == '"' || c == '#' || c == ',' || c == ';' || c == '{' || c == '(' ||
            c > '~')
            return false;
    }
    return is_label || is_number(text) || (ends_in_digit(text) && !is_real_number(text));
}

static bool has_only_numbers_for_names(const struct graph_writer *writer)
{
    const struct string_list *const stems = &writer->graph->names.stems;
    return !writer->uses_names || stems->starts[stems->count] == stems->count;
}

bool write_edges(struct context *ctx, const char *path, const struct dataset *dataset)
{
    const struct span extension = extension_of(path != NULL ? path : "");
    const bool csv = span_is_any_case(extension, "csv");
    const bool tsv = span_is_any_case(extension, "tsv");
    const char *const separator = csv ? "," : tsv ? "\t" : " ";
    const struct syntax syntax = {.can_hold = can_hold,
                                  .is_bare = is_bare,
                                  .escape = '"',
                                  .prefix = "",
                                  .indent = "",
                                  .after_origin = separator,
                                  .after_target = separator,
                                  .after_label = "\n",
                                  .after_lone_node = "\n"};
    struct graph_writer writer;
    const bool ok = graph_writer_open(ctx, path, &syntax, dataset, &writer);
    if (ok) {
        /* A header leaves nothing to guess, and tells lone nodes from OpenFst's final states. */
        if (csv || tsv || writer.has_lone_nodes || !has_only_numbers_for_names(&writer))
            output_format(&writer.out, "from%sto%slabel\n", separator, separator);
        write_graph_lines(&writer, 0);
    }
    return graph_writer_close(&writer, ok);
}
