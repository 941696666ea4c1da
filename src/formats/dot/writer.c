#include "formats/dot/scanner.h"
#include "formats/reading.h"
#include "formats/text/labels.h"
#include "formats/text/writing.h"

/* Backslashes pair up, and an odd one before a quote or a line end would be taken as an escape. */
static bool can_hold(struct span text)
{
    bool odd = false;
    for (size_t i = 0; i < text.length; i++) {
        if (odd && (text.text[i] == '"' || text.text[i] == '\n'))
            return false;
        odd = text.text[i] == '\\' && !odd;
    }
    return !odd;
}

/* What Graphviz takes as one word, which is less than our reader does. */
static bool is_bare(struct span text, bool is_label)
{
    (void)is_label;
    if (text.length == 0 || is_digit(text.text[0]))
        return is_number(text);
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.text[i];
        if (!is_digit(c) && c != '_' && ((c | 0x20) < 'a' || (c | 0x20) > 'z'))
            return false;
    }
    return dot_keyword(text) == DOT_NO_KEYWORD;
}

static const struct syntax dot_syntax = {
    .can_hold = can_hold,
    .is_bare = is_bare,
    .escape = '\\',
    .prefix = "S",
    .first_number = 1,
    .indent = "\t",
    .after_origin = " -> ",
    .after_target = " [ label = ",
    .after_label = " ];\n",
    .after_lone_node = ";\n",
};

/* With # among them the labels are read in the order of their bytes, and # must come first. */
static bool sentinel_fits(const struct graph_writer *writer)
{
    const struct string_list *const names = &writer->graph->alphabet.names;
    return writer->labels == LABELS_BY_NAME && labels_ascend(names, false) &&
           (names->count == 0 || strcmp(string_at(names, 0), "#") > 0);
}

bool write_dot(struct context *ctx, const char *path, const struct dataset *dataset)
{
    struct graph_writer writer;
    const bool ok = graph_writer_open(ctx, path, &dot_syntax, dataset, &writer);
    if (ok) {
        /* The authors' tool wants nodes S1 to Sn, and numbers for labels. */
        const struct alphabet *const alphabet = &writer.graph->alphabet;
        if (!writer.uses_names && all_single_characters(alphabet) && !all_numbers(&alphabet->names))
            writer.labels = LABELS_BY_CODE;
        output_text(&writer.out, "strict digraph {\n");
        write_graph_lines(&writer, dataset->is_forest && sentinel_fits(&writer)
                                       ? (uint32_t)dataset->forest.sources
                                       : 0);
        output_text(&writer.out, "}\n");
    }
    return graph_writer_close(&writer, ok);
}
