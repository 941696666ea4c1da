/* Figure 3. The labels a, b, c_1, c_2, ... are 1, 2, 3, 4, ... */
#include "common/parameters.h"
#include "common/shapes.h"
#include "succinct/bits.h"

enum { N, FAN };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes in the chain of b-edges", 1, MAX_NODES - 1, 1000, false},
    [FAN] = {"fan", "c-edges from the chain's end; by default n", 0, MAX_NODES, DERIVED, false},
};

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    const uint64_t n = arguments->numbers[N];
    derive(arguments, FAN, n);
    return check_range(ctx, "fan", arguments->numbers[FAN], 0, MAX_NODES - 1 - n, "n");
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint32_t n = (uint32_t)arguments->numbers[N];
    const uint32_t fan = (uint32_t)arguments->numbers[FAN];
    if (!graph_allocate(ctx, 1 + n + fan, 1 + n + fan, graph))
        return false;
    for (uint32_t v = 0; v < graph->nodes; v++) {
        graph->first_in[v + 1] = v + 1;
        graph->from[v] = v == 0 ? 0 : min_u32(v - 1, n);
        graph->label[v] = v <= n ? v > 0 : v - n + 1;
    }
    return name_labels(ctx, 2 + fan, graph);
}

const struct generator counterexample_generator = {
    .name = "counterexample",
    .summary = "the paper's Figure 3, on which Beller et al. take n * fan forward steps",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
