/* All that matching needs of a graph: its own edges and names, and G_is of its unfolding. */
#ifndef GLCP_INDEX_INDEX_H
#define GLCP_INDEX_INDEX_H

#include "index/crossing_table.h"
#include "index/match_stats.h"
#include "index/paths.h"
#include "index/places.h"
#include "index/symbols.h"

/* All zero is safe to free. It never changes, so threads may share it. */
struct match_index {
    struct origin origin;
    bool has_places;    /* the input names its nodes, as a pseudoforest does not */
    uint32_t kmer_size; /* of an SBWT; else 0 */
    uint32_t depth;     /* of unfolding */
    uint32_t copies;    /* the nodes after it */
    struct alphabet alphabet;
    struct symbols symbols;
    struct node_names names;
    struct paths paths; /* none for a BWT or an SBWT, which is its own G_is */

    /* None if the graph alone was asked for. */
    struct steps steps;
    struct lcp_table lcp;
    struct places places;
    struct crossing_table crossings;
};

enum { MOST_DEPTH = 1000 };
#define CHOSEN_DEPTH UINT32_MAX

struct index_options {
    uint32_t depth; /* of unfolding, or CHOSEN_DEPTH */
    uint64_t slack; /* of its budget */
    bool is_graph_enough;
    bool keeps_dataset; /* otherwise it is freed as early as can be */
};

/* The dataset and the index are the caller's to free, whatever the outcome. */
bool index_build(struct context *ctx, struct dataset *dataset, struct index_options options,
                 struct match_index *index, struct match_stats *stats);
void index_free(struct context *ctx, struct match_index *index);

static inline uint32_t index_nodes(const struct match_index *index)
{
    return index->paths.nodes > 0 ? index->paths.nodes : index->steps.strings;
}

/* The graph's edges, in the order of their targets, into an empty list. */
bool index_edges(struct context *ctx, const struct match_index *index, struct edge_list *edges);

#endif
