/* A directed labeled graph G, stored by in-edges: its strings are read backwards along them. */
#ifndef GLCP_GRAPH_GRAPH_H
#define GLCP_GRAPH_GRAPH_H

#include "base/memory.h"
#include "graph/alphabet.h"
#include "graph/chains.h"
#include "graph/node_names.h"

/* Step 1 numbers two strings per node, a record for some of them and two copies of each edge, all
 * in 32 bits. */
#define MAX_NODES 1000000000U
#define MAX_EDGES 2000000000U
#define NO_NODE UINT32_MAX

/* All zero is safe to free. Parallel edges may occur; every label of the alphabet does.
 *
 * Its edges are either spelled out in the first five fields, or folded into `chains`. Code that
 * reads them asks graph/folding.h for the form that it knows. */
struct graph {
    uint32_t nodes;
    uint32_t edges;
    uint32_t *first_in; /* the edges into v are first_in[v] to first_in[v + 1] - 1 */
    uint32_t *from;
    uint32_t *label;
    struct chains chains;
    struct alphabet alphabet;
    struct node_names names;
    /* Not 0 for the paths of this many records, whose classic array is wanted in place of LCP_G: it
     * counts the source's string once per record, and each other node's once. */
    uint64_t records;
};

static inline bool is_folded(const struct graph *graph)
{
    return graph->chains.nodes > 0;
}

/* In either form. */
static inline uint64_t graph_nodes(const struct graph *graph)
{
    return is_folded(graph) ? graph->chains.nodes : graph->nodes;
}

static inline uint64_t graph_edges(const struct graph *graph)
{
    return is_folded(graph) ? chains_edges(&graph->chains) : graph->edges;
}

/* The length of what step 3 gives. */
static inline uint64_t graph_values(const struct graph *graph)
{
    return graph->records > 0 ? graph_nodes(graph) - 1 + graph->records : 2 * graph_nodes(graph);
}

static inline uint32_t in_degree(const struct graph *graph, uint32_t node)
{
    return graph->first_in[node + 1] - graph->first_in[node];
}

/* GLCP_ERROR_LIMIT unless a graph may be this large. */
bool check_graph_size(struct context *ctx, uint64_t nodes, uint64_t edges);

/* Sets the counts and allocates the arrays, for a caller that makes edges in the order of their
 * targets. The alphabet and the names stay as they are. */
bool graph_allocate(struct context *ctx, uint64_t nodes, uint64_t edges, struct graph *graph);

/* Takes the labels that no edge has out of the alphabet, and renumbers the rest. */
bool graph_drop_unused_labels(struct context *ctx, struct graph *graph);

void graph_free(struct context *ctx, struct graph *graph);

/* Edges in any order, on their way to a graph. All zero is an empty list. */
struct edge_list {
    uint32_t count;
    uint32_t room;
    uint32_t *from;
    uint32_t *to;
    uint32_t *label;
};

bool edge_list_grow(struct context *ctx, struct edge_list *edges);

static inline bool edge_list_add(struct context *ctx, struct edge_list *edges, uint32_t from,
                                 uint32_t to, uint32_t label)
{
    if (edges->count == edges->room && !edge_list_grow(ctx, edges))
        return false;
    edges->from[edges->count] = from;
    edges->to[edges->count] = to;
    edges->label[edges->count++] = label;
    return true;
}

void edge_list_free(struct context *ctx, struct edge_list *edges);

/* Moves the edges into a graph whose alphabet is already set, and drops its unused labels. The
 * edges into a node keep their order. The list is empty afterwards, whatever the outcome. */
bool graph_from_edges(struct context *ctx, uint64_t nodes, struct edge_list *edges,
                      struct graph *graph);

#endif
