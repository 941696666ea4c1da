/* A graph with the same paths, whose nodes are split by the last symbols of the paths into them.
 *
 * Paths that merge then do so only once they have spelled the same for a while. So the strings of a
 * copy lie close together, and those of two copies of one node differ early. */
#ifndef GLCP_INDEX_UNFOLDING_H
#define GLCP_INDEX_UNFOLDING_H

#include "graph/graph.h"

/* The budget: a node gets at most 64 copies, so a dense spot stops early. The graph's nodes and
 * edges at most double, and grow by the slack besides, or else the depth is lowered everywhere.
 * That costs less than fewer copies would, as the shallowest crossings start the most walkers. */
enum { UNFOLDING_SLACK = 1 << 19 };

/* Consecutive copies of consecutive nodes. */
struct track {
    uint32_t copy, node; /* the first of each */
};

/* All zero is safe to free. */
struct unfolding {
    uint32_t nodes; /* of the original */
    uint32_t depth; /* where the graph is not dense */
    uint32_t track_count;
    struct track *tracks; /* and one more, after the last copy */
    struct chains chains;
};

/* The depth is lowered to what a word of 64 bits holds: 21 symbols of DNA. */
bool unfold(struct context *ctx, const struct chains *chains, uint32_t sigma, uint32_t depth,
            uint64_t slack, struct unfolding *unfolding);
void unfolding_free(struct context *ctx, struct unfolding *unfolding);

#endif
