/* Which in-edge each head's infimum and supremum begin with.
 *
 * The candidates are walked back together, keeping the nodes to which the best labels so far lead,
 * each tagged with the in-edge that it came from. Walks that meet are merged, and a head whose
 * choice is known is left by that edge alone. The walk ends when one tag is left, when a source
 * decides, or when the tagged nodes repeat, since all those left then spell one infinite string. */
#ifndef GLCP_REDUCE_INDUCE_CHOICES_H
#define GLCP_REDUCE_INDUCE_CHOICES_H

#include "sorter.h"

/* choices[2 * chain + side] gets the edge's place among its head's, plus 1; 0 for a source. False
 * without an error if the walks look at more than a few edges for each that the graph has. */
bool choose_edges(const struct sort_task *task, uint32_t *choices);

static inline const struct in_edge *
chosen_edge(const struct chains *chains, const uint32_t *choices, uint64_t chain, uint32_t side)
{
    const uint32_t choice = choices[2 * chain + side];
    return choice == 0 ? NULL : &chains->edges[chains->heads[chain].first_edge + choice - 1];
}

#endif
