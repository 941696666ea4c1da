/* The index's tables against plain loops, at sizes where their trees have several levels. */
#include "graphs.h"

TEST(an_lcp_table_answers_as_a_scan_does)
{
    static const uint32_t sizes[] = {1, 63, 64, 1024, LCP_CHUNK, 70001};
    struct context ctx = context_default();
    struct random random = random_seeded(1);
    for (size_t s = 0; s < COUNT_OF(sizes); s++) {
        const uint32_t size = sizes[s];
        struct lcp_array array;
        struct lcp_table table;
        assert_ok(&ctx, lcp_array_create(&ctx, size, &array));
        lcp_array_widen(&array, 4);
        lcp_array_set(array, 0, 0);
        for (uint32_t i = 1; i < size; i++)
            if (random_below(&random, 9) > 0)
                lcp_array_set(array, i, 20 * bit_width(random_below(&random, 1 << 17)) + i % 20);
        assert_ok(&ctx, lcp_table_build(&ctx, &array, &table));
        for (uint32_t trial = 0; trial < 2000; trial++) {
            const uint32_t x = random_below(&random, size);
            const uint32_t y = min_u32(x + random_below(&random, 1U << trial % 17), size - 1);
            const uint32_t length = random_below(&random, 400);
            uint32_t shared = length;
            for (uint32_t i = x + 1; i <= y; i++)
                shared = min_u32(shared, lcp_array_at(array, i));
            assert_int_equal(strings_share(&table, y, x, length), shared);
            struct range range = {x, x + 1};
            while (range.begin > 0 && lcp_array_at(array, range.begin) >= length)
                range.begin--;
            while (range.end < size && lcp_array_at(array, range.end) >= length)
                range.end++;
            assert_int_equal(strings_sharing(&table, x, length).begin, range.begin);
            assert_int_equal(strings_sharing(&table, x, length).end, range.end);
        }
        lcp_table_free(&ctx, &table);
        lcp_array_free(&ctx, &array);
    }
}

TEST(a_node_list_gives_the_least_nodes_without_a_look_at_the_rest)
{
    enum { SIZE = 70001, WANTED = 5 };
    struct context ctx = context_default();
    struct random random = random_seeded(2);
    struct node_list list;
    struct node_search search = {0};
    assert_ok(&ctx, node_list_create(&ctx, SIZE, SIZE, &list));
    for (uint32_t i = 0; i < SIZE; i++)
        node_list_put(&list, i, i * 7919 % SIZE);
    min_tree_finish(&list.tree);
    for (uint32_t trial = 0; trial < 200; trial++) {
        const uint32_t begin = random_below(&random, SIZE - WANTED);
        const uint32_t end =
            min_u32(begin + WANTED + random_below(&random, 1U << trial % 18), SIZE);
        assert_ok(&ctx, node_search_start(&ctx, &list, (struct range){begin, end}, &search));
        for (uint32_t k = 0, floor = 0, node = 0; k < WANTED; k++, floor = node + 1) {
            uint32_t least = UINT32_MAX;
            for (uint32_t i = begin; i < end; i++)
                least = i * 7919 % SIZE >= floor ? min_u32(least, i * 7919 % SIZE) : least;
            assert_true(node_search_next(&ctx, &search, &node));
            assert_int_equal(node, least);
        }
        assert_in_range(search.count, 0, 1000);
    }
    release(&ctx, search.heap);
    node_list_free(&ctx, &list);
}

/* Labels that are rare, far apart, or past what a byte holds. */
TEST(steps_lead_where_the_edges_do)
{
    static const char *const families[] = {"random-forest n=5000 sigma=3",
                                           "random-forest n=5000 sigma=700",
                                           "long-bridges n=20000 sigma=4 span=3000"};
    struct context ctx = context_default();
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        struct dataset dataset = generate(&ctx, "%s", families[i]);
        struct reduction reduction;
        struct steps steps;
        assert_ok(&ctx, reduce_dataset(&ctx, &dataset, sorter_at(0), false, &reduction,
                                       &(struct stats){0}));
        const struct forest *const forest = &reduction.forest;
        uint32_t *const parent = forest_parents(&ctx, forest);
        assert_ok(&ctx, parent != NULL && steps_build(&ctx, forest, &forest->alphabet, &steps));
        for (uint32_t v = (uint32_t)forest->sources; v < forest->nodes; v++) {
            const uint32_t label = forest_incoming_label(forest, v);
            assert_int_equal(edge_from(&steps, parent[v], label), v);
            assert_int_equal(edge_from(&steps, parent[v] + 1, label), v + 1);
            assert_int_equal(edge_origin(&steps, v, label, v * 31 % steps.strings), parent[v]);
        }
        release(&ctx, parent);
        steps_free(&ctx, &steps);
        reduction_free(&ctx, &reduction);
        dataset_free(&ctx, &dataset);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_lcp_table_answers_as_a_scan_does),
        cmocka_unit_test(a_node_list_gives_the_least_nodes_without_a_look_at_the_rest),
        cmocka_unit_test(steps_lead_where_the_edges_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
