#include "lcp/trees/stabbing.h"

static bool run(const struct lcp_task *task)
{
    return run_algorithm_1(task, &plain_tree_stabbing, DERIVED);
}

const struct algorithm stab_tree_algorithm = {
    .name = "stab-tree",
    .summary = "Algorithm 1 on one plain interval tree",
    .run = run,
};
