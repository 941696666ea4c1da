/* Graphs that are hard to match against, and queries for them. */
#ifndef GLCP_TESTS_MATCH_GRAPHS_H
#define GLCP_TESTS_MATCH_GRAPHS_H

#include "definition.h"

/* Chains with nested bubbles, copies of earlier stretches, tandem repeats, self-loops and equal
 * cycles, in about this many nodes. It may have several sources, or none. */
struct truth tangled_graph(struct context *ctx, struct random *random, uint32_t nodes,
                           uint32_t sigma);

/* The edges of a graph or a pseudoforest. */
struct truth truth_of(struct context *ctx, const struct dataset *dataset);

/* With the labels named from 'A' on. */
struct dataset dataset_of(struct context *ctx, const struct truth *truth);

/* A walk, or several in a row, with a random symbol one time in `spacing`. That may be no label.
 * For the caller to free. */
char *random_query(const struct truth *truth, struct random *random, uint32_t length,
                   uint32_t spacing);

#endif
