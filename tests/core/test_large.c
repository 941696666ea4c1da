/* Inputs large enough for threads, dense levels, superblocks and wide values. */
#include "fixtures.h"
#include "oracle.h"

#include "pipeline/checksum.h"

/* Comparing symbol by symbol would take too long where the values are large. */
static bool sits_out(const struct algorithm *algorithm, const uint32_t *values, uint32_t count)
{
    uint64_t total = 0;
    for (uint32_t i = 0; i < count; i++)
        total += values[i] == INF ? 16 : values[i];
    return strcmp(algorithm->name, "naive") == 0 && total > 10000000;
}

/* Values, the order of the pairs and the counters are the same for all threads and kernels. */
static void check_every_path(struct context *ctx, struct dataset *forest, const uint32_t *values)
{
    const uint32_t n = forest->forest.nodes;
    uint64_t checksum = 0;
    for (uint32_t i = 0; i < n; i++)
        checksum += checksum_term(i, values[i]);
    for (size_t a = 0; algorithm_at(a) != NULL; a++) {
        if (ctx->wide && algorithm_at(a)->wide == NULL)
            continue;
        struct pipeline_options options = options_for(algorithm_at(a), NULL);
        options.summarize = true;
        struct counters first_counters = {0};
        uint64_t first_order = 0;
        const uint32_t paths = sits_out(options.algorithm, values, n) ? 0 : a == 0 ? 4 : 2;
        for (uint32_t path = 0; path < paths; path++) {
            ctx->threads = (const uint32_t[]){1, 3, 2, 5}[path];
            ctx->vector = path % 2 == 0 && cpu_has_vector_kernels();
            const struct stats stats = expect_values(ctx, forest, options, values, n);
            const uint64_t order = a == 0 ? expect_pairs(ctx, forest, options, values, n) : 0;
            if (path == 0) {
                first_counters = stats.counters;
                first_order = order;
            }
            assert_int_equal(stats.checksum, checksum);
            assert_memory_equal(&stats.counters, &first_counters, sizeof first_counters);
            assert_int_equal(order, first_order);
        }
    }
}

/* Frees the graph. */
static void check_reduced(struct context *ctx, struct dataset graph, const uint32_t *values)
{
    struct reduction reduction;
    assert_ok(ctx,
              reduce_dataset(ctx, &graph, sorter_at(0), false, &reduction, &(struct stats){0}));
    check_every_path(ctx, &(struct dataset){.is_forest = true, .forest = reduction.forest}, values);
    reduction_free(ctx, &reduction);
    dataset_free(ctx, &graph);
    assert_int_equal(ctx->live_bytes, 0);
}

/* Random stretches and copies of earlier ones, over `frequent` labels and now and then any. */
static void check_text(uint32_t frequent, uint32_t sigma, uint32_t rare_spacing)
{
    enum { LENGTH = 140000 };
    static uint32_t text[LENGTH];
    struct context ctx = eager_context();
    struct random random = random_seeded(sigma);
    for (uint32_t i = 0, from = 0, copied = 0; i < LENGTH; i++) {
        if (copied == 0 && i > 0 && random_below(&random, 60) == 0) {
            from = random_below(&random, i);
            copied = random_below(&random, i % 50 == 0 ? 600 : 60);
        }
        const bool is_rare = random_below(&random, rare_spacing) == 0;
        text[i] = copied > 0 ? (copied--, text[from++])
                  : is_rare  ? random_below(&random, sigma)
                             : random_below(&random, frequent) * (sigma / frequent);
    }
    struct edge_list edges = {0};
    for (uint32_t e = 0; e < LENGTH; e++)
        assert_ok(&ctx, edge_list_add(&ctx, &edges, e, e + 1, text[LENGTH - 1 - e]));
    uint32_t *const values = suffix_oracle(text, LENGTH);
    struct dataset graph = graph_of(&ctx, LENGTH + 1, sigma, &edges);
    struct pipeline_options options = options_for(NULL, find_sorter(&ctx, "refine"));
    options.reduced = true;
    ctx.threads = 3;
    expect_values(&ctx, &graph, options, values, LENGTH + 1);
    check_reduced(&ctx, graph, values);
    free(values);
}

TEST(texts_for_the_mask_layout)
{
    check_text(2, 2, 1);
    check_text(4, 4, 1);
    check_text(4, 11, 30);
    check_text(4, 1000, 2000);
    check_text(3, 1000, 20);
}

TEST(texts_for_the_byte_layout)
{
    check_text(5, 5, 1);
    check_text(6, 98, 10);
    check_text(256, 256, 1);
}

TEST(texts_for_the_linked_layout)
{
    check_text(8, 257, 10);
    check_text(70000, 70000, 1);
}

/* The values of a unary string are 0, 0, 1, 2 and so on, past both changes of the array's width. */
TEST(values_as_deep_as_n)
{
    enum { LENGTH = 70000 };
    static uint32_t values[LENGTH + 1 + 20];
    struct context ctx = eager_context();
    for (uint32_t i = 1; i <= LENGTH; i++)
        values[i] = i - 1;
    check_reduced(&ctx, generate(&ctx, "unary n=%d", LENGTH), values);
    check_reduced(&ctx, generate(&ctx, "counterexample n=%d fan=20", LENGTH), values);
}

/* Too large to spell out: verification, which is tested on its own, vouches for the values. Frees
 * the dataset. */
static void check_verified(struct context *ctx, struct dataset dataset)
{
    struct pipeline_options options = options_for(NULL, find_sorter(ctx, "refine"));
    options.verify = true;
    struct pipeline_result result = {0};
    ctx->threads = 2;
    assert_ok(ctx, run_pipeline(ctx, &dataset, &options, &result));
    pipeline_result_free(ctx, &result);
    options.reduced = true;
    options.sorter = sorter_at(0);
    assert_ok(ctx, run_pipeline(ctx, &dataset, &options, &result));
    uint32_t *const values = calloc(result.values.count, sizeof *values);
    require(values != NULL);
    for (uint32_t i = 0; i < result.values.count; i++)
        values[i] = lcp_array_at(result.values, i);
    pipeline_result_free(ctx, &result);
    if (dataset.is_forest) {
        check_every_path(ctx, &dataset, values);
        dataset_free(ctx, &dataset);
    } else {
        check_reduced(ctx, dataset, values);
    }
    free(values);
}

TEST(a_large_wheeler_dfa)
{
    struct context ctx = eager_context();
    check_verified(&ctx, generate(&ctx, "wheeler-dfa n=70000 shuffle=1"));
}

LONG_TEST(large_graphs_of_each_family)
{
    static const char *const families[] = {"wheeler-dfa n=30000 sigma=2000",
                                           "random-graph n=40000 sigma=3",
                                           "random-graph n=300 m=90000 sigma=2",
                                           "random-forest n=120000 sigma=30",
                                           "pangenome n=80000 repeats=50",
                                           "trie n=100000 sigma=2",
                                           "debruijn n=90000 k=9",
                                           "fibonacci n=30000",
                                           "long-bridges n=20000 sigma=50 span=3000"};
    struct context ctx = eager_context();
    for (size_t i = 0; i < COUNT_OF(families); i++)
        check_verified(&ctx, generate(&ctx, "%s", families[i]));
}

TEST(large_pseudoforests_with_equal_strings)
{
    struct context ctx = eager_context();
    struct random random = random_seeded(1);
    check_verified(&ctx, random_pseudoforest(&ctx, &random, 70000, 4, 4, 1));
    check_verified(&ctx, random_pseudoforest(&ctx, &random, 70000, 4, 600, 5));
}

/* A megabyte of stack has no room for a frame per node. */
TEST(a_long_path_needs_no_stack)
{
    expect_status(0, "glcp gen unary n=1e6 -o path.glcp && ulimit -s 1024 && "
                     "for sorter in refine wheeler suffix; do "
                     "  test \"$(glcp lcp path.glcp --sorter $sorter | tail -n 2 | xargs)\" = "
                     "       '999999 1000000' || exit 1; done");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(texts_for_the_mask_layout),
        cmocka_unit_test(texts_for_the_byte_layout),
        cmocka_unit_test(texts_for_the_linked_layout),
        cmocka_unit_test(values_as_deep_as_n),
        cmocka_unit_test(a_large_wheeler_dfa),
        cmocka_unit_test(large_graphs_of_each_family),
        cmocka_unit_test(large_pseudoforests_with_equal_strings),
        cmocka_unit_test(a_long_path_needs_no_stack),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
