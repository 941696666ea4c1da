/* Every registered algorithm and sorter against the paper's figures and the definition. */
#include "fixtures.h"
#include "oracle.h"

TEST(figure_2_value_for_value)
{
    /* Its second column, for the infimum and the supremum of each node in turn. */
    static const uint32_t map[32] = {11, 11, 4, 4, 11, 11, 4, 4, 1, 1, 2,  12, 2, 9, 10, 14,
                                     3,  6,  1, 1, 1,  1,  7, 7, 8, 8, 13, 15, 5, 6, 13, 13};
    struct context ctx = eager_context();
    struct dataset graph = figure_1(&ctx);
    for (size_t a = 0; algorithm_at(a) != NULL; a++) {
        struct pipeline_options options = options_for(algorithm_at(a), NULL);
        expect_values(&ctx, &graph, options, figure_2_full, 32);
        options.reduced = true;
        expect_values(&ctx, &graph, options, figure_2_reduced, 15);
    }
    struct reduction reduction;
    assert_ok(&ctx,
              reduce_dataset(&ctx, &graph, sorter_at(0), true, &reduction, &(struct stats){0}));
    for (uint32_t x = 0; x < 32; x++)
        assert_int_equal(reduction.map[x] + 1, map[x]);
    reduction_free(&ctx, &reduction);
    dataset_free(&ctx, &graph);
    assert_int_equal(ctx.live_bytes, 0);
}

/* Gives the sorters that took the graph, a bit each. */
static uint32_t check_sorters(struct context *ctx, struct dataset *graph,
                              const struct expected *expected)
{
    uint32_t applied = 0;
    for (size_t s = 0; sorter_at(s) != NULL; s++) {
        const struct sorter *const sorter = sorter_at(s);
        struct reduction reduction;
        if (reduce_dataset(ctx, graph, sorter, true, &reduction, &(struct stats){0})) {
            applied |= 1U << s;
            require(sorter->may_apply == NULL || sorter->may_apply(&graph->graph));
            assert_memory_equal(reduction.map, expected->map, 8 * (size_t)graph->graph.nodes);
            struct pipeline_options options = options_for(NULL, sorter);
            options.verify = true;
            expect_values(ctx, graph, options, expected->full, 2 * graph->graph.nodes);
        } else {
            assert_ok(ctx, sorter->may_apply != NULL && ctx->status == GLCP_ERROR_INPUT);
            clear_error(ctx);
        }
        reduction_free(ctx, &reduction);
    }
    return applied;
}

/* Frees the graph. The seed picks the threads and the kernels. */
static uint32_t check_graph(struct context *ctx, struct dataset graph, uint32_t seed)
{
    ctx->threads = seed % 3 == 0 ? 3 : 1;
    ctx->vector = seed % 2 == 0 && cpu_has_vector_kernels();
    struct expected expected = ask_oracle(&graph.graph);
    const uint32_t applied = check_sorters(ctx, &graph, &expected);
    for (size_t a = 0; algorithm_at(a) != NULL; a++) {
        if (ctx->wide && algorithm_at(a)->wide == NULL)
            continue;
        struct pipeline_options options = options_for(algorithm_at(a), NULL);
        options.reduced = true;
        expect_values(ctx, &graph, options, expected.reduced, expected.reduced_count);
        expect_pairs(ctx, &graph, options, expected.reduced, expected.reduced_count);
    }
    expected_free(&expected);
    dataset_free(ctx, &graph);
    assert_int_equal(ctx->live_bytes, 0);
    return applied;
}

static uint32_t sorter_bit(const char *name)
{
    uint32_t s = 0;
    while (strcmp(sorter_at(s)->name, name) != 0)
        s++;
    return 1U << s;
}

TEST(random_graphs_of_every_shape)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 3000; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t n = 1 + random_below(&random, seed % 10 == 0 ? 40 : 10);
        const uint32_t sigma = 1 + random_below(&random, seed % 7 == 0 ? 300 : 3);
        struct edge_list edges = {0};
        for (uint32_t m = random_below(&random, 1 + n * (1 + seed % 4)); m > 0; m--) {
            const uint32_t from = random_below(&random, n);
            const uint32_t to = random_below(&random, n);
            assert_ok(&ctx, edge_list_add(&ctx, &edges, from, to, random_below(&random, sigma)));
        }
        check_graph(&ctx, graph_of(&ctx, n, sigma, &edges), seed);
    }
}

/* Long chains of nearly one label, so that the strings differ only past the sorted prefixes and the
 * splitters have to choose between in-edges; some of those are repeated. */
TEST(deep_graphs)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 400; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t n = 30 + random_below(&random, 90);
        const uint32_t sigma = seed % 2 == 0 ? 3 : 40;
        struct edge_list edges = {0};
        for (uint32_t v = 0; v < n; v++) {
            const uint32_t label =
                random_below(&random, 25) == 0 ? random_below(&random, sigma) : 1;
            if (random_below(&random, 40) > 0)
                assert_ok(&ctx, edge_list_add(&ctx, &edges, (v + n - 1) % n, v, label));
            while (random_below(&random, 5) == 0) {
                const uint32_t from = (v + n - 1 - random_below(&random, 1 + seed % 12)) % n;
                assert_ok(&ctx, edge_list_add(&ctx, &edges, from, v, label));
            }
        }
        for (uint32_t c = 0; c < sigma; c++)
            assert_ok(&ctx, edge_list_add(&ctx, &edges, 0, n, c));
        check_graph(&ctx, graph_of(&ctx, n + 1, sigma, &edges), seed);
    }
}

TEST(wheeler_dfas_go_to_the_wheeler_sorter)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 800; seed++) {
        const uint32_t n = 5 + seed % 37;
        const uint32_t sigma = 1 + seed % 4;
        const uint32_t m = n - 1 + seed / 4 % (n * (sigma - 1) + 2);
        const struct dataset graph =
            generate(&ctx, "wheeler-dfa n=%u m=%u sigma=%u seed=%u shuffle=%u", n, m, sigma, seed,
                     seed / 8 % 2);
        require(check_graph(&ctx, graph, seed) & sorter_bit("wheeler"));
    }
}

/* Long shared stretches make the tree sort recurse. */
TEST(deep_tries_go_to_the_wheeler_sorter)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 60; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t n = 100 + seed * 2;
        struct edge_list edges = {0};
        for (uint32_t v = 1, branches = 0; v < n; v++) {
            const bool is_branch = random_below(&random, 30) == 0;
            const uint32_t from = is_branch ? random_below(&random, v) : v - 1;
            const uint32_t label = is_branch ? 2 + branches++ : v % (2 + seed % 5) == 0;
            assert_ok(&ctx, edge_list_add(&ctx, &edges, from, v, label));
        }
        require(check_graph(&ctx, graph_of(&ctx, n, n, &edges), seed) & sorter_bit("wheeler"));
    }
}

TEST(unions_of_paths_go_to_the_suffix_sorter)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 600; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t n = 1 + seed % 40;
        struct edge_list edges = {0};
        for (uint32_t v = 1; v < n; v++) {
            const uint32_t choice = random_below(&random, 8);
            if (choice > 0)
                assert_ok(&ctx, edge_list_add(&ctx, &edges, choice == 1 ? 0 : v - 1, v,
                                              random_below(&random, 1 + seed % 3)));
        }
        require(check_graph(&ctx, graph_of(&ctx, n, 3, &edges), seed) & sorter_bit("suffix"));
    }
}

TEST(every_family)
{
    static const char *const families[] = {
        "counterexample n=40",         "complete-dag n=90",   "counterexample n=9 fan=0",
        "text n=150 sigma=300",        "unary n=70",          "fibonacci n=150",
        "random-graph n=20 m=400",     "random-forest n=150", "pangenome n=200 spacing=25",
        "trie n=150 sigma=2",          "debruijn n=150 k=4",  "long-bridges n=99 span=40",
        "wheeler-dfa n=60 connected=0"};
    struct context ctx = eager_context();
    for (uint32_t i = 0; i < COUNT_OF(families); i++)
        check_graph(&ctx, generate(&ctx, "%s", families[i]), i);
}

/* In a pseudoforest's own order, equal strings stand side by side and are infinitely alike. */
TEST(pseudoforests_with_equal_strings)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 600; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t n = 1 + random_below(&random, seed % 10 == 0 ? 150 : 30);
        const uint32_t sigma = seed % 3 == 0 ? 4 + seed % 9 : 1 + seed % 4;
        struct dataset forest = random_pseudoforest(&ctx, &random, n, min_u32(sigma, 4), sigma, 12);
        assert_ok(&ctx, forest_to_graph(&ctx, &forest.forest, &forest.graph));
        struct expected expected = ask_oracle(&forest.graph);
        uint32_t values[150] = {0};
        for (size_t v = 1; v < n; v++) {
            const uint32_t rank = expected.map[2 * v];
            values[v] = rank == expected.map[2 * v - 2] ? INF : expected.reduced[rank];
        }
        ctx.vector = seed % 2 == 0 && cpu_has_vector_kernels();
        for (size_t a = 0; algorithm_at(a) != NULL; a++) {
            struct pipeline_options options = options_for(algorithm_at(a), NULL);
            expect_pairs(&ctx, &forest, options, values, n);
            options.verify = true;
            expect_values(&ctx, &forest, options, values, n);
        }
        expected_free(&expected);
        dataset_free(&ctx, &forest);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figure_2_value_for_value),
        cmocka_unit_test(random_graphs_of_every_shape),
        cmocka_unit_test(deep_graphs),
        cmocka_unit_test(wheeler_dfas_go_to_the_wheeler_sorter),
        cmocka_unit_test(deep_tries_go_to_the_wheeler_sorter),
        cmocka_unit_test(unions_of_paths_go_to_the_suffix_sorter),
        cmocka_unit_test(every_family),
        cmocka_unit_test(pseudoforests_with_equal_strings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
