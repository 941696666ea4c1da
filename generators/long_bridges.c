/* A chain with label 1, whose nodes are in Wheeler order. Every span-th of them, and the last, also
 * has a leaf for each other label. Those bridges are as long as the span, so every block of the
 * blocked trees holds a piece for each label, and one stab deletes all pieces of a span. */
#include "common/parameters.h"
#include "common/shapes.h"
#include "succinct/bits.h"

enum { N, SIGMA, SPAN };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes in the chain", 2, MAX_NODES, 1000, false},
    [SIGMA] = {"sigma", "labels", 2, MAX_NODES, 4, false},
    [SPAN] = {"span", "length of the long bridges; by default n", 1, MAX_NODES, DERIVED, false},
};

static uint64_t hub_count(const struct parameter_values *arguments)
{
    return (arguments->numbers[N] - 2) / arguments->numbers[SPAN] + 2;
}

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    const uint64_t n = arguments->numbers[N];
    derive(arguments, SPAN, n);
    return check_range(ctx, "sigma", arguments->numbers[SIGMA], 2,
                       (MAX_NODES - n) / hub_count(arguments) + 1, "n and span");
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint64_t n = arguments->numbers[N];
    const uint64_t sigma = arguments->numbers[SIGMA];
    const uint64_t hubs = hub_count(arguments);
    if (!allocate_path(ctx, n - 1 + (sigma - 1) * hubs, graph))
        return false;
    for (uint32_t label = 1, e = (uint32_t)n - 1; label < sigma; label++) {
        for (uint64_t hub = 0; hub < hubs; hub++, e++) {
            graph->from[e] = (uint32_t)min_u64(hub * arguments->numbers[SPAN], n - 1);
            graph->label[e] = label;
        }
    }
    return name_labels(ctx, sigma, graph);
}

const struct generator long_bridges_generator = {
    .name = "long-bridges",
    .summary = "bridges that cross many blocks: hard on the blocked trees",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
