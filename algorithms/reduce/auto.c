#include "sorter.h"

/* The last sorter takes any graph. */
static bool sort(const struct sort_task *task)
{
    for (size_t i = 1;; i++) {
        const struct sorter *const sorter = sorter_at(i);
        if (sorter_may_refuse(sorter) && !sorter->may_apply(task->graph))
            continue;
        task->reduction->sorter = sorter->name;
        if (sorter->sort(task))
            return true;
        if (task->ctx->status != GLCP_ERROR_INPUT || sorter_at(i + 1) == NULL)
            return false;
        clear_error(task->ctx);
        reduction_free(task->ctx, task->reduction);
    }
}

const struct sorter auto_sorter = {
    .name = "auto",
    .summary = "the fastest sorter that applies (the default)",
    .sort = sort,
};
