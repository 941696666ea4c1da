/* Algorithm 1, and the dynamic interval stabbing structure that it needs (Lemma 14). */
#ifndef GLCP_LCP_TREES_STABBING_H
#define GLCP_LCP_TREES_STABBING_H

#include "algorithm.h"

struct stabbing {
    /* The set of all bridges (Definition 11); NULL on failure. A structure with blocks takes
     * their size in nodes, or DERIVED. */
    void *(*build)(struct context *ctx, const struct fm_index *index, uint64_t block_size);
    /* Removes the bridges (l, r, c) with l < i <= r, writes their labels, and gives their number.
     */
    uint32_t (*stab_and_remove)(void *bridges, uint32_t i, uint32_t *labels,
                                struct counters *counters);
    void (*destroy)(struct context *ctx, void *bridges);
};

extern const struct stabbing plain_tree_stabbing;
extern const struct stabbing blocked_trees_stabbing;

bool run_algorithm_1(const struct lcp_task *task, const struct stabbing *stabbing,
                     uint64_t block_size);

#endif
