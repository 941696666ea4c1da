/* What a host such as Python needs of libglcp: narrow values, names, texts, and a way to stop. */
#include "support/testing.h"

#include <errno.h>

TEST(values_come_in_any_width_and_format)
{
    glcp_context *const context = glcp_context_new();
    glcp_graph *graph = NULL;
    assert_int_equal(glcp_graph_from_texts(context, &(glcp_query){"banana", 6}, 1, &graph),
                     GLCP_OK);
    uint16_t values[8] = {[7] = 77};
    uint64_t count = 0;
    assert_int_equal(glcp_lcp_narrow(context, graph, GLCP_REDUCED, 2, values, 7, &count), GLCP_OK);
    assert_memory_equal(values, ((uint16_t[]){0, 0, 1, 3, 0, 0, 2, 77}), sizeof values);
    assert_int_equal(glcp_lcp_narrow(context, graph, GLCP_REDUCED, 3, values, 5, &count),
                     GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_lcp_write(context, graph, GLCP_REDUCED, "out", NULL), GLCP_OK);
    assert_string_equal(expect_status(0, "xargs < out").out, "0 0 1 3 0 0 2\n");
    assert_int_equal(glcp_lcp_write(context, graph, GLCP_FULL, "no/out", "u8"), GLCP_ERROR_FILE);
    assert_int_equal(glcp_last_errno(context), ENOENT);
    assert_int_equal(glcp_lcp_write(context, graph, GLCP_FULL, "out", "u9"), GLCP_ERROR_ARGUMENT);
    assert_int_equal(glcp_last_errno(context), 0);
    glcp_graph_free(graph);
    glcp_context_free(context);
}

TEST(named_labels_are_ordered_as_in_a_file)
{
    static const char *const names[] = {"10", "unused", "9", "9"};
    const uint64_t from[] = {0, 0};
    const uint64_t to[] = {1, 1};
    const uint64_t label[] = {0, 2};
    glcp_context *const context = glcp_context_new();
    glcp_graph *graph = NULL;
    char name[8];
    assert_int_equal(
        glcp_graph_from_named_arrays(context, 2, 2, from, to, label, names, 3, names, &graph),
        GLCP_OK);
    assert_int_equal(glcp_graph_labels(graph), 2);
    assert_int_equal(glcp_graph_sources(graph), 1);
    glcp_graph_label_name(graph, 0, name, sizeof name);
    assert_string_equal(name, "9");
    glcp_graph_node_name(graph, 1, name, sizeof name);
    assert_string_equal(name, "unused");
    glcp_graph_free(graph);
    for (uint64_t labels = 2; labels <= 4; labels += 2)
        assert_int_equal(glcp_graph_from_named_arrays(context, 2, 2, from, to, label, NULL, labels,
                                                      names, &graph),
                         GLCP_ERROR_ARGUMENT);
    glcp_context_free(context);
}

TEST(the_names_are_those_of_the_program)
{
    static const char *const kinds[] = {"algorithm", "sorter", "matcher", "generator", "format"};
    FILE *const file = fopen("names", "w");
    require(file != NULL);
    for (size_t k = 0; k < COUNT_OF(kinds); k++)
        for (size_t i = 0; glcp_name_at(kinds[k], i, NULL) != NULL; i++)
            fprintf(file, "%s %s\n", kinds[k], glcp_name_at(kinds[k], i, NULL));
    fclose(file);
    expect_status(0, "glcp list | awk '{ print $1, $2 }' | cmp - names");
    assert_string_equal(glcp_name_at("algorithm/stab-blocked", 0, NULL), "block");
    assert_null(glcp_name_at("colour", 0, NULL));
}

static int count_down(void *user, const char *phase, uint64_t done, uint64_t total)
{
    int *const calls = user;
    require(phase != NULL && (total == 0 || done <= total) && *calls > 0);
    return --*calls == 0;
}

static glcp_status do_everything(glcp_context *context)
{
    glcp_graph *generated = NULL;
    glcp_graph *graph = NULL;
    glcp_index *index = NULL;
    glcp_queries reads = {0};
    glcp_matches matches = {0};
    glcp_status status =
        glcp_graph_generate(context, "pangenome", (const char *[]){"n=500"}, 1, &generated);
    status = status ? status : glcp_graph_write(context, generated, "g.dot", NULL);
    status = status ? status : glcp_graph_read(context, "g.dot", &graph);
    status = status ? status : glcp_lcp_write(context, graph, GLCP_FULL, "out", "summary");
    status = status ? status : glcp_index_build(context, graph, &index);
    status = status ? status : glcp_queries_read(context, "reads.fa", &reads);
    status = status ? status
                    : glcp_find_matches(context, index, reads.queries, reads.count, 1, 1, &matches);
    status = status ? status : glcp_match_file(context, index, "reads.fa", 1, 0, "out", "ms");
    glcp_matches_free(&matches);
    glcp_queries_free(&reads);
    glcp_index_free(index);
    glcp_graph_free(graph);
    glcp_graph_free(generated);
    return status;
}

TEST(the_callback_may_cancel_at_any_of_its_calls)
{
    glcp_context *const context = glcp_context_new();
    write_file("reads.fa", ">a\nACGT\n>b\nTTGA\n");
    assert_int_equal(glcp_set_option(context, "threads", "auto"), GLCP_OK);
    int allowed = 0;
    for (int left = 0; left == 0;) {
        left = ++allowed;
        glcp_set_progress(context, count_down, &left);
        const glcp_status status = do_everything(context);
        assert_int_equal(status, left == 0 ? GLCP_CANCELLED : GLCP_OK);
    }
    assert_true(allowed > 10);
    glcp_context_free(context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_come_in_any_width_and_format),
        cmocka_unit_test(named_labels_are_ordered_as_in_a_file),
        cmocka_unit_test(the_names_are_those_of_the_program),
        cmocka_unit_test(the_callback_may_cancel_at_any_of_its_calls),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
