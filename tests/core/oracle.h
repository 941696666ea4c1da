/* LCP arrays straight from Definitions 3 to 6, by spelling the strings out. It shares nothing with
 * the library but the type of a graph. */
#ifndef GLCP_TESTS_ORACLE_H
#define GLCP_TESTS_ORACLE_H

#include "graph/graph.h"

struct expected {
    uint32_t *full; /* LCP_G */
    uint32_t *reduced;
    uint32_t reduced_count;
    uint32_t *map;
};

/* For graphs of up to a few hundred nodes. */
struct expected ask_oracle(const struct graph *graph);
void expected_free(struct expected *expected);

/* The classic LCP array of a string of `length` labels, the empty suffix first; to be freed. */
uint32_t *suffix_oracle(const uint32_t *text, uint32_t length);

#endif
