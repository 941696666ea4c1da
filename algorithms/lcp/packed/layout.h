/* The layouts of `stab-packed`: ways to lay a forest out for stabbing, by the size of its alphabet.
 */
#ifndef GLCP_LCP_PACKED_LAYOUT_H
#define GLCP_LCP_PACKED_LAYOUT_H

#include "lcp/packed/sweep.h"

#define mask_layout OF_WIDTH(mask_layout)
#define byte_layout OF_WIDTH(byte_layout)
#define linked_layout OF_WIDTH(linked_layout)

struct layout {
    size_t size; /* of its state, which starts all zero and is safe to clear from then on */
    /* False without an error if the forest does not suit this layout. */
    bool (*build)(struct context *ctx, const struct forest *forest, void *state);
    /* Goes through all levels. */
    bool (*run)(struct sweep *sweep);
    void (*clear)(struct context *ctx, void *state);
};

extern const struct layout mask_layout;   /* four labels, and any number of rare ones */
extern const struct layout byte_layout;   /* up to 256 labels */
extern const struct layout linked_layout; /* any forest */

#endif
