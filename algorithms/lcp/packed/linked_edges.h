/* Stabbing in a sequence of edges over any alphabet: each edge is linked to the previous and the
 * next one with its label, which are its two bridges.
 *
 * Gap g lies before edge g. The bridges that a stab at g finds alive start between the nearest seen
 * gap on the left and g, and end between g and the nearest on the right. It scans the shorter of
 * the two stretches, so an edge is scanned O(log n) times in all, whatever the alphabet. */
#ifndef GLCP_LCP_PACKED_LINKED_EDGES_H
#define GLCP_LCP_PACKED_LINKED_EDGES_H

#include "lcp/packed/sweep.h"
#include "succinct/bit_tree.h"

#define linked_edges_create OF_WIDTH(linked_edges_create)
#define linked_edges_link OF_WIDTH(linked_edges_link)
#define linked_edges_free OF_WIDTH(linked_edges_free)
#define linked_edges_sort OF_WIDTH(linked_edges_sort)

struct linked_edge {
    position previous, next; /* NO_POSITION for none */
    position target;
};

/* All zero is safe to free. */
struct linked_edges {
    position count;
    struct linked_edge *edges;
    struct bit_tree seen;   /* of gaps; the two at the ends are members from the start */
    struct bit_tree sorter; /* of nodes; empty between levels */
};

/* The edges are then given their labels, in `target`, and linked_edges_link does the rest. */
bool linked_edges_create(struct context *ctx, position count, uint64_t nodes,
                         struct linked_edges *links);
bool linked_edges_link(struct context *ctx, const struct forest *forest,
                       struct linked_edges *links);
void linked_edges_free(struct context *ctx, struct linked_edges *links);

/* Pushes the targets of the bridges that `gap` stabs to a bucket, and gives their number. It only
 * reads `seen`, so threads may share a level: `stabbed` is the last gap of this level before. */
ALWAYS_INLINE size_t linked_edges_stab(const struct linked_edges *links, position gap,
                                       position stabbed, struct share *share, uint32_t bucket)
{
    if (gap == stabbed || bit_at(links->seen.levels[0], gap))
        return 0;
    const position left = (position)max_u64(bit_tree_neighbour(&links->seen, gap, false), stabbed);
    const position right = (position)bit_tree_neighbour(&links->seen, gap, true);
    const struct linked_edge *const edges = links->edges;
    const size_t before = bucket_size(&share->buckets[bucket]);
    if (gap - left <= right - gap) {
        for (position e = left; e < gap; e++)
            share_push(share, bucket, edges[e].target + 1, edges[e].next - gap < right - gap);
    } else {
        for (position e = gap; e < right; e++)
            share_push(share, bucket, edges[e].target, edges[e].previous - left < gap - left);
    }
    return bucket_size(&share->buckets[bucket]) - before;
}

/* Sorts targets, which all differ. */
void linked_edges_sort(struct linked_edges *links, struct bucket *targets);

#endif
