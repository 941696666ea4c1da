/* The layout for DNA: a cache line holds all that a stab needs to know of 64 nodes.
 *
 * The four most frequent labels have a mask of out-edges each. Edges with other labels, such as a
 * genome's few Ns, count as a fifth kind here, and are stabbed in a short sequence of their own. */
#ifndef GLCP_LCP_PACKED_MASK_LINES_H
#define GLCP_LCP_PACKED_MASK_LINES_H

#include "lcp/packed/linked_edges.h"

#define mask_lines_build OF_WIDTH(mask_lines_build)
#define mask_lines_clear OF_WIDTH(mask_lines_clear)
#define mask_lines_stab_rare OF_WIDTH(mask_lines_stab_rare)
#define mask_lines_dense_level OF_WIDTH(mask_lines_dense_level)

/* RARE is also the bucket for positions that may stab a rare bridge, and RARE_TARGETS for what
 * they do stab. */
enum { MASKS = 4, RARE = MASKS, KINDS, RARE_TARGETS = KINDS };

struct mask_line {
    _Alignas(CACHE_LINE) uint64_t masks[KINDS]; /* the nodes with an out-edge of each kind */
    uint64_t seen;
    uint32_t first_target[MASKS]; /* see first_target() */
};

/* The lines reach to position `nodes`, which is seen from the start, as is 0. So are, by level 1,
 * the borders: a forward step that leaves a label's nodes lands on one, and needs no check. */
struct mask_lines {
    size_t line_count;
    struct mask_line *lines;
    position (*bases)[MASKS]; /* by span of lines, for the wide width alone */
    uint32_t mask_count;      /* the masks in use */
    struct linked_edges rare;
    position *rare_origin; /* the node of each rare edge, then NO_POSITION */
    position *rare_before; /* the rare edges before each line */
};

enum { SPAN_LINES = 256 };

/* forward_step from a line's first node. Past 32 bits, the line holds only its distance from that
 * of its span, and so stays one cache line. */
ALWAYS_INLINE position first_target(const struct mask_lines *layout, size_t line, uint32_t kind)
{
    return (IS_WIDE ? layout->bases[line / SPAN_LINES][kind] : 0) +
           layout->lines[line].first_target[kind];
}

/* False without an error if too many edges are rare, or a node has a frequent label twice. */
bool mask_lines_build(struct context *ctx, const struct forest *forest, void *state);
void mask_lines_clear(struct context *ctx, void *state);

/* Stabs the positions in the shares' RARE buckets. The targets are left, sorted, in the first
 * share's RARE_TARGETS. */
bool mask_lines_stab_rare(struct sweep *sweep);

bool mask_lines_dense_level(struct sweep *sweep, size_t *settled);

#endif
