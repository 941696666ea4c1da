#include "fixtures.h"

#include "generator.h"

// clang-format off
const uint32_t figure_2_full[32] = {
    0, 0, 0, 0, 0, 0, 0, 1, 1, 3, INF, INF, INF, 2, 2, INF,
    0, 1, 1, 2, 1, 0, 2, INF, INF, INF, 1, 2, 3, 3, 2, 1};
const uint32_t figure_2_reduced[15] = {0, 0, 1, 3, 2, 2, 0, 1, 1, 0, 2, 1, 2, 2, 1};

enum { A, C, T };
static const uint32_t figure_1_edges[18][3] = {
    {1, 2, A}, {2, 3, T}, {3, 4, A}, {4, 1, T}, {5, 6, A}, {6, 7, C},
    {7, 8, T}, {8, 9, A}, {10, 7, A}, {11, 12, C}, {12, 13, C}, {13, 14, T},
    {14, 9, A}, {14, 14, T}, {14, 15, A}, {13, 16, T}, {9, 6, C}, {12, 6, T}};
// clang-format on

struct context eager_context(void)
{
    struct context ctx = context_default();
    ctx.threads_from = 0;
    ctx.wide = getenv("GLCP_WIDE") != NULL;
    return ctx;
}

struct dataset graph_of(struct context *ctx, uint32_t nodes, uint32_t sigma,
                        struct edge_list *edges)
{
    struct dataset dataset = {0};
    for (uint32_t c = 0; c < sigma; c++)
        assert_ok(ctx, alphabet_add_number(ctx, &dataset.graph.alphabet, c));
    assert_ok(ctx, graph_from_edges(ctx, nodes, edges, &dataset.graph));
    return dataset;
}

struct dataset figure_1(struct context *ctx)
{
    struct edge_list edges = {0};
    for (size_t e = 0; e < COUNT_OF(figure_1_edges); e++) {
        const uint32_t *const edge = figure_1_edges[e];
        assert_ok(ctx, edge_list_add(ctx, &edges, edge[0] - 1, edge[1] - 1, edge[2]));
    }
    return graph_of(ctx, 16, 3, &edges);
}

bool try_generate(struct context *ctx, const char *words, struct dataset *dataset)
{
    char copy[256];
    char *rest = NULL;
    snprintf(copy, sizeof copy, "%s", words);
    *dataset = (struct dataset){0};
    const struct generator *const generator = find_generator(ctx, strtok_r(copy, " ", &rest));
    struct parameter_values arguments = {0};
    bool ok = generator != NULL;
    for (const char *key; ok && (key = strtok_r(NULL, "=", &rest)) != NULL;)
        ok = set_parameter(ctx, PARAMETERS_OF(generator), key, strtok_r(NULL, " ", &rest),
                           &arguments);
    return ok && generator_settle(ctx, generator, &arguments) &&
           generate_dataset(ctx, generator, &arguments, dataset);
}

struct dataset generate(struct context *ctx, const char *format, ...)
{
    char words[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    struct dataset dataset;
    if (!try_generate(ctx, words, &dataset))
        fail_test("%s: %s", words, ctx->message);
    return dataset;
}

static int compare_numbers(const void *left, const void *right)
{
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

struct dataset random_pseudoforest(struct context *ctx, struct random *random, uint32_t nodes,
                                   uint32_t frequent, uint32_t sigma, uint32_t rare_spacing)
{
    uint32_t *parent;
    uint32_t *first_with;
    struct alphabet alphabet = {0};
    require(ALLOCATE(ctx, parent, nodes) && ALLOCATE(ctx, first_with, sigma + 1));
    first_with[0] = random_below(random, min_u32(nodes, 4));
    for (uint32_t v = first_with[0]; v < nodes; v++) {
        const bool is_rare = random_below(random, rare_spacing) == 0;
        first_with[1 + (is_rare ? random_below(random, sigma)
                                : random_below(random, frequent) * (sigma / frequent))]++;
        parent[v] = random_below(random, nodes);
    }
    for (uint32_t c = 0; c < sigma; c++) {
        qsort(parent + first_with[c], first_with[c + 1], sizeof *parent, compare_numbers);
        first_with[c + 1] += first_with[c];
        assert_ok(ctx, alphabet_add_number(ctx, &alphabet, c));
    }
    struct dataset dataset = {.is_forest = true};
    assert_ok(ctx, forest_from_parents(ctx, parent, first_with, &alphabet, &dataset.forest));
    release(ctx, parent);
    release(ctx, first_with);
    alphabet_free(ctx, &alphabet);
    return dataset;
}

struct pipeline_options options_for(const struct algorithm *algorithm, const struct sorter *sorter)
{
    return (struct pipeline_options){.algorithm = algorithm != NULL ? algorithm : algorithm_at(0),
                                     .sorter = sorter != NULL ? sorter : sorter_at(0),
                                     .keeps_dataset = true};
}

struct stats expect_values(struct context *ctx, struct dataset *dataset,
                           struct pipeline_options options, const uint32_t *values, uint32_t count)
{
    struct pipeline_result result = {0};
    assert_ok(ctx, run_pipeline(ctx, dataset, &options, &result));
    assert_int_equal(result.values.count, count);
    for (uint32_t i = 0; i < count; i++)
        if (lcp_array_at(result.values, i) != values[i])
            fail_test("%s after %s, %u threads, vector %d, %u values: value %u is %d, not %d",
                      options.algorithm->name, result.stats.sorter, ctx->threads, ctx->vector,
                      count, i, (int)lcp_array_at(result.values, i), (int)values[i]);
    pipeline_result_free(ctx, &result);
    return result.stats;
}

struct listener {
    const uint32_t *values;
    uint32_t count, received, last_value;
    bool *is_received;
    uint64_t digest;
};

static bool listen(void *user, const struct lcp_pair *pairs, size_t count)
{
    struct listener *const listener = user;
    for (const struct lcp_pair *pair = pairs; pair < pairs + count; pair++) {
        require(pair->index < listener->count && !listener->is_received[pair->index]);
        require(pair->value == listener->values[pair->index]);
        require(pair->value >= listener->last_value);
        listener->is_received[pair->index] = true;
        listener->last_value = pair->value;
        listener->received++;
        listener->digest = mix_bits(listener->digest + pair->index);
    }
    return true;
}

uint64_t expect_pairs(struct context *ctx, struct dataset *dataset, struct pipeline_options options,
                      const uint32_t *values, uint32_t count)
{
    struct listener listener = {.values = values, .count = count};
    require(ALLOCATE(ctx, listener.is_received, count));
    options.receive = listen;
    options.user = &listener;
    struct pipeline_result result = {0};
    assert_ok(ctx, run_pipeline(ctx, dataset, &options, &result));
    assert_int_equal(listener.received, count);
    assert_null(result.values.cells);
    pipeline_result_free(ctx, &result);
    release(ctx, listener.is_received);
    return listener.digest;
}
