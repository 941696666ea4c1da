/* The paths that G_is lacks, at the edges where they leave it.
 *
 * Take an edge from u to v with label c, and one of u's two strings, s. If cs is neither string of
 * v, that is a crossing, and its depth is the most that cs shares with either. It matters only to a
 * query that shares that many symbols with s. The strings that do are its range, and ranges nest.
 */
#ifndef GLCP_INDEX_CROSSING_TABLE_H
#define GLCP_INDEX_CROSSING_TABLE_H

#include "index/lcp_table.h"
#include "index/steps.h"
#include "index/unfolding.h"

struct crossing {
    uint32_t string, depth;
    uint32_t node;  /* v, in the original graph */
    uint32_t outer; /* the next crossing of this label whose range holds this one's, plus 1 */
};

/* All zero is safe to free. */
struct crossing_table {
    uint32_t count;
    struct crossing *items;    /* each after its outer one */
    struct sparse_set borders; /* label * strings + the begin or the end of a range */
    uint32_t *innermost;       /* by the borders passed: a crossing plus 1, or 0 */
};

/* Also marks the ranges in the lines of `steps`. */
bool crossing_table_build(struct context *ctx, const struct unfolding *unfolding,
                          const uint32_t *map, const struct lcp_table *lcp,
                          const struct steps *steps, struct crossing_table *table);
void crossing_table_free(struct context *ctx, struct crossing_table *table);

/* The innermost crossing of the label whose range holds the string, plus 1; 0 for none. */
ALWAYS_INLINE uint32_t stab_crossings(const struct crossing_table *table, const struct steps *steps,
                                      uint32_t string, uint32_t label)
{
    const uint64_t key = (uint64_t)label * steps->strings + string;
    return table->innermost[sparse_rank(&table->borders, key + 1)];
}

#endif
