#include "sorter.h"

#include "graph/folding.h"

bool run_sorter(const struct sorter *sorter, const struct sort_task *task)
{
    struct graph_view view = {.graph = *task->graph};
    struct sort_task viewed = *task;
    viewed.graph = &view.graph;
    task->reduction->sorter = sorter->name;
    const bool ok = (sorter->form == TAKES_EITHER ||
                     (sorter->form == TAKES_CHAINS ? view_folded : view_spelled_out)(
                         task->ctx, task->graph, &view)) &&
                    sorter->sort(&viewed);
    view_close(task->ctx, &view);
    return ok;
}

/* The last sorter takes any graph. */
static bool try_in_turn(const struct sort_task *task)
{
    for (size_t i = 1;; i++) {
        const struct sorter *const sorter = sorter_at(i);
        if (sorter->form == TAKES_CHAINS ||
            (sorter_may_refuse(sorter) && !sorter->may_apply(task->graph)))
            continue;
        if (run_sorter(sorter, task))
            return true;
        if (task->ctx->status != GLCP_ERROR_INPUT || sorter_at(i + 1) == NULL)
            return false;
        clear_error(task->ctx);
        reduction_free(task->ctx, task->reduction);
    }
}

bool sort_spelled_out(const struct sort_task *task)
{
    return run_sorter(&(struct sorter){.name = "auto", .sort = try_in_turn}, task);
}
