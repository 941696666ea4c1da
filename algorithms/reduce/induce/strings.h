/* The infima and suprema of a graph, laid out as the first level.
 *
 * A chain of the graph is laid out twice, once for each side, unless its nodes' two strings are the
 * same because no choice lies upstream. Those chains come first. A chain is followed by one that
 * chose its last node, if there is one, so a path ends only at a leaf. A label's symbol is one
 * above it, and a source has symbol 0. */
#ifndef GLCP_REDUCE_INDUCE_STRINGS_H
#define GLCP_REDUCE_INDUCE_STRINGS_H

#include "reduce/induce/level.h"
#include "sorter.h"

#define sort_chains OF_WIDTH(sort_chains)
#define write_reduction OF_WIDTH(write_reduction)

struct strings {
    struct level level;
    position shared;  /* the positions that stand for both sides */
    position doubled; /* those that count twice among the values: these, or none */
    position *places; /* at side * chains + chain: the position of the chain's head */
    position *order;
};

/* Fills in the task's reduction from the sorted strings, which it frees as it goes. */
bool write_reduction(const struct sort_task *task, struct strings *strings);

/* All of step 1 after the choices, which it may free. False without an error as for sort_level,
 * and the choices and the graph are then whole. */
bool sort_chains(const struct sort_task *task, uint32_t **choices);
#ifndef GLCP_WIDE
bool sort_chains_wide(const struct sort_task *task, uint32_t **choices);
#endif

#endif
