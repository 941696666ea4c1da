/* The matches that G_is does not spell, each followed along the graph's own edges.
 *
 * A walker starts at a crossing whose depth the query has passed, so its match lies strictly
 * between the two strings of its node's copy. An edge keeps that so. Hence walkers are no more than
 * the width of the unfolded graph, and none ends where a string of G_is matches as long. */
#ifndef GLCP_MATCH_CROSSINGS_WALKERS_H
#define GLCP_MATCH_CROSSINGS_WALKERS_H

#include "match/matcher.h"
#include "succinct/word_map.h"

struct walker {
    uint32_t node, length;
};

/* No two are on one node. All zero is none; release `items` to free them. */
struct walkers {
    struct walker *items;
    uint32_t count;
    uint32_t longest;
};

/* A string of G_is that shares most with the query read backwards, and how much that is. */
struct best_string {
    uint32_t string, length;
};

/* Fills `next` with the walkers after one more label: those of `now` that have an edge for it, and
 * those that start at the crossings of `best`. `on_node` is scratch. */
bool walk(const struct match_task *task, struct walkers now, struct best_string best,
          uint32_t label, struct word_map *on_node, struct walkers *next);

#endif
