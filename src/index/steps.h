/* The edges of G_is, for forward steps from single strings.
 *
 * The four commonest labels have a cache line for 64 strings, so a step on DNA is one miss. The
 * edges of any others are listed. A label's edges lead to consecutive strings, so an edge is known
 * by its target. */
#ifndef GLCP_INDEX_STEPS_H
#define GLCP_INDEX_STEPS_H

#include "graph/forest.h"
#include "succinct/sparse_set.h"

enum { COMMON_LABELS = 4 };

struct step_line {
    uint64_t has_edge[COMMON_LABELS];
    uint32_t target[COMMON_LABELS]; /* of the first edge from this line on */
    uint64_t is_crossed;            /* the strings in the range of some crossing */
    uint64_t zero;
};
_Static_assert(sizeof(struct step_line) == CACHE_LINE, "a line is a cache line");

/* All zero is safe to free. The labels are the graph's, of which G_is may lack some. */
struct steps {
    uint32_t strings, sigma;
    uint32_t *first_with; /* by label: the first string that starts with it; then `strings` */
    struct step_line *lines;
    struct sparse_set rare; /* label * strings + origin */

    /* These follow from `first_with`. Both have an entry for sigma, which is no label. */
    uint8_t *slot; /* by label: its place in a line, or COMMON_LABELS */
    uint32_t *rare_before;
};

/* GLCP_ERROR_INPUT if a node has a label twice. */
bool steps_build(struct context *ctx, const struct forest *forest, const struct alphabet *alphabet,
                 struct steps *steps);
bool steps_place_labels(struct context *ctx, struct steps *steps);
void steps_free(struct context *ctx, struct steps *steps);

static inline uint32_t line_count(const struct steps *steps)
{
    return steps->strings / 64 + 1;
}

ALWAYS_INLINE uint32_t line_target(const struct step_line *line, uint32_t slot, uint32_t string)
{
    return line->target[slot] + count_ones(line->has_edge[slot] & bits_below(string % 64));
}

/* The first edge with this label from this string on; else first_with[label + 1]. */
ALWAYS_INLINE uint32_t edge_from(const struct steps *steps, uint32_t string, uint32_t label)
{
    if (steps->slot[label] < COMMON_LABELS)
        return line_target(&steps->lines[string / 64], steps->slot[label], string);
    const uint32_t rank = sparse_rank(&steps->rare, (uint64_t)label * steps->strings + string);
    return min_u32(steps->first_with[label] + rank - steps->rare_before[label],
                   steps->first_with[label + 1]);
}

/* The string that an edge leaves, in time logarithmic in its distance from `near`. */
uint32_t edge_origin(const struct steps *steps, uint32_t edge, uint32_t label, uint32_t near);

#endif
