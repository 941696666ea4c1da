/* The edges that may still be the one with which a string begins, by the string they come from.
 *
 * All live edges of a string come from one block of the partition as the splitters so far have made
 * it, the string's best block. When that is split, the edges of the splitter alone tell which part
 * is now best. An edge from the other part is dead, and is deleted when it is next met. */
#ifndef GLCP_REDUCE_REFINE_LIVE_EDGES_H
#define GLCP_REDUCE_REFINE_LIVE_EDGES_H

#include "reduce/refine/partition.h"
#include "reduce/refine/prefixes.h"

/* For a string with several live edges. One with a single edge just follows it. */
struct contest {
    uint32_t string;
    uint32_t edges; /* from its best block */
    uint32_t hits;  /* of those, from the splitter in hand */
    uint32_t bound; /* the end of the best block for an infimum, its beginning for a supremum */
};

/* All zero is safe to free. */
struct live_edges {
    uint32_t nodes;
    uint32_t *first;   /* the edges from string x start at first[x] */
    uint32_t *targets; /* a string, or 2n + a contest; NO_NODE ends a list early */
    struct contest *contests;
    uint32_t *hit;   /* the contests that the splitter in hand has hit */
    uint32_t *moves; /* the strings whose best block is now a splitter */
    uint64_t visits;
};

/* The edges that make the prefixes of the strings marked in `unsettled`. */
bool live_edges_build(const struct sort_task *task, const struct prefixes *prefixes,
                      const uint64_t *unsettled, struct live_edges *edges);
void live_edges_free(struct context *ctx, struct live_edges *edges);

/* Takes some splitters off the queue and splits the blocks that their edges lead to. */
bool refine_by_splitters(struct context *ctx, struct live_edges *edges,
                         struct partition *partition);

#endif
