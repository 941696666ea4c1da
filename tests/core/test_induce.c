/* The sorter `induce`, on graphs made of what it finds hard. */
#include "fixtures.h"
#include "oracle.h"

#include "graph/folding.h"
#include "reduce/induce/choices.h"
#include "reduce/induce/strings.h"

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

/* No walk helps here, so each region starts small, with cuts everywhere. */
static bool sort_by_spots(struct context *ctx, const struct graph *graph,
                          struct reduction *reduction)
{
    const struct chains *const chains = &graph->chains;
    const struct sort_task task = {ctx, graph, .needs_map = true, .reduction = reduction,
                                   .counters = &(struct counters){0}};
    uint32_t *choices = NULL;
    struct open_heads open = {0};
    bool ok =
        ALLOCATE(ctx, choices, 2 * chains->count) && ALLOCATE(ctx, open.chains, chains->count);
    for (; ok && open.side <= SUPREMUM; open.side++) {
        open.count = 0;
        for (uint64_t c = 0; c < chains->count; c++) {
            if (degree_of(chains, c) > 1)
                open.chains[open.count++] = c;
            else
                choices[2 * c + open.side] = (uint32_t)degree_of(chains, c);
        }
        ok = settle_spots(&task, choices, &open, UINT64_MAX);
    }
    ok = ok && sort_chains(&task, &choices);
    release(ctx, choices);
    release(ctx, open.chains);
    return ok;
}

TEST(regions_choose_as_the_definition_does)
{
    for (uint32_t seed = 0; seed < 1500; seed++) {
        struct context ctx = context_for(seed);
        struct dataset graph = hard_graph(&ctx, seed, 2 + seed % 149, 24);
        struct expected expected = ask_oracle(&graph.graph);
        struct graph_view view;
        assert_ok(&ctx, view_folded(&ctx, &graph.graph, &view));
        struct reduction reduction = {0};
        for (uint64_t failing = 1; seed % 100 == 99; failing++) {
            struct context starved = context_for(seed);
            starved.failing_allocation = failing;
            const bool ok = sort_by_spots(&starved, &view.graph, &reduction);
            reduction_free(&starved, &reduction);
            require(starved.live_bytes == 0 && ok == (starved.allocations < failing));
            if (ok)
                break;
        }
        assert_ok(&ctx, sort_by_spots(&ctx, &view.graph, &reduction));
        assert_memory_equal(reduction.map, expected.map, 8 * (size_t)graph.graph.nodes);
        reduction_free(&ctx, &reduction);
        view_close(&ctx, &view);
        expected_free(&expected);
        dataset_free(&ctx, &graph);
    }
}

enum { STRETCH = 20000, JOINS = 4000 };

/* After a random chain come two equal ones. Each of many nodes has an edge from both, so the walks
 * would be quadratic. */
static struct dataset graph_with_spot(struct context *ctx, uint32_t before, uint32_t joins)
{
    struct maker maker = {.ctx = ctx};
    for (uint32_t v = 1; v <= before; v++)
        add_edge(&maker, v - 1, v, (uint32_t)mix_bits(v + STRETCH) % 4);
    for (uint32_t k = 0; k < 2 * STRETCH; k++)
        add_edge(&maker, k == STRETCH ? before : before + k, before + k + 1,
                 (uint32_t)mix_bits(k % STRETCH) % 4);
    for (uint32_t k = 0; k < 2 * joins; k++)
        add_edge(&maker, before + (STRETCH << k % 2) - k / 2, before + 2 * STRETCH + 1 + k / 2, 0);
    return graph_of(ctx, before + 2 * STRETCH + joins + 1, 4, &maker.edges);
}

static struct stats folded_and_verified(uint32_t before, uint32_t joins)
{
    struct context ctx = eager_context();
    struct dataset graph = graph_with_spot(&ctx, before, joins);
    assert_ok(&ctx, graph_fold(&ctx, &graph.graph));
    require(is_folded(&graph.graph));
    const struct stats stats = verified(&ctx, &graph, "auto");
    dataset_free(&ctx, &graph);
    return stats;
}

TEST(a_hard_spot_costs_by_its_own_size)
{
    const struct stats easy = folded_and_verified(600000, 1);
    const struct stats hard = folded_and_verified(600000, JOINS);
    assert_string_equal(hard.sorter, "induce");
    assert_in_range(hard.reduce_bytes, 0, easy.reduce_bytes * 3 / 2);
    assert_in_range(hard.counters.edge_visits, 0,
                    easy.counters.edge_visits + 2 * hard.edges + 200 * (uint64_t)STRETCH);
}

TEST(a_graph_that_is_all_one_hard_spot_is_given_up_early)
{
    struct context ctx = eager_context();
    struct dataset graph = graph_with_spot(&ctx, 0, JOINS);
    const uint64_t alone = verified(&ctx, &graph, "refine").counters.edge_visits;
    const struct stats stats = folded_and_verified(0, JOINS);
    assert_string_equal(stats.sorter, "refine");
    assert_in_range(stats.counters.edge_visits, alone,
                    2 * alone + 4 * stats.edges + 256 * (uint64_t)JOINS);
    dataset_free(&ctx, &graph);
}

TEST(memory_grows_smoothly_with_the_variants)
{
    uint64_t before = 0;
    for (uint32_t spacing = 64; spacing >= 2; spacing /= 2) {
        struct context ctx = eager_context();
        struct dataset graph = generate(&ctx, "pangenome n=4e5 spacing=%u", spacing);
        ctx.peak_bytes = 0;
        assert_ok(&ctx, graph_fold(&ctx, &graph.graph));
        struct pipeline_options options = options_for(NULL, sorter_at(0));
        options.keeps_dataset = false;
        options.reads_chunks = true;
        struct pipeline_result result = {0};
        assert_ok(&ctx, run_pipeline(&ctx, &graph, &options, &result));
        assert_string_equal(result.stats.sorter, "induce");
        assert_in_range(ctx.peak_bytes, 0,
                        before == 0 ? (ctx.wide ? 32 : 24) * result.stats.nodes : before * 5 / 4);
        before = (uint64_t)ctx.peak_bytes;
        pipeline_result_free(&ctx, &result);
        dataset_free(&ctx, &graph);
    }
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
        cmocka_unit_test(regions_choose_as_the_definition_does),
        cmocka_unit_test(a_hard_spot_costs_by_its_own_size),
        cmocka_unit_test(a_graph_that_is_all_one_hard_spot_is_given_up_early),
        cmocka_unit_test(memory_grows_smoothly_with_the_variants),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(chains_take_little_more_than_a_byte_a_node_and_spell_out_as_they_were),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
