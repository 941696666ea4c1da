#include "lcp/trees/stabbing.h"

static const struct parameter parameters[] = {
    {"block", "nodes per block; by default 2^k - 1 for the least 2^k >= 8 sigma", 1, UINT32_MAX,
     DERIVED, false},
};

static bool run(const struct lcp_task *task)
{
    return run_algorithm_1(task, &blocked_trees_stabbing, task->parameters[0]);
}

const struct algorithm stab_blocked_algorithm = {
    .name = "stab-blocked",
    .summary = "Algorithm 1 on the blocked, linked, bit-packed trees of Appendix B",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .run = run,
};
