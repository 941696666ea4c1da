/* Operations counted as they happen. They do not depend on threads or on the CPU's kernels. */
#ifndef GLCP_ALGORITHMS_COUNTERS_H
#define GLCP_ALGORITHMS_COUNTERS_H

#include <stdint.h>

struct counters {
    uint64_t forward_steps;  /* step 2: a position or a range taken along one label */
    uint64_t stabs;          /* step 2: positions at which the bridges were stabbed */
    uint64_t tree_visits;    /* step 2: interval tree nodes visited by those stabs */
    uint64_t pieces_deleted; /* step 2: bridges, or pieces of them, taken out of the trees */
    uint64_t edge_visits;    /* step 1: edges looked at */
};

#endif
