#include "base/random.h"
#include "common/parameters.h"
#include "common/shapes.h"
#include "common/source_files.h"
#include "graph/folding.h"
#include "succinct/bits.h"

enum { N, SIGMA, SEED, FROM };

static const struct parameter parameters[] = {
    [N] = {"n", "symbols; by default 1000, or all of the file", 1, MAX_NODES - 1, DERIVED, false},
    [SIGMA] = SIGMA_PARAMETER,
    [SEED] = SEED_PARAMETER,
    [FROM] = {"from", "files whose records, or bytes, are joined into the string", .is_path = true},
};

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    if (arguments->path == NULL)
        derive(arguments, N, 1000);
    return arguments->path == NULL || !(arguments->given[SIGMA] || arguments->given[SEED]) ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "sigma and seed do not go with from");
}

static bool spell_files(struct context *ctx, const struct parameter_values *arguments,
                        struct graph *graph)
{
    struct sequences records = {0};
    bool has_records;
    bool ok = read_matching(ctx, arguments->path, &records, &has_records) &&
              (!arguments->given[N] ||
               check_range(ctx, "n", arguments->numbers[N], 1, records.size, "file"));
    uint64_t size = min_u64(records.size, arguments->numbers[N]);
    const struct sequences joined = {
        .count = 1, .bytes = records.bytes, .size = size, .ends = &size};
    ok = ok && sequences_to_graph(ctx, &joined, graph) && graph_spell_out(ctx, graph);
    sequences_free(ctx, &records);
    return ok;
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    if (arguments->path != NULL)
        return spell_files(ctx, arguments, graph);
    if (!allocate_path(ctx, arguments->numbers[N], graph))
        return false;
    struct random random = random_seeded(arguments->numbers[SEED]);
    for (uint32_t e = 0; e < graph->edges; e++)
        graph->label[e] = random_below(&random, (uint32_t)arguments->numbers[SIGMA]);
    return name_labels(ctx, arguments->numbers[SIGMA], graph);
}

const struct generator text_generator = {
    .name = "text",
    .summary = "the path of one string, random or from files",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
