/* From a position between nodes to the gap between edges of L at which it stabs: a select on OUT.
 * The seen bits of 64 positions lie beside their sample, so one cache miss brings both. */
#ifndef GLCP_LCP_PACKED_NODE_LINES_H
#define GLCP_LCP_PACKED_NODE_LINES_H

#include "graph/forest.h"
#include "position.h"
#include "succinct/word_kernels.h"

#define node_lines_build OF_WIDTH(node_lines_build)
#define node_lines_free OF_WIDTH(node_lines_free)

struct node_line {
    uint64_t seen;
    position first_edge;
    bool is_path; /* each of its nodes has one out-edge, as in a string */
};

/* All zero is safe to free. Positions 0 and `nodes` are seen from the start. */
struct node_lines {
    struct node_line *lines;
    uint64_t *out;
};

bool node_lines_build(struct context *ctx, const struct forest *forest, struct node_lines *nodes);
void node_lines_free(struct context *ctx, struct node_lines *nodes);

/* The edges of the nodes before `position`. A node of high degree makes this a long scan, but only
 * for the 64 positions of its line, so all scans together read each bit of OUT at most 64 times. */
ALWAYS_INLINE position gap_of(bool vector, const struct node_lines *nodes, position at)
{
    const struct node_line *const line = &nodes->lines[at / 64];
    uint32_t ones = at % 64;
    if (line->is_path || ones == 0)
        return line->first_edge + ones;
    for (uint64_t bit = (uint64_t)line->first_edge + (at - ones);; bit += 64) {
        const uint64_t word = word_at(nodes->out, bit);
        if (count_ones(word) >= ones)
            return (position)(bit + select_in_word(vector, word, ones - 1) + 1 - at);
        ones -= count_ones(word);
    }
}

#endif
