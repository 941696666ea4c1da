/* How the end of a tool is reported. */
#include "bench/pool.h"
#include "experiments.h"

/* The tool fails in its second run alone, which is the one that hyperfine times. */
static const char *note_of_timed_run(const char *failure)
{
    write_script_file(
        "once", pool_text("echo >> \"$1/runs\"; [ $(wc -l < \"$1/runs\") != 2 ] || %s", failure));
    write_file("e.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\nruns: 1\n"
                         "plots: []\ncommands: {name: once, run: [./once, '{config}']}\n");
    return expect_status(1, "rm -rf runs e; glcp run e.yaml -o e").err;
}

TEST(an_exit_status_is_not_called_a_signal)
{
    assert_contains(note_of_timed_run("exit 200"), "in a timed run: exit status 200\n");
    assert_contains(note_of_timed_run("exit 128"), "in a timed run: exit status 128\n");
}

TEST(where_hyperfine_reports_two_alike_both_are_named)
{
    for (const char *const *failure = (const char *const[]){"exit 139", "kill -SEGV $$", NULL};
         *failure; failure++)
        assert_contains(note_of_timed_run(*failure),
                        "signal 11 (Segmentation fault) or exit status 139\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exit_status_is_not_called_a_signal),
        cmocka_unit_test(where_hyperfine_reports_two_alike_both_are_named),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
