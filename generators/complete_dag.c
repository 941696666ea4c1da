/* Dense and deep at once: the supremum of node v has v symbols, and all v in-edges contend for it.
 */
#include "common/parameters.h"
#include "common/shapes.h"

static const struct parameter parameters[] = {{"n", "nodes", 1, 63000, 1000, false}};

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint64_t n = arguments->numbers[0];
    if (!graph_allocate(ctx, n, n * (n - 1) / 2, graph))
        return false;
    for (uint32_t v = 0, e = 0; v < n; graph->first_in[++v] = e)
        for (uint32_t u = 0; u < v; u++)
            graph->from[e++] = u;
    return name_labels(ctx, 1, graph);
}

const struct generator complete_dag_generator = {
    .name = "complete-dag",
    .summary = "an edge from each node to every later one, with one label: dense and deep",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .generate = generate,
};
