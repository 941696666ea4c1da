/* Gathers the nodes and edges that a text file names, and makes a graph of them. */
#ifndef GLCP_FORMATS_TEXT_BUILDER_H
#define GLCP_FORMATS_TEXT_BUILDER_H

#include "formats/reading.h"
#include "formats/text/labels.h"

/* A node exists if an edge touches it or `declared` lists it. */
struct builder {
    struct context *ctx;
    struct reading *reading;
    struct node_handles handles;
    struct edge_list edges; /* between handles, labeled with symbols */
    struct handle_list declared;
    struct handle_list symbols; /* of the latest label */
    uint64_t expansion;         /* the work so far that no text of its own bears out */

    /* Ends of edges whose names have yet to be looked up: twice the edge, plus 1 for its target. */
    struct string_list waiting;
    uint32_t waiting_end[NAME_BATCH];

    struct label_table labels;
};

/* Subgraphs and label lists may stand for this many edges, and one more per byte of text. */
#define MAX_EXPANSION 20000000U

void builder_start(struct reading *reading, struct builder *builder);
void builder_free(struct builder *builder);

bool builder_handle(struct builder *builder, struct span name, uint32_t *handle);

/* GLCP_ERROR_LIMIT if this much more would be past MAX_EXPANSION. */
bool builder_expand(struct builder *builder, uint64_t edges);

/* Sets `symbols` to those of a label that is not empty. */
bool builder_read_label(struct builder *builder, struct span label);

/* An edge between two handles for each of `symbols`. */
bool builder_connect(struct builder *builder, uint32_t origin, uint32_t target);

/* The slow half of builder_add_edge. */
bool builder_add_any_edge(struct builder *builder, struct span from, struct span to,
                          struct span label);

/* An edge for each symbol of a label that is not empty. */
ALWAYS_INLINE bool builder_add_edge(struct builder *builder, struct span from, struct span to,
                                    struct span label)
{
    uint32_t origin = 0;
    uint32_t target = 0;
    uint32_t symbol = 0;
    if (numbered_handle(&builder->handles, from, &origin) &&
        numbered_handle(&builder->handles, to, &target) &&
        recent_label(&builder->labels, label, &symbol))
        return edge_list_add(builder->ctx, &builder->edges, origin, target, symbol);
    return builder_add_any_edge(builder, from, to, label);
}

/* Looks up the waiting names. Until then `edges` and `handles` lack them. */
bool builder_settle(struct builder *builder);

/* Gives the graph its alphabet, and the edges its labels in place of their symbols. */
bool builder_order_labels(struct builder *builder, struct graph *graph);

/* Numbers the nodes in the order of their handles. Errors from here on belong to no line. */
bool builder_finish(struct builder *builder, struct graph *graph);

/* Fails for a name that is about to be kept, unless it is UTF-8. */
bool check_name_encoding(struct context *ctx, struct span name);

#endif
