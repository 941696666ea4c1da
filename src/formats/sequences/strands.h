/* The strands of a GFA's segments, and the nodes from which each one is entered.
 *
 * Node 0 is the source. The forward strands follow, in the order of their segments' handles, and
 * then the reverse strands as their mirror image, so that a path runs forward on both. */
#ifndef GLCP_FORMATS_SEQUENCES_STRANDS_H
#define GLCP_FORMATS_SEQUENCES_STRANDS_H

#include "formats/sequences/gfa.h"

/* All zero but for the first two fields is safe to free. */
struct strands {
    struct context *ctx;
    struct gfa *gfa;
    struct numbering numbering; /* of the segments */
    uint32_t count;
    uint32_t *record;     /* by segment: its place among the lines */
    uint64_t *first_node; /* by strand, and then the number of nodes */

    uint32_t *first_entrance; /* by strand, and then their number */
    uint64_t *entrances;      /* a node, or THROUGH and a strand that is passed through */
};

#define THROUGH ((uint64_t)1 << 63)

static inline uint32_t opposite_strand(const struct strands *strands, uint32_t strand)
{
    return strands->count - 1 - strand;
}

static inline bool is_reverse(const struct strands *strands, uint32_t strand)
{
    return strand >= strands->count / 2;
}

static inline uint32_t record_of(const struct strands *strands, uint32_t strand)
{
    return strands->record[min_u32(strand, opposite_strand(strands, strand))];
}

static inline uint64_t strand_length(const struct strands *strands, uint32_t strand)
{
    return strands->first_node[strand + 1] - strands->first_node[strand];
}

/* Orders the segments, and makes the entrances from the links, which it frees. */
bool strands_create(struct strands *strands);
void strands_free(struct strands *strands);

#endif
