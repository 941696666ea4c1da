/* Which in-edge each head's infimum and supremum begin with.
 *
 * Nearly all are chosen by comparing two candidates at a time over a few labels. Walks along all
 * candidates at once choose most others, and what is left are hard spots, which are sorted. */
#ifndef GLCP_REDUCE_INDUCE_CHOICES_H
#define GLCP_REDUCE_INDUCE_CHOICES_H

#include "sorter.h"

/* choices[2 * chain + side] gets the edge's place among its head's, plus 1; 0 for a source. False
 * without an error if the hard spots are much of the graph. */
bool choose_edges(const struct sort_task *task, uint32_t *choices);

/* The chains whose choice for one side is still 0, in ascending order. */
struct open_heads {
    uint32_t side;
    uint64_t *chains;
    size_t count;
};

/* Takes those that it chooses for off the list. */
bool walk_back(const struct sort_task *task, uint32_t *choices, struct open_heads *open);

/* Chooses for all. False without an error if it would sort more than `budget` nodes and edges. */
bool settle_spots(const struct sort_task *task, uint32_t *choices, const struct open_heads *open,
                  uint64_t budget);

static inline uint64_t degree_of(const struct chains *chains, uint64_t chain)
{
    return chains->heads[chain + 1].first_edge - chains->heads[chain].first_edge;
}

static inline const struct in_edge *
chosen_edge(const struct chains *chains, const uint32_t *choices, uint64_t chain, uint32_t side)
{
    const uint32_t choice = choices[2 * chain + side];
    return choice == 0 ? NULL : &chains->edges[chains->heads[chain].first_edge + choice - 1];
}

#endif
