/* A pseudoforest over A, C, G and T as four rows of bits, as an SBWT has it. Node 0 is its one
 * source, and bit i of a row says that node i has an out-edge with that letter. */
#ifndef GLCP_GRAPH_DNA_ROWS_H
#define GLCP_GRAPH_DNA_ROWS_H

#include "graph/forest.h"

enum { DNA_ROWS = 4 };

/* All zero is safe to free. */
struct dna_rows {
    uint64_t nodes;
    uint64_t *rows[DNA_ROWS]; /* with zeros after the last node, to the end of its word */
    bool is_one_block;        /* the first row's, which then holds the others too */
};

/* GLCP_ERROR_INPUT unless there is an edge for each node but the first. */
bool forest_from_rows(struct context *ctx, const struct dna_rows *rows, struct forest *forest);

void dna_rows_free(struct context *ctx, struct dna_rows *rows);

#endif
