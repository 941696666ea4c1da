/* Wrong results are caught, a sorter says why it refuses, and a failed allocation loses nothing. */
#include "fixtures.h"

#include "formats/values/table.h"
#include "pipeline/verify.h"

struct parts {
    struct dataset graph;
    struct pipeline_result reduced, full;
};

static struct parts compute_parts(struct context *ctx, struct dataset graph)
{
    struct parts parts = {.graph = graph};
    struct pipeline_options options = options_for(NULL, NULL);
    options.keeps_reduction = true;
    assert_ok(ctx, run_pipeline(ctx, &parts.graph, &options, &parts.full));
    options.reduced = true;
    assert_ok(ctx, run_pipeline(ctx, &parts.graph, &options, &parts.reduced));
    return parts;
}

static bool verify_parts(struct context *ctx, const struct parts *parts)
{
    const struct reduction *const reduction = &parts->reduced.reduction;
    const struct lcp_array *const reduced = &parts->reduced.values;
    clear_error(ctx);
    const bool ok =
        verify_reduced_lcp(ctx, &reduction->forest, reduced) &&
        verify_reduction(ctx, &parts->graph.graph, reduction, reduced) &&
        verify_expansion(ctx, &parts->graph.graph, reduction, reduced, &parts->full.values);
    assert_int_equal(ctx->status, ok ? GLCP_OK : GLCP_ERROR_WRONG);
    return ok;
}

static void corrupt_each_value(struct context *ctx, const struct parts *parts,
                               struct lcp_array array)
{
    for (uint32_t i = 0; i < array.count; i++) {
        const uint32_t right = lcp_array_at(array, i);
        const uint32_t wrong[] = {right + 1, right - 1, right == INF ? 7 : INF};
        for (size_t k = 0; k < COUNT_OF(wrong); k++) {
            lcp_array_set(array, i, wrong[k]);
            assert_false(verify_parts(ctx, parts));
        }
        lcp_array_set(array, i, right);
    }
}

TEST(verification_catches_any_one_wrong_value)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 20; seed++) {
        struct parts parts =
            compute_parts(&ctx, seed == 0 ? figure_1(&ctx)
                                          : generate(&ctx, "random-graph n=30 m=40 seed=%u", seed));
        assert_ok(&ctx, verify_parts(&ctx, &parts));
        corrupt_each_value(&ctx, &parts, parts.reduced.values);
        corrupt_each_value(&ctx, &parts, parts.full.values);
        for (uint32_t x = 0; x < 2 * parts.graph.graph.nodes; x++) {
            parts.reduced.reduction.map[x] ^= 1;
            assert_false(verify_parts(&ctx, &parts));
            parts.reduced.reduction.map[x] ^= 1;
        }
        assert_ok(&ctx, verify_parts(&ctx, &parts));
        pipeline_result_free(&ctx, &parts.reduced);
        pipeline_result_free(&ctx, &parts.full);
        dataset_free(&ctx, &parts.graph);
    }
}

TEST(the_wheeler_sorter_names_what_offends)
{
    static const char *const cases[][2] = {
        {"s -> a [label=x]; t -> a [label=x]", "nodes s and t are both sources"},
        {"a -> a [label=x]", "no source"},
        {"s -> a [label=x]; b -> b [label=y]", "no path leads from source s to node b"},
        {"s -> a [label=x]; s -> b [label=x]",
         "not deterministic, with the edges s -> a [x] and s -> b [x]"},
        {"s -> a [label=x]; s -> b [label=y]; b -> a [label=z]",
         "b -> a [z] and s -> b [y] break Axiom 2"},
        {"s -> a [label=x]; s -> b [label=y]; a -> c [label=x]; b -> a [label=x]",
         "b -> a [x] and a -> c [x] break Axiom 3"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_status(0,
                      "echo 'digraph { %s }' > g.dot; glcp lcp g.dot --verify --stats - | "
                      "grep -Eq '\"sorter\":\"(induce|refine|suffix)\"'",
                      cases[i][0]);
        const struct outcome outcome = expect_status(2, "glcp lcp g.dot --sorter wheeler");
        assert_contains(outcome.err, "g.dot: the graph is no Wheeler semi-DFA");
        assert_contains(outcome.err, cases[i][1]);
    }
}

static bool ignore_pairs(void *user, const struct lcp_pair *pairs, size_t count)
{
    (void)user, (void)pairs, (void)count;
    return true;
}

static bool generate_and_compute(struct context *ctx, const char *family,
                                 const struct pipeline_options *options)
{
    struct dataset dataset;
    struct pipeline_result result = {0};
    struct output out = {0};
    const bool ok = try_generate(ctx, family, &dataset) &&
                    run_pipeline(ctx, &dataset, options, &result) &&
                    (!options->keeps_reduction ||
                     (output_open(ctx, "/dev/null", &out) &&
                      write_graph_table(&out, &dataset.graph, &result.reduction, &result.values)));
    output_discard(&out);
    pipeline_result_free(ctx, &result);
    dataset_free(ctx, &dataset);
    return ok;
}

static void fail_each_allocation(const char *family, struct pipeline_options options)
{
    for (uint64_t failing = 1;; failing++) {
        struct context ctx = eager_context();
        ctx.threads = 2;
        ctx.failing_allocation = failing;
        const bool ok = generate_and_compute(&ctx, family, &options);
        if (ctx.live_bytes != 0 || ok != (ctx.allocations < failing) ||
            ctx.status != (ok ? GLCP_OK : GLCP_ERROR_MEMORY))
            fail_test("%s, %s, allocation %d: %d bytes left, '%s'", family, options.algorithm->name,
                      (int)failing, (int)ctx.live_bytes, ctx.message);
        if (ok)
            return;
    }
}

TEST(each_allocation_may_fail)
{
    static const char *const families[] = {"counterexample n=400 fan=9",
                                           "text n=3000",
                                           "text n=200 sigma=9",
                                           "text n=600 sigma=999",
                                           "text from=records.fa",
                                           "unary n=9",
                                           "fibonacci n=99",
                                           "wheeler-dfa n=99 shuffle=1",
                                           "random-graph n=99",
                                           "random-forest n=99",
                                           "pangenome n=999",
                                           "trie n=999 sigma=2",
                                           "trie from=records.fa",
                                           "debruijn n=99 k=3",
                                           "long-bridges n=99"};
    write_file("records.fa", ">a\nGATTACA\n>b\nTTACA\n");
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        struct pipeline_options options = options_for(NULL, NULL);
        options.verify = options.keeps_reduction = true;
        fail_each_allocation(families[i], options);
    }
    for (size_t a = 0; algorithm_at(a) != NULL; a++) {
        struct pipeline_options options = options_for(algorithm_at(a), NULL);
        options.receive = ignore_pairs;
        fail_each_allocation("fibonacci n=99", options);
        options.reduced = true;
        fail_each_allocation("pangenome n=300", options);
    }
}

static bool count_down(void *user, const char *phase, uint64_t done, uint64_t total)
{
    (void)phase, (void)done, (void)total;
    return --*(_Atomic int64_t *)user > 0;
}

static void cancel_at_each_question(const char *family, struct pipeline_options options)
{
    for (int64_t allowed = 1;; allowed += 1 + allowed / 200) {
        _Atomic int64_t left = allowed;
        struct context ctx = eager_context();
        ctx.threads = 2;
        ctx.progress = count_down;
        ctx.progress_user = &left;
        const bool ok = generate_and_compute(&ctx, family, &options);
        if (ctx.live_bytes != 0 || (left > 0 && !ok) ||
            ctx.status != (left > 0 ? GLCP_OK : GLCP_CANCELLED))
            fail_test("%s, %s, %s, question %d: %d bytes left, '%s'", family,
                      options.algorithm->name, options.sorter->name, (int)allowed,
                      (int)ctx.live_bytes, ctx.message);
        if (left > 0)
            return;
    }
}

TEST(a_run_may_be_cancelled_anywhere)
{
    for (size_t i = 0; algorithm_at(i) != NULL; i++)
        cancel_at_each_question("pangenome n=600", options_for(algorithm_at(i), NULL));
    for (size_t i = 0; sorter_at(i) != NULL; i++)
        cancel_at_each_question("text n=9000", options_for(NULL, sorter_at(i)));
    cancel_at_each_question("random-graph n=999", options_for(NULL, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(verification_catches_any_one_wrong_value),
        cmocka_unit_test(the_wheeler_sorter_names_what_offends),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(a_run_may_be_cancelled_anywhere),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
