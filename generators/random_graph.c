#include "base/random.h"
#include "common/parameters.h"
#include "common/sample_cells.h"
#include "common/shapes.h"
#include "succinct/bits.h"

enum { N, M, SIGMA, SEED };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes", 1, MAX_NODES, 1000, false},
    [M] = {"m", "edges, up to n^2; by default 2n", 0, MAX_EDGES, DERIVED, false},
    [SIGMA] = SIGMA_PARAMETER,
    [SEED] = SEED_PARAMETER,
};

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    const uint64_t n = arguments->numbers[N];
    derive(arguments, M, min_u64(2 * n, n * n));
    return check_range(ctx, "m", arguments->numbers[M], 0, n * n, "n");
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint64_t n = arguments->numbers[N];
    struct random random = random_seeded(arguments->numbers[SEED]);
    uint64_t *const pairs = sample_cells(ctx, &random, n * n, (uint32_t)arguments->numbers[M], 0);
    const bool ok = pairs != NULL && graph_allocate(ctx, n, arguments->numbers[M], graph);
    for (uint32_t v = 0, e = 0; ok && v < n; graph->first_in[++v] = e) {
        for (; e < graph->edges && pairs[e] < (v + 1) * n; e++) {
            graph->from[e] = (uint32_t)(pairs[e] - v * n);
            graph->label[e] = random_below(&random, (uint32_t)arguments->numbers[SIGMA]);
        }
    }
    release(ctx, pairs);
    return ok && name_labels(ctx, arguments->numbers[SIGMA], graph);
}

const struct generator random_graph_generator = {
    .name = "random-graph",
    .summary = "m different pairs of nodes with random labels, from sparse to complete",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
