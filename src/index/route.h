/* A walk along a GFA's links that spells a match and ends at one of its places. */
#ifndef GLCP_INDEX_ROUTE_H
#define GLCP_INDEX_ROUTE_H

#include "match/matcher.h"
#include "succinct/word_map.h"

/* All zero is ready for use. */
struct route {
    struct span *strands; /* their stems, as "NAME+:", from the last to the first */
    size_t count;
    uint64_t length; /* of all that the walk spells, with each overlap once */
    uint64_t start;  /* of the match in that */

    /* Scratch. */
    struct stretch *stretches;
    struct word_map seen;
    uint32_t *queue;
};

/* Of several such walks it is always the same one, whichever matcher found the place. */
bool find_route(struct context *ctx, const struct match_index *index, struct match_query match,
                uint32_t place, struct route *route);
void route_free(struct context *ctx, struct route *route);

#endif
