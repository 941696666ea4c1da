/* Matching through glcp.h alone. */
#include "support/testing.h"

#include <pthread.h>

#define assert_done(context, call)                                                                 \
    ((call) == GLCP_OK ? (void)0 : fail_test("%s: %s", #call, glcp_last_error(context)))

/* 0 -1-> 1 -2-> 2 -1-> 3, and 2 -3-> 0. */
static glcp_index *small_index(glcp_context *context)
{
    glcp_graph *graph;
    glcp_index *index;
    assert_done(context,
                glcp_graph_from_arrays(context, 4, 4, (uint64_t[]){0, 1, 2, 2},
                                       (uint64_t[]){1, 2, 3, 0}, (uint64_t[]){1, 2, 1, 3}, &graph));
    assert_done(context, glcp_index_build(context, graph, &index));
    glcp_graph_free(graph);
    return index;
}

static const glcp_query queries[] = {{"1231213", 7}, {NULL, 0}, {"9 1 and more", 3}};

static bool matches_rightly(glcp_context *context, const glcp_index *index)
{
    static const uint32_t statistics[] = {1, 2, 3, 4, 5, 6, 1, 0, 1};
    static const glcp_match expected[] = {
        {0, 0, 6, 1, 0, 1}, {0, 6, 7, 1, 1, 1}, {2, 1, 2, 2, 2, 2}};
    static const uint64_t places[] = {3, 0, 1, 3};
    uint32_t values[COUNT_OF(statistics)];
    uint64_t ends[3];
    glcp_matches found = {0};
    const bool ok = glcp_matching_statistics(context, index, queries, 3, values, COUNT_OF(values),
                                             ends) == GLCP_OK &&
                    memcmp(values, statistics, sizeof values) == 0 && ends[0] == 7 &&
                    ends[1] == 7 && ends[2] == 9 &&
                    glcp_find_matches(context, index, queries, 3, 0, 5, &found) == GLCP_OK &&
                    found.count == 3 && found.place_count == 4 &&
                    memcmp(found.matches, expected, sizeof expected) == 0 &&
                    memcmp(found.places, places, sizeof places) == 0;
    glcp_matches_free(&found);
    return ok;
}

TEST(an_index_is_built_stored_and_read)
{
    glcp_context *const context = glcp_context_new();
    assert_done(context, glcp_set_option(context, "unfold", "3"));
    glcp_index *index = small_index(context);
    assert_true(matches_rightly(context, index));
    assert_done(context, glcp_index_write(context, index, "small.glcpx"));
    glcp_index_free(index);
    assert_done(context, glcp_set_option(context, "matcher", "scan"));
    assert_done(context, glcp_index_read(context, "small.glcpx", &index));
    assert_true(matches_rightly(context, index));
    uint64_t count = 0;
    const char *name = NULL;
    assert_done(context, glcp_stat_count(context, "edges_tried", &count));
    assert_int_equal(count, 4 * 9);
    assert_done(context, glcp_stat_count(context, "unfold", &count));
    assert_int_equal(count, 3);
    assert_done(context, glcp_stat_name(context, "matcher", &name));
    assert_string_equal(name, "scan");
    assert_string_equal(
        expect_status(0, "printf '>q\\n312\\n' | glcp match small.glcpx - -p 1").out,
        "q\t0\t3\t1\t2\n");
    glcp_index_free(index);
    glcp_context_free(context);
}

static void *match_often(void *index)
{
    glcp_context *const context = glcp_context_new();
    bool ok = true;
    for (int i = 0; ok && i < 300; i++)
        ok = matches_rightly(context, index);
    glcp_context_free(context);
    return ok ? index : NULL;
}

TEST(threads_share_an_index)
{
    glcp_context *const context = glcp_context_new();
    glcp_index *const index = small_index(context);
    glcp_context_free(context);
    pthread_t threads[4];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        require(pthread_create(&threads[i], NULL, match_often, index) == 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        assert_ptr_equal(result, index);
    }
    glcp_index_free(index);
}

TEST(many_queries_keep_their_numbers_and_places_their_names)
{
    enum { MANY = 40000 };
    static glcp_query many[MANY];
    for (size_t q = 0; q < MANY; q++)
        many[q] = (glcp_query){q % 2 == 0 ? "taatc" : "GATTA", 5};
    write_file("s.fa", ">a\nGATTACA\n");
    glcp_context *const context = glcp_context_new();
    glcp_graph *graph;
    glcp_index *index;
    glcp_matches found;
    assert_done(context, glcp_set_option(context, "both_strands", "1"));
    assert_done(context, glcp_graph_read(context, "s.fa", &graph));
    assert_done(context, glcp_index_build(context, graph, &index));
    assert_done(context, glcp_find_matches(context, index, many, MANY, 5, 1, &found));
    assert_int_equal(found.count, MANY);
    for (size_t q = 0; q < MANY; q++) {
        char name[8];
        assert_int_equal(found.matches[q].query, q);
        glcp_index_place_name(index, found.places[found.matches[q].first_place], name, sizeof name);
        assert_string_equal(name, q % 2 == 0 ? "a-:2" : "a+:0");
    }
    glcp_matches_free(&found);
    glcp_index_free(index);
    glcp_graph_free(graph);
    glcp_context_free(context);
}

TEST(misuse_gets_a_status)
{
    glcp_context *const context = glcp_context_new();
    glcp_index *const index = small_index(context);
    glcp_index *other = index;
    glcp_graph *graph;
    glcp_matches found;
    uint32_t values[8];
    uint64_t ends[3];
    assert_int_equal(glcp_matching_statistics(context, index, queries, 3, values, 8, ends),
                     GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_find_matches(context, NULL, queries, 3, 1, 0, &found),
                     GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_find_matches(context, index, &(glcp_query){NULL, 1}, 1, 1, 0, &found),
                     GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_set_option(context, "matcher", "none"), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_index_read(context, "missing.glcpx", &other), GLCP_ERROR_FILE);
    assert_null(other);
    assert_done(context,
                glcp_find_matches(context, index, &(glcp_query){"xy", 2}, 1, 1, 0, &found));
    assert_contains(glcp_last_warnings(context), "no symbol is a label");
    glcp_matches_free(&found);

    write_file("two.bwt", "AACC$A$");
    assert_done(context, glcp_graph_read(context, "two.bwt", &graph));
    assert_done(context, glcp_index_build(context, graph, &other));
    assert_int_equal(glcp_find_matches(context, other, queries, 3, 1, 1, &found),
                     GLCP_ERROR_ARGUMENT);
    glcp_index_free(other);
    assert_done(context, glcp_set_option(context, "matcher", "conte"));
    assert_int_equal(glcp_index_build(context, graph, &other), GLCP_ERROR_INPUT);
    assert_contains(glcp_last_error(context), "both sources");
    assert_done(context, glcp_set_option(context, "memory_limit", "100"));
    assert_int_equal(glcp_find_matches(context, index, queries, 3, 1, 1, &found),
                     GLCP_ERROR_MEMORY);
    assert_null(found.matches);
    glcp_graph_free(graph);
    glcp_index_free(index);
    glcp_context_free(context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_index_is_built_stored_and_read),
        cmocka_unit_test(threads_share_an_index),
        cmocka_unit_test(many_queries_keep_their_numbers_and_places_their_names),
        cmocka_unit_test(misuse_gets_a_status),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
