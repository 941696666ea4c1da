/* What the writers of text formats share: a graph's edges, each on a line. */
#ifndef GLCP_FORMATS_TEXT_WRITING_H
#define GLCP_FORMATS_TEXT_WRITING_H

#include "base/output.h"
#include "base/span.h"
#include "graph/dataset.h"

/* How a format spells things. */
struct syntax {
    /* Whether a name or a label can be written so that it reads back, and whether unquoted. */
    bool (*can_hold)(struct span text);
    bool (*is_bare)(struct span text, bool is_label);
    char escape; /* comes before a quote between quotes */

    const char *prefix; /* nodes without names are this and a number, from `first_number` */
    uint32_t first_number;

    const char *indent;
    const char *after_origin;
    const char *after_target;
    const char *after_label;
    const char *after_lone_node;
};

struct graph_writer {
    struct context *ctx;
    const struct syntax *syntax;
    const struct graph *graph;
    struct graph converted; /* the graph, if the dataset is a pseudoforest */
    bool uses_names;
    enum { LABELS_BY_NAME, LABELS_BY_CODE, LABELS_BY_RANK } labels;
    uint64_t *touched; /* a bit for each node that has an edge */
    bool has_lone_nodes;
    char *name;
    struct output out;
};

/* Falls back on numbers for the nodes, or ranks from 1 for the labels, if the format cannot hold
 * their names or would read the labels in another order. Call graph_writer_close in any case. */
bool graph_writer_open(struct context *ctx, const char *path, const struct syntax *syntax,
                       const struct dataset *dataset, struct graph_writer *writer);

/* Writes the edges by target. The first `looped` nodes get a loop labeled #, and any other node
 * without edges a line of its own. */
void write_graph_lines(struct graph_writer *writer, uint32_t looped);

bool graph_writer_close(struct graph_writer *writer, bool ok);

/* Whether each label is one ASCII character, in the order of their codes. */
bool all_single_characters(const struct alphabet *alphabet);

#endif
