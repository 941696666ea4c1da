/* The nodes of the graph that have each string of G_is, and how many a range of strings has.
 *
 * A node has several strings, and equal strings of several nodes are one. A node that comes again
 * is a repeat, booked at the least value of LCP* since it last came. The strings with one prefix
 * hold that value exactly if they hold both, so their nodes are counted without a visit (Sadakane,
 * "Succinct data structures for flexible text retrieval systems"). */
#ifndef GLCP_INDEX_PLACES_H
#define GLCP_INDEX_PLACES_H

#include "index/lcp_table.h"
#include "index/node_list.h"
#include "index/unfolding.h"

/* A small number for each string, as so many zeros and a one. No bits if all are 0. */
struct tally {
    uint32_t total;
    struct bit_vector bits;
};

/* All zero, which is safe to free, gives each string a node of its own and lists none. */
struct places {
    struct node_list list; /* string by string */
    struct tally ties;     /* the nodes beyond the first */
    struct tally repeats;
};

/* `*map` is that of the unfolded graph, and is released as early as can be. */
bool places_build(struct context *ctx, const struct unfolding *unfolding, uint32_t **map,
                  const struct lcp_table *lcp, struct places *places);
void places_free(struct context *ctx, struct places *places);

ALWAYS_INLINE uint32_t tally_before(bool vector, const struct tally *tally, uint32_t string)
{
    return tally->total == 0 || string == 0
               ? 0
               : (uint32_t)bit_vector_select(vector, &tally->bits, string - 1) + 1 - string;
}

/* Their stretch of the list. */
ALWAYS_INLINE struct range listed_for(bool vector, const struct places *places,
                                      struct range strings)
{
    return (struct range){strings.begin + tally_before(vector, &places->ties, strings.begin),
                          strings.end + tally_before(vector, &places->ties, strings.end)};
}

/* For all the strings that have some prefix. */
ALWAYS_INLINE uint32_t count_places(bool vector, const struct places *places, struct range strings)
{
    const struct range listed = listed_for(vector, places, strings);
    if (strings.end - strings.begin == 1)
        return listed.end - listed.begin;
    return listed.end - listed.begin - tally_before(vector, &places->repeats, strings.end) +
           tally_before(vector, &places->repeats, strings.begin + 1);
}

#endif
