#include "sorter.h"

/* A graph is folded if it is mostly chains. */
static bool sort(const struct sort_task *task)
{
    for (size_t i = 1; is_folded(task->graph) && sorter_at(i) != NULL; i++)
        if (sorter_at(i)->form == TAKES_CHAINS)
            return run_sorter(sorter_at(i), task);
    return sort_spelled_out(task);
}

const struct sorter auto_sorter = {
    .name = "auto",
    .summary = "the fastest sorter that applies (the default)",
    .sort = sort,
    .form = TAKES_EITHER,
};
