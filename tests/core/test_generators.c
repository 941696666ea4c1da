/* Each family has the shape that it is named for. */
#include "fixtures.h"

#include "generator.h"

/* The edges as sorted "from-to:label" words, with the nodes from 1. */
static const char *edges_of(const char *words)
{
    return expect_status(0,
                         "glcp gen %s --to edges | awk '{ print $1 + 1 \"-\" $2 + 1 \":\" $3 }' | "
                         "sort -n | xargs",
                         words)
        .out;
}

TEST(small_members_are_as_drawn_by_definition)
{
    assert_string_equal(edges_of("counterexample n=2"), "1-1:1 1-2:2 2-3:2 3-4:3 3-5:4\n");
    assert_string_equal(edges_of("unary n=3"), "1-2:1 2-3:1 3-4:1\n");
    /* The word 12112121, from its end. */
    assert_string_equal(edges_of("fibonacci n=8"),
                        "1-2:1 2-3:2 3-4:1 4-5:2 5-6:1 6-7:1 7-8:2 8-9:1\n");
    assert_string_equal(edges_of("long-bridges n=4 sigma=2 span=2"),
                        "1-2:1 1-5:2 2-3:1 3-4:1 3-6:2 4-7:2\n");
    write_file("words", "to\r\ntea\n\nto\ni");
    assert_string_equal(edges_of("trie from=words"), "1-2:i 1-3:t 3-4:e 3-6:o 4-5:a\n");
    write_file("a.fa", ">x\nACAC\n");
    write_file("b.fa", ">y\nCANG\n");
    assert_string_equal(edges_of("text 'from=?.fa' n=5"), "1-2:C 2-3:C 3-4:A 4-5:C 5-6:A\n");
    /* The source, A, AC, CA, C and G. */
    assert_string_equal(edges_of("debruijn 'from=?.fa' k=2"),
                        "1-2:A 1-5:C 1-6:G 2-3:C 3-4:A 4-3:C 5-4:A\n");
}

TEST(sizes_are_the_ones_asked_for)
{
    static const struct {
        const char *words;
        uint32_t nodes, edges, sigma;
    } cases[] = {{"counterexample n=50 fan=7", 58, 58, 9},
                 {"text n=500 sigma=7", 501, 500, 7},
                 {"wheeler-dfa n=500 m=777 sigma=9", 500, 777, 9},
                 {"wheeler-dfa n=500 m=499 sigma=400", 500, 499, 400},
                 {"wheeler-dfa n=50 m=200 shuffle=true", 50, 200, 4},
                 {"random-graph n=30 m=900 sigma=2", 30, 900, 2},
                 {"random-graph n=3e4 m=9 sigma=1", 30000, 9, 1},
                 {"random-forest n=500 sources=7 sigma=3", 500, 493, 3},
                 {"trie n=500 sigma=5", 500, 499, 5},
                 {"debruijn n=2000 k=3", 1 + 2 + 64, 3 + 256, 4}};
    struct context ctx = context_default();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct dataset dataset = generate(&ctx, "%s", cases[i].words);
        assert_int_equal(dataset.graph.nodes, cases[i].nodes);
        assert_int_equal(dataset.graph.edges, cases[i].edges);
        assert_int_equal(alphabet_size(&dataset.graph.alphabet), cases[i].sigma);
        dataset_free(&ctx, &dataset);
    }
    struct dataset pangenome = generate(&ctx, "pangenome n=100000 spacing=50");
    assert_int_equal(pangenome.graph.nodes, 100000);
    assert_in_range(pangenome.graph.edges - 99999, 1700, 2100);
    dataset_free(&ctx, &pangenome);
}

/* With 3 states, 3 edges and 2 labels, each label has one state. One label has an edge from one of
 * 3 states and the other from 2 of them: 2 * 3 * 3 = 18 automata. */
TEST(wheeler_dfas_are_uniform)
{
    uint32_t times[64] = {0};
    struct context ctx = context_default();
    for (uint32_t seed = 0; seed < 9000; seed++) {
        struct dataset dfa =
            generate(&ctx, "wheeler-dfa n=3 m=3 sigma=2 connected=0 seed=%u", seed);
        uint32_t pairs = 0;
        for (uint32_t e = 0; e < 3; e++)
            pairs |= 1U << (3 * dfa.graph.label[e] + dfa.graph.from[e]);
        times[pairs]++;
        dataset_free(&ctx, &dfa);
    }
    uint32_t kinds = 0;
    for (uint32_t pairs = 0; pairs < 64; pairs++) {
        kinds += times[pairs] > 0;
        require(times[pairs] == 0 || (times[pairs] > 410 && times[pairs] < 590));
    }
    assert_int_equal(kinds, 18);
}

/* The first outputs of SplitMix64 from the state 1234567, as its reference code gives them. */
TEST(the_random_numbers_are_splitmix64)
{
    struct random random = {1234567};
    assert_true(random_next(&random) == 6457827717110365317U);
    assert_true(random_next(&random) == 3203168211198807973U);
}

/* Published experiments name their inputs by family and seed, so these bytes must never change. */
TEST(a_seed_keeps_its_graph)
{
    expect_status(0,
                  "while read -r digest words; do "
                  "  glcp gen $words --to edges | sha256sum | grep -q ^$digest || "
                  "  { echo $words; exit 1; }; done < \"$GLCP_SOURCE/tests/core/generated.txt\"");
    expect_status(1, "cmp <(glcp gen text seed=1) <(glcp gen text seed=2)");
}

TEST(bad_parameters_get_the_valid_range)
{
    static const char *const cases[][2] = {
        {"text n=0", "from 1 to 999999999, not '0'"},
        {"text sigma=many", "from 1 to"},
        {"text sgima=2", "did you mean 'sigma'"},
        {"text n=1 n=2", "twice"},
        {"text from=missing.fa", "missing.fa"},
        {"wheeler-dfa n=10 m=41", "m must be from 9 to 40"},
        {"wheeler-dfa n=10 sigma=10", "sigma must be from 1 to 9"},
        {"wheeler-dfa n=1e6 m=1e6", "connected=0"},
        {"random-graph n=3 m=10", "m must be from 0 to 9"},
        {"random-forest n=3 sources=4", "from 0 to 3"},
        {"debruijn k=32", "k must be from 1 to 31"},
        {"tri", "did you mean 'trie'"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct outcome outcome = expect_status(2, "glcp gen %s", cases[i][0]);
        assert_contains(outcome.err, cases[i][1]);
    }
}

TEST(every_family_works_with_its_defaults)
{
    for (size_t i = 0; generator_at(i) != NULL; i++)
        expect_status(0, "glcp gen %s | glcp lcp - --verify -o /dev/null", generator_at(i)->name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_members_are_as_drawn_by_definition),
        cmocka_unit_test(sizes_are_the_ones_asked_for),
        cmocka_unit_test(wheeler_dfas_are_uniform),
        cmocka_unit_test(the_random_numbers_are_splitmix64),
        cmocka_unit_test(a_seed_keeps_its_graph),
        cmocka_unit_test(bad_parameters_get_the_valid_range),
        cmocka_unit_test(every_family_works_with_its_defaults),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
