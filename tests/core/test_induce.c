/* The sorter `induce`, on graphs made of what it finds hard. */
#include "fixtures.h"
#include "oracle.h"

#include "graph/folding.h"

struct maker {
    struct context *ctx;
    struct random random;
    struct edge_list edges;
    uint32_t nodes, sigma;
    uint32_t motif[64], period;
};

static uint32_t below(struct maker *maker, uint32_t bound)
{
    return random_below(&maker->random, bound);
}

static void add_edge(struct maker *maker, uint32_t from, uint32_t to, uint32_t label)
{
    assert_ok(maker->ctx, edge_list_add(maker->ctx, &maker->edges, from, to, label));
}

/* Gives its last node. The motif often stays, which makes equal chains and equal cycles. */
static uint32_t add_chain(struct maker *maker, uint32_t from, uint32_t length)
{
    if (maker->period == 0 || below(maker, 3) == 0) {
        maker->period = 1 + below(maker, below(maker, 2) ? 3 : COUNT_OF(maker->motif));
        for (uint32_t i = 0; i < maker->period; i++)
            maker->motif[i] = below(maker, maker->sigma);
    }
    const bool is_random = below(maker, 3) == 0;
    for (uint32_t i = 0; i < length; i++, from = maker->nodes++)
        add_edge(maker, from, maker->nodes,
                 is_random ? below(maker, maker->sigma) : maker->motif[i % maker->period]);
    return from;
}

static struct dataset hard_graph(struct context *ctx, uint32_t seed, uint32_t nodes,
                                 uint32_t longest)
{
    static const uint32_t sigmas[] = {1, 2, 2, 3, 4, 4, 40, 9000};
    struct maker maker = {ctx, random_seeded(seed), .nodes = 1, .sigma = sigmas[seed % 8]};
    while (maker.nodes < nodes) {
        const uint32_t first = maker.nodes;
        const uint32_t some = below(&maker, first);
        const uint32_t length = 1 + below(&maker, below(&maker, 2) ? 4 : longest);
        const uint32_t kind = below(&maker, 8);
        if (kind == 0) { /* a cycle, or a self-loop */
            add_chain(&maker, first + length - 1, length);
        } else if (kind == 1) { /* a source */
            maker.nodes++;
        } else if (kind == 2) { /* a bubble */
            const uint32_t ends[] = {add_chain(&maker, some, length),
                                     add_chain(&maker, some, 1 + below(&maker, 2) * (length - 1))};
            add_edge(&maker, ends[0], maker.nodes, maker.motif[0]);
            add_edge(&maker, ends[1], maker.nodes++, maker.motif[0]);
        } else if (kind == 3) {
            add_edge(&maker, some, below(&maker, first), below(&maker, maker.sigma));
        } else {
            add_chain(&maker, kind == 4 ? some : first - 1, length);
        }
    }
    return graph_of(ctx, maker.nodes, maker.sigma, &maker.edges);
}

static struct context context_for(uint32_t seed)
{
    struct context ctx = eager_context();
    ctx.threads = 1 + seed % 3;
    ctx.vector = ctx.vector && seed % 5 != 0;
    return ctx;
}

TEST(small_graphs_against_the_definition)
{
    enum { SEEDS = 1500 };
    uint32_t induced = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct context ctx = context_for(seed);
        struct dataset graph = hard_graph(&ctx, seed, 2 + seed % 97, 24);
        struct expected expected = ask_oracle(&graph.graph);
        struct pipeline_options options = options_for(NULL, find_sorter(&ctx, "induce"));
        const struct stats stats =
            expect_values(&ctx, &graph, options, expected.full, 2 * graph.graph.nodes);
        induced += strcmp(stats.sorter, "induce") == 0;
        struct reduction reduction;
        assert_ok(&ctx, reduce_dataset(&ctx, &graph, options.sorter, true, &reduction,
                                       &(struct stats){0}));
        assert_memory_equal(reduction.map, expected.map, 8 * (size_t)graph.graph.nodes);
        reduction_free(&ctx, &reduction);
        expected_free(&expected);
        dataset_free(&ctx, &graph);
        assert_int_equal(ctx.live_bytes, 0);
    }
    assert_in_range(induced, SEEDS * 9 / 10, SEEDS);
}

static struct stats verified(struct context *ctx, struct dataset *graph, const char *sorter)
{
    struct pipeline_options options = options_for(NULL, find_sorter(ctx, sorter));
    struct pipeline_result result = {0};
    options.verify = options.summarize = true;
    assert_ok(ctx, run_pipeline(ctx, graph, &options, &result));
    pipeline_result_free(ctx, &result);
    return result.stats;
}

/* Deep enough for several levels, and the last large enough for several parts. */
TEST(large_graphs_verify_and_count_alike_on_any_threads)
{
    uint32_t induced = 0;
    for (uint32_t seed = 0; seed < 48; seed++) {
        struct context ctx = context_for(seed);
        struct context other = context_for(seed + 1);
        struct dataset graph = hard_graph(&ctx, seed, seed < 40 ? 8000 : 300000, 30 << seed / 8);
        assert_ok(&ctx, graph_fold(&ctx, &graph.graph));
        const struct stats stats = verified(&ctx, &graph, "induce");
        assert_int_equal(verified(&other, &graph, "induce").counters.edge_visits,
                         stats.counters.edge_visits);
        induced += strcmp(stats.sorter, "induce") == 0;
        dataset_free(&ctx, &graph);
    }
    assert_in_range(induced, 30, 48);
}

/* Each of many nodes has an edge from the ends of two long, equal chains. */
TEST(walks_that_would_be_quadratic_are_given_up_early)
{
    enum { LENGTH = 20000, JOINS = 2000 };
    struct context ctx = eager_context();
    struct maker maker = {.ctx = &ctx};
    for (uint32_t v = 1; v <= 2 * LENGTH; v++)
        add_edge(&maker, v == LENGTH + 1 ? 0 : v - 1, v, (uint32_t)mix_bits(v % LENGTH) % 4);
    for (uint32_t k = 0; k < 2 * JOINS; k++)
        add_edge(&maker, LENGTH << k % 2, 2 * LENGTH + 1 + k / 2, 0);
    struct dataset graph = graph_of(&ctx, 2 * LENGTH + JOINS + 1, 4, &maker.edges);
    const uint64_t alone = verified(&ctx, &graph, "refine").counters.edge_visits;
    assert_ok(&ctx, graph_fold(&ctx, &graph.graph));
    require(is_folded(&graph.graph));
    const struct stats stats = verified(&ctx, &graph, "auto");
    assert_string_equal(stats.sorter, "refine");
    assert_in_range(stats.counters.edge_visits, alone, alone + 10 * stats.edges);
    dataset_free(&ctx, &graph);
}

TEST(each_allocation_may_fail)
{
    for (uint32_t seed = 0; seed < 16; seed++) {
        struct context maker = eager_context();
        struct dataset graph = hard_graph(&maker, seed, 600, 50);
        for (uint64_t failing = 1;; failing++) {
            struct context ctx = context_for(seed);
            struct pipeline_options options = options_for(NULL, find_sorter(&ctx, "induce"));
            struct pipeline_result result = {0};
            options.keeps_reduction = seed % 2 == 0;
            ctx.failing_allocation = failing;
            const bool ok = run_pipeline(&ctx, &graph, &options, &result);
            pipeline_result_free(&ctx, &result);
            require(ctx.live_bytes == 0 && ok == (ctx.allocations < failing));
            assert_int_equal(ctx.status, ok ? GLCP_OK : GLCP_ERROR_MEMORY);
            if (ok)
                break;
        }
        dataset_free(&maker, &graph);
    }
}

TEST(chains_take_little_more_than_a_byte_a_node_and_spell_out_as_they_were)
{
    struct context ctx = eager_context();
    struct dataset plain = generate(&ctx, "pangenome n=1e5");
    const int64_t before = ctx.live_bytes;
    struct dataset folded = generate(&ctx, "pangenome n=1e5");
    assert_ok(&ctx, graph_fold(&ctx, &folded.graph));
    assert_in_range(ctx.live_bytes - before, 100000, 220000);
    assert_ok(&ctx, graph_spell_out(&ctx, &folded.graph));
    assert_memory_equal(folded.graph.first_in, plain.graph.first_in, 4 * (plain.graph.nodes + 1));
    assert_memory_equal(folded.graph.from, plain.graph.from, 4 * plain.graph.edges);
    assert_memory_equal(folded.graph.label, plain.graph.label, 4 * plain.graph.edges);
    dataset_free(&ctx, &plain);
    dataset_free(&ctx, &folded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_graphs_against_the_definition),
        cmocka_unit_test(large_graphs_verify_and_count_alike_on_any_threads),
        cmocka_unit_test(walks_that_would_be_quadratic_are_given_up_early),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(chains_take_little_more_than_a_byte_a_node_and_spell_out_as_they_were),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
