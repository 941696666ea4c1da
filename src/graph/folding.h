/* From one form of a graph's edges to the other. Nodes keep their numbers, and the edges into a
 * node their order.
 *
 * A graph is kept folded if it is mostly chains: it has at most three edges per two nodes and, when
 * it came spelled out, at most three nodes in four start a chain. */
#ifndef GLCP_GRAPH_FOLDING_H
#define GLCP_GRAPH_FOLDING_H

#include "graph/graph.h"

/* A graph in the form that was asked for. It borrows all that it can from the original, which must
 * outlive it. All zero is safe to close. */
struct graph_view {
    struct graph graph;
    bool owns_edges;
};

bool view_spelled_out(struct context *ctx, const struct graph *graph, struct graph_view *view);
bool view_folded(struct context *ctx, const struct graph *graph, struct graph_view *view);
void view_close(struct context *ctx, struct graph_view *view);

/* These two change the graph itself. graph_fold gives it the form that suits it; if that fails, the
 * graph is only safe to free. */
bool graph_spell_out(struct context *ctx, struct graph *graph);
bool graph_fold(struct context *ctx, struct graph *graph);

#endif
