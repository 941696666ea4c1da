/* The layout for up to 256 labels: L as bytes, 64 edges to a cache line, with sampled ranks. */
#ifndef GLCP_LCP_PACKED_BYTE_LINES_H
#define GLCP_LCP_PACKED_BYTE_LINES_H

#include "lcp/packed/node_lines.h"
#include "lcp/packed/sweep.h"

#define byte_lines_build OF_WIDTH(byte_lines_build)
#define byte_lines_clear OF_WIDTH(byte_lines_clear)
#define byte_lines_dense_level OF_WIDTH(byte_lines_dense_level)

/* Ranks are sampled in the middle of each block of two lines, and counted from there towards
 * either end, so a forward step reads one line of L. */
enum { RANK_BLOCK_EDGES = 128, SUPERBLOCK_EDGES = 1 << 16 };

/* Gap g lies before edge g. The last block is filled up with label 0: that makes only candidates
 * that land on a border. */
struct byte_lines {
    struct node_lines nodes;
    uint32_t sigma;
    position edges;
    size_t line_count;
    uint8_t *labels;
    uint64_t *seen_gaps;
    uint64_t *level_gaps;   /* those that a dense level stabs */
    uint16_t *ranks;        /* sigma for each block, relative to its superblock */
    position *first_target; /* sigma for each superblock: forward_step from its start */
};

bool byte_lines_build(struct context *ctx, const struct forest *forest, void *state);
void byte_lines_clear(struct context *ctx, void *state);

bool byte_lines_dense_level(struct sweep *sweep, size_t *settled);

/* What the forward steps from one gap share. */
struct place {
    const uint8_t *line;
    const uint16_t *ranks;
    const position *first_target;
    uint64_t counted; /* the edges between the gap and the block's sample */
    position minus;   /* all ones if those lie after the gap, else 0 */
};

ALWAYS_INLINE struct place place_of(const struct byte_lines *layout, position gap)
{
    const uint64_t minus = (uint64_t)(gap / 64 % 2) - 1;
    return (struct place){.line = layout->labels + (size_t)gap / 64 * 64,
                          .ranks = layout->ranks + (size_t)(gap / RANK_BLOCK_EDGES) * layout->sigma,
                          .first_target = layout->first_target +
                                          (size_t)(gap / SUPERBLOCK_EDGES) * layout->sigma,
                          .counted = bits_below(gap % 64) ^ minus,
                          .minus = (position)minus};
}

ALWAYS_INLINE position forward_step(const struct place *place, uint32_t label, uint64_t edges)
{
    return place->first_target[label] + place->ranks[label] +
           ((count_ones(edges & place->counted) ^ place->minus) - place->minus);
}

#endif
