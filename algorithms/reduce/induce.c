/* Step 1 by induced sorting, for graphs that are mostly chains.
 *
 * Short walks choose each node's best in-edge for either side. The choices make a pseudoforest of
 * the infima and suprema, which is sorted in linear time. Where the walks would take long, the part
 * of the graph that decides goes to `refine`, or the whole if that part is much of it. So the
 * paper's bounds hold. */
#include "reduce/induce/choices.h"
#include "reduce/induce/strings.h"

static bool sort(const struct sort_task *task)
{
    const bool is_wide = task->ctx->wide || graph_nodes(task->graph) > MAX_NODES;
    uint32_t *choices;
    report_progress(task->ctx, "sort", 0, 0);
    const bool ok = ALLOCATE(task->ctx, choices, 2 * task->graph->chains.count) &&
                    choose_edges(task, choices) &&
                    ((!is_wide && sort_chains(task, &choices)) ||
                     (task->ctx->status == GLCP_OK && sort_chains_wide(task, &choices)));
    release(task->ctx, choices);
    return ok || (task->ctx->status == GLCP_OK && sort_spelled_out(task));
}

const struct sorter induce_sorter = {
    .name = "induce",
    .summary = "induced sorting, for any graph; the fastest on chains, as in GFA and FASTA",
    .sort = sort,
    .form = TAKES_CHAINS,
};
