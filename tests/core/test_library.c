/* libglcp through glcp.h alone, linked as a user links it. */
#include "support/testing.h"

#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#define INF GLCP_INFINITY

/* The source 0, "5" at 1, a loop of 70 at 2, and node 3 with both "9 5" and "9 70 70 ...". */
static const uint64_t from[] = {0, 2, 1, 2};
static const uint64_t to[] = {1, 2, 3, 3};
static const uint64_t label[] = {5, 70, 9, 9};
static const uint64_t full[] = {0, 0, 0, 1, 0, 1, 0, INF};
static const uint64_t reduced[] = {0, 0, 0, 1, 0};

struct fixture {
    glcp_context *context;
    glcp_graph *graph;
};

static struct fixture set_up(void)
{
    struct fixture fixture = {.context = glcp_context_new()};
    require(glcp_graph_from_arrays(fixture.context, 4, 4, from, to, label, &fixture.graph) ==
            GLCP_OK);
    return fixture;
}

static void tear_down(struct fixture fixture)
{
    glcp_context_free(fixture.context);
    glcp_graph_free(fixture.graph);
}

static void expect_array(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                         const uint64_t *expected, uint64_t expected_count)
{
    uint64_t values[8];
    uint64_t count = 0;
    assert_int_equal(glcp_lcp(context, graph, kind, values, 8, &count), GLCP_OK);
    assert_int_equal(count, expected_count);
    assert_memory_equal(values, expected, count * sizeof *values);
}

TEST(arrays_and_statistics)
{
    const struct fixture f = set_up();
    assert_int_equal(glcp_graph_nodes(f.graph), 4);
    assert_int_equal(glcp_graph_edges(f.graph), 4);
    assert_int_equal(glcp_graph_labels(f.graph), 3);
    expect_array(f.context, f.graph, GLCP_FULL, full, 8);
    assert_int_equal(glcp_set_option(f.context, "algorithm", "beller"), GLCP_OK);
    assert_int_equal(glcp_set_option(f.context, "verify", "1"), GLCP_OK);
    expect_array(f.context, f.graph, GLCP_REDUCED, reduced, 5);
    uint64_t count = 0;
    double seconds = -1;
    const char *name = "";
    assert_int_equal(glcp_stat_count(f.context, "forest_nodes", &count), GLCP_OK);
    assert_int_equal(count, 5);
    assert_int_equal(glcp_stat_seconds(f.context, "lcp_s", &seconds), GLCP_OK);
    assert_true(seconds >= 0);
    assert_int_equal(glcp_stat_name(f.context, "algorithm", &name), GLCP_OK);
    assert_string_equal(name, "beller");
    assert_int_equal(glcp_stat_count(f.context, "lcp_s", &count), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_lcp(f.context, f.graph, GLCP_FULL, NULL, 0, &count), GLCP_ERROR_ARGUMENT);
    assert_int_equal(count, 8);
    tear_down(f);
}

TEST(a_reduction_with_its_map_survives_a_file)
{
    static const uint64_t expected_map[] = {0, 0, 1, 1, 4, 4, 2, 3};
    const struct fixture f = set_up();
    glcp_graph *forest = NULL;
    glcp_graph *again = NULL;
    uint64_t map[8];
    assert_int_equal(glcp_reduce(f.context, f.graph, &forest, map), GLCP_OK);
    assert_memory_equal(map, expected_map, sizeof map);
    assert_int_equal(glcp_graph_write(f.context, f.graph, "g.L", NULL), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_graph_write(f.context, forest, "g.L", NULL), GLCP_OK);
    assert_int_equal(glcp_graph_read(f.context, "g.L", &again), GLCP_OK);
    assert_true(glcp_graph_is_forest(again) && !glcp_graph_is_forest(f.graph));
    expect_array(f.context, again, GLCP_FULL, reduced, 5);
    expect_array(f.context, again, GLCP_REDUCED, reduced, 5);
    glcp_graph_free(forest);
    glcp_graph_free(again);
    tear_down(f);
}

TEST(a_file_keeps_its_names_and_takes_options)
{
    glcp_context *const context = glcp_context_new();
    glcp_graph *graph = NULL;
    write_file("g.dot", "digraph {\n first -> second [label=\"a,b\"] }");
    assert_int_equal(glcp_graph_read(context, "g.dot", &graph), GLCP_ERROR_INPUT);
    assert_null(graph);
    assert_contains(glcp_last_error(context), "g.dot:2");
    assert_int_equal(glcp_set_option(context, "labels", "list"), GLCP_OK);
    assert_string_equal(glcp_last_error(context), "");
    assert_int_equal(glcp_graph_read(context, "g.dot", &graph), GLCP_OK);
    assert_int_equal(glcp_graph_edges(graph), 2);
    char name[4];
    assert_int_equal(glcp_graph_node_name(graph, 1, name, sizeof name), 6);
    assert_string_equal(name, "sec");
    assert_int_equal(glcp_graph_node_name(graph, 2, name, sizeof name), 0);
    tear_down((struct fixture){context, graph});
}

static int collect(void *values, const glcp_pair *pairs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        require(pairs[i].index < 8 && (i == 0 || pairs[i - 1].value <= pairs[i].value));
        ((uint64_t *)values)[pairs[i].index] = pairs[i].value;
    }
    return 0;
}

static int cancel(void *calls, const glcp_pair *pairs, size_t count)
{
    (void)pairs, (void)count;
    return ++*(int *)calls;
}

TEST(a_stream_delivers_all_or_is_cancelled)
{
    const struct fixture f = set_up();
    uint64_t values[8];
    memset(values, 7, sizeof values);
    assert_int_equal(glcp_lcp_stream(f.context, f.graph, GLCP_REDUCED, collect, values), GLCP_OK);
    assert_memory_equal(values, reduced, sizeof reduced);
    assert_int_equal(glcp_lcp_stream(f.context, f.graph, GLCP_FULL, collect, values), GLCP_OK);
    assert_memory_equal(values, full, sizeof full);
    glcp_graph *large = NULL;
    expect_status(0, "glcp gen text n=50000 -o t.glcp");
    assert_int_equal(glcp_graph_read(f.context, "t.glcp", &large), GLCP_OK);
    static const char *const algorithms[] = {"stab-packed", "stab-tree", "beller", "doubling"};
    for (size_t i = 0; i < COUNT_OF(algorithms); i++) {
        int calls = 0;
        assert_int_equal(glcp_set_option(f.context, "algorithm", algorithms[i]), GLCP_OK);
        assert_int_equal(glcp_lcp_stream(f.context, large, GLCP_REDUCED, cancel, &calls),
                         GLCP_CANCELLED);
        assert_int_equal(calls, 1);
    }
    glcp_graph_free(large);
    tear_down(f);
}

TEST(mistakes_are_statuses_with_messages)
{
    const struct fixture f = set_up();
    glcp_graph *graph = f.graph;
    uint64_t count = 0;
    assert_int_equal(glcp_graph_from_arrays(f.context, 3, 4, from, to, label, &graph),
                     GLCP_ERROR_ARGUMENT);
    assert_null(graph);
    assert_contains(glcp_last_error(f.context), "edge 2 is 1 -> 3");
    assert_int_equal(glcp_graph_from_arrays(f.context, 1ULL << 40, 0, NULL, NULL, NULL, &graph),
                     GLCP_ERROR_LIMIT);
    assert_int_equal(glcp_graph_from_arrays(f.context, 4, 4, from, NULL, label, &graph),
                     GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_graph_read(NULL, "x", &graph), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_graph_read(f.context, "missing", &graph), GLCP_ERROR_FILE);
    assert_int_equal(glcp_lcp(f.context, NULL, GLCP_FULL, NULL, 0, &count), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_set_option(f.context, "thread", "2"), GLCP_ERROR_ARGUMENT);
    assert_contains(glcp_last_error(f.context), "did you mean 'threads'");
    assert_int_equal(glcp_set_option(f.context, "threads", "0"), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_set_option(f.context, "memory_limit", "100"), GLCP_OK);
    assert_int_equal(glcp_reduce(f.context, f.graph, &graph, NULL), GLCP_ERROR_MEMORY);
    assert_string_equal(glcp_status_text(GLCP_ERROR_MEMORY), "out of memory");
    assert_int_equal(glcp_set_option(f.context, "memory_limit", NULL), GLCP_OK);
    expect_array(f.context, f.graph, GLCP_FULL, full, 8);
    tear_down(f);
}

static int go_on(void *user, const glcp_pair *pairs, size_t count)
{
    (void)user, (void)pairs, (void)count;
    return 0;
}

/* Gives the graph back if all went well. */
static void *compute_and_verify(void *graph)
{
    glcp_context *const context = glcp_context_new();
    const bool ok = glcp_set_option(context, "threads", "2") == GLCP_OK &&
                    glcp_set_option(context, "verify", "1") == GLCP_OK &&
                    glcp_lcp_stream(context, graph, GLCP_FULL, go_on, NULL) == GLCP_OK;
    glcp_context_free(context);
    return ok ? graph : NULL;
}

TEST(threads_share_a_graph)
{
    glcp_context *const context = glcp_context_new();
    glcp_graph *graph = NULL;
    expect_status(0, "glcp gen pangenome n=300000 -o p.glcp");
    assert_int_equal(glcp_graph_read(context, "p.glcp", &graph), GLCP_OK);
    glcp_context_free(context);
    pthread_t threads[4];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        require(pthread_create(&threads[i], NULL, compute_and_verify, graph) == 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++) {
        void *result = NULL;
        require(pthread_join(threads[i], &result) == 0 && result == graph);
    }
    glcp_graph_free(graph);
}

/* G_is has the strings "", "5", "9 5", "9 70 70 ..." and "70 70 ...". */
TEST(a_program_can_read_edges_parents_and_labels)
{
    const struct fixture f = set_up();
    uint64_t a[5];
    uint64_t b[5];
    uint64_t c[5];
    assert_int_equal(glcp_graph_to_arrays(f.context, f.graph, a, b, c), GLCP_OK);
    assert_memory_equal(a, from, sizeof from);
    assert_memory_equal(b, to, sizeof to);
    assert_memory_equal(c, ((uint64_t[]){0, 2, 1, 1}), sizeof label);
    char name[8];
    assert_int_equal(glcp_graph_label_name(f.graph, 2, name, sizeof name), 2);
    assert_string_equal(name, "70");
    assert_int_equal(glcp_forest_to_arrays(f.context, f.graph, a, c), GLCP_ERROR_ARGUMENT);
    glcp_graph *forest = NULL;
    assert_int_equal(glcp_reduce(f.context, f.graph, &forest, NULL), GLCP_OK);
    assert_int_equal(glcp_forest_to_arrays(f.context, forest, a, c), GLCP_OK);
    assert_memory_equal(a, ((uint64_t[]){0, 0, 1, 4, 4}), sizeof a);
    assert_memory_equal(c, ((uint64_t[]){GLCP_NO_LABEL, 0, 1, 1, 2}), sizeof c);
    assert_int_equal(glcp_graph_to_arrays(f.context, forest, a, b, NULL), GLCP_OK);
    assert_memory_equal(a, ((uint64_t[]){0, 1, 4, 4}), sizeof from);
    assert_memory_equal(b, ((uint64_t[]){1, 2, 3, 4}), sizeof to);
    assert_int_equal(glcp_set_option(f.context, "algorithm", "stab-blocked:block=2"), GLCP_OK);
    expect_array(f.context, f.graph, GLCP_FULL, full, 8);
    glcp_graph_free(forest);
    tear_down(f);
}

static bool reduces_with_two_threads(glcp_context *context, const glcp_graph *graph)
{
    glcp_graph *forest = NULL;
    uint64_t threads = 0;
    glcp_reduce(context, graph, &forest, NULL);
    glcp_stat_count(context, "reduce_threads", &threads);
    glcp_graph_free(forest);
    return forest != NULL && threads == 2;
}

TEST(a_child_of_fork_may_use_threads_again)
{
    struct fixture f = {.context = glcp_context_new()};
    expect_status(0, "glcp gen random-graph n=2e5 -o large.glcp");
    require(glcp_graph_read(f.context, "large.glcp", &f.graph) == GLCP_OK);
    require(glcp_set_option(f.context, "threads", "2") == GLCP_OK);
    require(reduces_with_two_threads(f.context, f.graph));
    const pid_t child = fork();
    if (child == 0) {
        alarm(120);
        _exit(!reduces_with_two_threads(f.context, f.graph));
    }
    int status = -1;
    require(waitpid(child, &status, 0) == child);
    assert_int_equal(status, 0);
    tear_down(f);
}

TEST(a_doubt_is_handed_to_the_caller)
{
    glcp_context *const context = glcp_context_new();
    write_file("g.edges", "0 1 a-c\n");
    for (uint64_t edges = 1; edges <= 3; edges += 2) {
        glcp_graph *graph = NULL;
        assert_int_equal(glcp_graph_read(context, "g.edges", &graph), GLCP_OK);
        assert_int_equal(glcp_graph_edges(graph), edges);
        assert_int_equal(strstr(glcp_last_warnings(context), "g.edges:1: ") != NULL, edges == 1);
        glcp_graph_free(graph);
        assert_int_equal(glcp_set_option(context, "labels", "list"), GLCP_OK);
    }
    glcp_context_free(context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arrays_and_statistics),
        cmocka_unit_test(a_reduction_with_its_map_survives_a_file),
        cmocka_unit_test(a_file_keeps_its_names_and_takes_options),
        cmocka_unit_test(a_stream_delivers_all_or_is_cancelled),
        cmocka_unit_test(mistakes_are_statuses_with_messages),
        cmocka_unit_test(threads_share_a_graph),
        cmocka_unit_test(a_program_can_read_edges_parents_and_labels),
        cmocka_unit_test(a_child_of_fork_may_use_threads_again),
        cmocka_unit_test(a_doubt_is_handed_to_the_caller),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
