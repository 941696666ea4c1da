#include "lcp/trees/stabbing.h"

static bool run(const struct lcp_task *task)
{
    return run_algorithm_1(task, &blocked_trees_stabbing);
}

const struct algorithm stab_blocked_algorithm = {
    .name = "stab-blocked",
    .summary = "Algorithm 1 on the blocked, linked, bit-packed trees of Appendix B",
    .run = run,
};
