/* What the input calls its nodes. All zero names each node by its index. */
#ifndef GLCP_GRAPH_NODE_NAMES_H
#define GLCP_GRAPH_NODE_NAMES_H

#include "base/string_list.h"

enum { MAX_NAME_LENGTH = 1 << 16, NODE_NAME_ROOM = MAX_NAME_LENGTH + 32 };

/* Consecutive nodes that share a stem: the k-th, from 0, is named by the stem followed by the
 * number `start + k * step`. With a step of 0 the run is one node, named by the stem alone. */
struct name_run {
    uint32_t first_node;
    int32_t step;
    uint64_t start;
};

/* The links of a GFA that lead through strands of which a path spells nothing: an edge of the graph
 * skips those, but a walk along the file's links does not. They are numbered on from the nodes. */
struct detours {
    struct string_list strands; /* named as their stems would be */
    uint32_t count;
    uint64_t *links; /* ascending: what is entered, above where it is entered from */
};

/* A stem per run, in node order. Each run reaches to the next one, the first starting at node 0. */
struct node_names {
    struct string_list stems;
    struct name_run *runs;
    struct detours detours;
};

/* The stem is at most MAX_NAME_LENGTH bytes and has no NUL. */
bool node_names_add(struct context *ctx, struct node_names *names, const char *stem, size_t length,
                    struct name_run run);

/* The run that holds a node. There must be runs. */
uint32_t run_of(const struct node_names *names, uint32_t node);

/* Whether the runs are none, or such as name each of these nodes. */
bool runs_cover_nodes(const struct node_names *names, uint32_t nodes);

/* Writes the name and a NUL into NODE_NAME_ROOM bytes, and gives its length. */
size_t node_name(const struct node_names *names, uint32_t node, char *room);

bool node_names_copy(struct context *ctx, const struct node_names *names, struct node_names *copy);

void node_names_free(struct context *ctx, struct node_names *names);

#endif
