/* DOT's subgraphs: the defaults that hold in each, and the nodes that it stands for in an edge.
 *
 * As in Graphviz, a subgraph with the name of an earlier one in the same parent continues it. */
#ifndef GLCP_FORMATS_DOT_SUBGRAPHS_H
#define GLCP_FORMATS_DOT_SUBGRAPHS_H

#include "formats/dot/markers.h"

/* What `node [...]` and `edge [...]` have set. */
struct defaults {
    struct look look;
    uint32_t label; /* 1 + an index among the parser's default labels; 0 if not set */
};

static inline struct defaults defaults_over(struct defaults below, struct defaults above)
{
    return (struct defaults){look_over(below.look, above.look),
                             above.label != 0 ? above.label : below.label};
}

/* An end of an edge: a stretch of `members`, or all the stretches of a named subgraph. */
struct operand {
    size_t start;
    size_t end;
    uint32_t named; /* 1 + the subgraph's index; 0 for none */
    bool is_subgraph;
};

/* The graph, or a subgraph that is open. */
struct scope {
    uint64_t identity;
    uint32_t depth;
    struct defaults inherited;
    struct defaults own;
    struct operand nodes;
};

/* All zero is none. */
struct subgraphs {
    struct handle_list members; /* every mention of a node, in order, for as long as it may count */
    size_t pinned;              /* the members up to here are in named subgraphs */
    struct name_table names;
    struct named_subgraph *named;
    struct stretch *stretches;
    size_t stretch_count;
    uint64_t anonymous;
};

enum { MAX_NESTING = 1000 };

/* `name` is NULL for an anonymous subgraph. */
bool subgraph_open(struct context *ctx, struct subgraphs *subgraphs, const struct scope *parent,
                   const struct span *name, struct scope *scope);
bool subgraph_close(struct context *ctx, struct subgraphs *subgraphs, struct scope *scope);

/* All zero is empty. */
struct node_set {
    uint64_t *handles;
    size_t count;
};

/* Sets `nodes` to those of an operand; a subgraph has each node once. */
bool gather_nodes(struct builder *builder, const struct subgraphs *subgraphs,
                  struct operand operand, struct node_set *nodes);

void subgraphs_free(struct context *ctx, struct subgraphs *subgraphs);

#endif
