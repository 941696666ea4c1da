/* What turns LCP* into LCP_G (Section 3.2). A string that is several of the infima and suprema has
 * its value of LCP* first, and then its own length for each further copy. */
#ifndef GLCP_GRAPH_REPEATS_H
#define GLCP_GRAPH_REPEATS_H

#include "base/context.h"

enum { LCP_CHUNK = 4096 };

/* The strings, and the tied ones among them, that begin before a chunk of LCP_G. */
struct repeats_before {
    uint64_t strings, ties;
};

/* All zero is none, and safe to free. */
struct repeats {
    uint64_t count;      /* of the values of LCP_G */
    uint64_t *is_repeat; /* by value: its string is that of the one before */
    uint32_t *lengths;   /* by tied string */
    struct repeats_before *chunks;
};

/* Fill in `is_repeat` and `lengths`, and then call repeats_index. */
bool repeats_create(struct context *ctx, uint64_t count, uint64_t ties, struct repeats *repeats);
void repeats_index(struct repeats *repeats);
void repeats_free(struct context *ctx, struct repeats *repeats);

#endif
