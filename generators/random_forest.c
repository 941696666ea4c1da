/* A deterministic Wheeler pseudoforest is a set of (label, origin) pairs: in ascending order they
 * enter the nodes after the sources. A random set has cycles. */
#include "base/random.h"
#include "common/parameters.h"
#include "common/sample_cells.h"
#include "common/shapes.h"

enum { N, SIGMA, SOURCES, SEED };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes", 1, MAX_NODES, 1000, false},
    [SIGMA] = SIGMA_PARAMETER,
    [SOURCES] = {"sources", "nodes without an in-edge", 0, MAX_NODES, 1, false},
    [SEED] = SEED_PARAMETER,
};

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    return check_range(ctx, "sources", arguments->numbers[SOURCES], 0, arguments->numbers[N], "n");
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint64_t n = arguments->numbers[N];
    const uint32_t sources = (uint32_t)arguments->numbers[SOURCES];
    struct random random = random_seeded(arguments->numbers[SEED]);
    uint64_t *const pairs =
        sample_cells(ctx, &random, n * arguments->numbers[SIGMA], (uint32_t)n - sources, 0);
    const bool ok = pairs != NULL && graph_allocate(ctx, n, n - sources, graph);
    for (uint32_t e = 0; ok && e < graph->edges; e++) {
        graph->first_in[sources + e + 1] = e + 1;
        graph->from[e] = (uint32_t)(pairs[e] % n);
        graph->label[e] = (uint32_t)(pairs[e] / n);
    }
    release(ctx, pairs);
    return ok && name_labels(ctx, arguments->numbers[SIGMA], graph);
}

const struct generator random_forest_generator = {
    .name = "random-forest",
    .summary = "a uniform deterministic Wheeler pseudoforest, with cycles",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
