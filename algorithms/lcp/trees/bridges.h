/* Reads the bridges (Definition 11) off the FM-index, cut into a piece for each block they meet.
 *
 * Block k has the positions kB + 1 to (k + 1)B, and a piece's ends are relative to kB. Appendix B
 * opens and closes each label's chain with dummy intervals; here the index tells whether an edge is
 * the last of its label, so none is made. */
#ifndef GLCP_LCP_TREES_BRIDGES_H
#define GLCP_LCP_TREES_BRIDGES_H

#include "graph/fm_index.h"
#include "lcp/trees/interval_tree.h"

/* The array P of Appendix B: for each label, the bridge that has begun and not yet ended. */
struct open_bridge {
    uint32_t first; /* its first position, l + 1; 0 if there is no such bridge */
    uint32_t piece; /* its piece in the block before; 0 if it has none */
};

/* All zero is safe to free. */
struct bridge_cutter {
    struct context *ctx;
    const struct fm_index *index;
    uint32_t block_size;
    uint32_t block_start;
    struct open_bridge *open;
    struct edge_cursor cursor;
    uint32_t edge;   /* the next one to read */
    uint32_t origin; /* its node; NO_NODE past the last edge */
    bool ok;
    /* The block in hand: its pieces, not yet linked, and the piece before each in its bridge. */
    struct interval_tree tree;
    uint32_t *earlier; /* NULL if there is only one block */
};

bool bridge_cutter_start(struct context *ctx, const struct fm_index *index, uint32_t block_size,
                         struct bridge_cutter *cutter);
bool bridge_cutter_next_block(struct bridge_cutter *cutter);
void bridge_cutter_free(struct bridge_cutter *cutter);

#endif
