/* The layout for up to 256 labels: L as bytes, 64 edges to a cache line, with sampled ranks. */
#ifndef GLCP_STABBING_BYTE_LINES_H
#define GLCP_STABBING_BYTE_LINES_H

#include "stabbing/node_lines.h"

/* Ranks are sampled in the middle of each block of two lines, and counted from there towards
 * either end, so a forward step reads one line of L. */
enum { RANK_BLOCK_EDGES = 128, SUPERBLOCK_EDGES = 1 << 16 };

/* Gap g lies before edge g. The last block is filled up with label 0: that makes only candidates
 * that land on a border. */
struct byte_lines {
    struct node_lines nodes;
    uint32_t sigma;
    uint8_t *labels;
    uint64_t *seen_gaps;
    uint16_t *ranks;        /* sigma for each block, relative to its superblock */
    uint32_t *first_target; /* sigma for each superblock: forward_step from its start */
};

bool byte_lines_build(struct context *ctx, const struct forest *forest, void *state);
void byte_lines_clear(struct context *ctx, void *state);

#endif
