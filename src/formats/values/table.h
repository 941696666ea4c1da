/* The tables of Figure 2, and the map of Theorem 10: tab-separated, with a header. */
#ifndef GLCP_FORMATS_VALUES_TABLE_H
#define GLCP_FORMATS_VALUES_TABLE_H

#include "formats/values/values.h"

/* As a cell. Without `names`, as in a pseudoforest, nodes are numbered from 1. */
void write_node_name(struct output *out, const struct node_names *names, uint32_t node);

/* Figure 2, left: a row per infimum and supremum, equal strings in the order of their nodes' names.
 * With LCP* for `values`, only the first row of each string. */
bool write_graph_table(struct output *out, const struct graph *graph,
                       const struct reduction *reduction, const struct lcp_array *values);

/* That, or for a pseudoforest Figure 2, right: a row per node. */
bool write_string_table(struct output *out, const struct dataset *dataset,
                        const struct reduction *reduction, const struct lcp_array *values);

/* A row per node of G: its name, and the nodes of G_is, from 1, with its infimum and supremum. */
void write_map(struct output *out, const struct dataset *dataset, const uint32_t *map);

#endif
