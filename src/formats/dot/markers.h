/* Start markers: an edge without a label from an invisible node, which drawings of automata use to
 * point at the start state. A node may be made invisible after its edge, so this waits to the end.
 */
#ifndef GLCP_FORMATS_DOT_MARKERS_H
#define GLCP_FORMATS_DOT_MARKERS_H

#include "formats/text/builder.h"

enum { HIDDEN_BY_SHAPE = 1, HIDDEN_BY_STYLE = 2 };

/* What some attributes say of a node's visibility: a bit in `set` for each that is given. */
struct look {
    uint8_t set;
    uint8_t hidden;
};

static inline struct look look_over(struct look below, struct look above)
{
    return (struct look){below.set | above.set,
                         (uint8_t)((below.hidden & ~above.set) | above.hidden)};
}

struct look look_of_shape(struct span shape);
struct look look_of_style(struct span style);

/* All zero is none. */
struct markers {
    struct node_mention *mentions;
    size_t mention_count;
    struct bare_edge *edges;
    size_t edge_count;
    struct look last_defaults; /* taken for the nodes that only labeled edges mention */
};

/* A node's mention outside labeled edges. The defaults hold only if it is the first. */
bool markers_add_node(struct context *ctx, struct markers *markers, uint32_t node,
                      struct look defaults, struct look own, uint64_t line);
bool markers_add_edge(struct context *ctx, struct markers *markers, uint32_t from, uint32_t to,
                      uint64_t line);

/* Declares the nodes that are no markers. Fails at an edge without a label that is none either.
 * A labeled edge that could be one stays or goes by --start-arrows. */
bool markers_resolve(const struct markers *markers, struct builder *builder);

void markers_free(struct context *ctx, struct markers *markers);

#endif
