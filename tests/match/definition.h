/* Matches straight from their definition: from each start of a query, follow the set of all nodes
 * along its symbols. It shares nothing with the matchers but the type of a list of edges. */
#ifndef GLCP_TESTS_MATCH_DEFINITION_H
#define GLCP_TESTS_MATCH_DEFINITION_H

#include "../core/fixtures.h"
#include "index/batch.h"

/* A graph with its labels as the characters from 'A' on, and its queries as such text. */
struct truth {
    uint32_t nodes;
    struct edge_list edges;
};

/* "START END COUNT PLACE PLACE;" for each maximal match, and then the matching statistics, which
 * stop at `cap`. For the caller to free. */
char *defined_matches(const struct truth *truth, const char *query, struct match_options options,
                      uint32_t cap);

/* The same as an engine finds them, for each query; all are matched in one batch. */
void found_matches(struct context *ctx, const struct engine *engine, char *const *queries,
                   uint32_t count, struct match_options options, char **found);

#endif
