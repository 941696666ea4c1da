/* The first few symbols of each infimum and supremum, packed into a word.
 *
 * The strings of a graph of n nodes are numbered v for an infimum and n + v for a supremum. A #
 * is written like the smallest label: only more # can follow it, so the order is kept. */
#ifndef GLCP_REDUCE_REFINE_PREFIXES_H
#define GLCP_REDUCE_REFINE_PREFIXES_H

#include "sorter.h"

struct prefixes {
    uint64_t *keys;  /* the first symbol in the top bits */
    uint32_t width;  /* of a symbol */
    uint32_t length; /* the symbols in a key: at least 2 */
    uint64_t mask;   /* their bits */
};

bool find_prefixes(const struct sort_task *task, struct prefixes *prefixes);

/* The key of the string that an edge makes of one with `key`. */
static inline uint64_t extend_prefix(const struct prefixes *prefixes, uint32_t label, uint64_t key)
{
    return ((uint64_t)label << (64 - prefixes->width) | key >> prefixes->width) & prefixes->mask;
}

#endif
