/* A researcher's own algorithm, in the tree or outside it, gets figures that can be trusted. */
#include "experiments.h"

#include "bench/pool.h"
#include "bench/process/cpus.h"

#include <sys/inotify.h>
#include <unistd.h>

#define TINY "inputs: {generator: unary, params: {n: 5}}\nplots: []\n"

TEST(the_shipped_examples_compete)
{
    expect_status(0, "glcp run \"$GLCP_SOURCE/examples/outside/outside.yaml\" --runs 1 -o o");
    const char *const rows = columns("o", "n algorithm stride check self_reported");
    assert_contains(rows, "1000|walk in C||verified|lcp_s backward_steps\n"
                          "1000|walk in Python|1|verified|read_s lcp_s backward_steps\n"
                          "1000|walk in Python|4|verified|");
    assert_lacks(rows, "|||\n");
    /* With a stride of 1 both count the sum of the values. */
    const char *const steps = columns("o", "backward_steps");
    char *second = NULL;
    const long first = strtol(steps, &second, 10);
    require(first > 1000 && first == strtol(second, NULL, 10));
    expect_status(0, "grep -q 'walk in C (its own figures)' o/plots/time.svg");
}

TEST(a_command_has_its_environment_and_cannot_overrule_what_glcp_measures)
{
    write_file("say.sh", "echo \"{\\\"k2\\\": $TWICE, \\\"wall_s\\\": 99, \\\"nodes\\\": 99, "
                         "\\\"work_bytes\\\": 3, \\\"index_bytes\\\": 3}\" > \"$1\"\n");
    write_file(
        "s.yaml", TINY
        "algorithms: []\nruns: 1\ncommands:\n"
        "- {name: a, run: [sh, say.sh, '{stats}'], env: {TWICE: '{k}{k}'}, params: {k: [1, 2]}}\n"
        "- {name: b, run: [touch, '{stats}']}\n");
    assert_contains(expect_status(0, "glcp run s.yaml -o s").err,
                    "its {stats} is not one JSON object");
    assert_string_equal(columns("s", "k nodes bits_per_node"), "1|6|8\n2|6|8\n|6|\n");
    expect_status(
        0, "test $(grep -c ',\\(11\\|22\\)$' s/results.csv) = 2 && ! grep ',99,' s/results.csv");
    assert_contains(expect_status(2, "sed 's/{k}{k}/1/' s.yaml > t.yaml; glcp run t.yaml").err,
                    "neither 'run' nor 'env' has {k}");
    assert_contains(expect_status(2, "sed 's/say.sh/sya.sh/' s.yaml > t.yaml; glcp run t.yaml").err,
                    "t.yaml:6:18: there is no script 'sya.sh' beside the config");
}

TEST(a_file_is_read_once_for_a_whole_grid)
{
    write_file("table", "1\n");
    write_file("d.yaml", TINY "commands: {name: a, run: [echo, '{config}/table', '{k}'], "
                              "env: {T: '{config}/table'}, params: {k: [1, 2, 3]}}\n");
    /* Openings are watched too, since like events in a row are merged. */
    const int watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    require(inotify_add_watch(watch, "table", IN_OPEN | IN_CLOSE) >= 0);
    expect_status(0, "glcp run d.yaml --dry-run");
    char events[16 * sizeof(struct inotify_event)];
    assert_int_equal(read(watch, events, sizeof events), 2 * sizeof(struct inotify_event));
    close(watch);
}

TEST(a_name_near_stats_stays_text_with_a_warning)
{
    write_file("n.yaml", TINY "commands: {name: a, run: [echo, '{stat}']}\n");
    assert_contains(expect_status(0, "glcp run n.yaml --dry-run").err,
                    "warning: n.yaml:3:11: {stat} is passed to 'a' as it stands; write {stats}");
    write_file("n.yaml", TINY "commands: {name: a, run: [echo, '{{stat}}', '{print}', '{state}'], "
                              "params: {state: 1}}\n");
    assert_lacks(expect_status(0, "glcp run n.yaml --dry-run").err, "warning");
}

TEST(a_tool_that_cannot_start_costs_only_its_rows)
{
    expect_status(0, "echo true > bare; chmod +x bare");
    write_file("b.yaml",
               TINY "algorithms: naive\nruns: 1\ncommands: {name: bare, run: [./bare]}\n");
    assert_contains(expect_status(1, "glcp run b.yaml -o b").err, "a script needs a first line");
    assert_string_equal(columns("b", "algorithm status"), "naive|ok\nbare|crashed\n");
}

TEST(no_run_finds_what_another_left_beside_the_input)
{
    write_script_file("caching", "index=$(realpath \"$1\").index; [ ! -e \"$index\" ] && touch "
                                 "\"$index\" && echo >> ../../../made");
    write_file(
        "w.yaml", TINY
        "algorithms: []\nruns: 2\nwarmup: 3\ncommands: {name: c, run: [./caching, '{input}']}\n");
    assert_string_equal(expect_status(0, "glcp run w.yaml -o w >&2 && wc -l < made").out, "5\n");
}

TEST(children_get_all_cpus_and_too_many_threads_a_warning)
{
    write_file("c.yaml", TINY "algorithms: naive\nruns: 1\nthreads: [1, 256]\n"
                              "commands: {name: c, run: [sh, -c, 'nproc >> ../../../cpus']}\n");
    const char *const messages =
        expect_status(0, "OMP_PROC_BIND=true OMP_PLACES=cores glcp run c.yaml -o c").err;
    assert_contains(messages, "256 threads are asked for");
    assert_contains(messages, "the rows with 256 threads ran on");
    assert_string_equal(expect_status(0, "uniq cpus").out, pool_text("%u\n", started_cpu_count()));
    assert_string_equal(columns("c", "threads lcp_threads"), "1|1\n256|1\n|\n");
}

TEST(an_unchecked_tool_wins_nothing_and_no_series_vanishes_in_silence)
{
    write_file("u.yaml",
               "inputs: {generator: text, params: {n: [1e4, 1e5]}}\nalgorithms: naive\nruns: 1\n"
               "commands: {name: idle, run: ['true']}\nplots: [{name: t}, {name: l, y: lcp_s}]\n");
    const struct outcome outcome = expect_status(0, "glcp run u.yaml -o u");
    assert_lacks(outcome.out, "idle");
    assert_contains(outcome.err, "the plot l has no value to show for: idle");
    expect_status(0, "grep -q 'idle (unchecked)' u/plots/t.svg && grep -q 'Left out, with no value "
                     "to show: idle' u/report.html");
}

/* banana has 0 0 1 3 0 0 2. */
TEST(a_wrong_result_comes_with_its_evidence)
{
    write_file("banana.fa", ">s\nbanana\n");
    write_variant(
        "flawed", "",
        "sed -i 's/\"checksum\":\"../\"checksum\":\"xx/' $stats\n"
        "[ ! -f glcp-result ] || printf '\\011' | dd of=glcp-result bs=1 seek=24 conv=notrunc");
    write_file("x.yaml",
               "inputs: {file: banana.fa}\nalgorithms: naive\nplots: []\n"
               "commands: {name: off, run: [echo, 0 0 1 2 0 0], result: {format: text}}\n");
    const char *const messages =
        expect_status(1, "glcp run x.yaml -o x --binary ./flawed 2>&1 | tee log").out;
    assert_contains(messages,
                    "naive on banana.fa: the value at index 6 is 9, not 2; scratch/wrong/");
    assert_contains(messages, "the value at index 3 is 2, not 3, and there are 6 values, not 7");
    assert_string_equal(expect_status(0, "eval \"$(sed -n 's/.*to repeat it: //p' log)\"; "
                                         "cat x/scratch/wrong/*/glcp-output")
                            .out,
                        "0 0 1 2 0 0\n0 0 1 2 0 0\n");
}

TEST(an_algorithms_parameters_are_swept)
{
    write_file(
        "p.yaml",
        "inputs: {generator: text, params: {n: 999, sigma: 8}}\nruns: 0\n"
        "algorithms: [stab-blocked, {name: stab-blocked, params: {block: [1, 8 * sigma - 1]}}]\n"
        "claims: {y: tree_visits / stabs, where: {block: 1}, range: [1, 1]}\nplots: []\n");
    expect_status(0, "glcp run p.yaml -o p");
    assert_string_equal(
        columns("p", "algorithm block check"),
        "stab-blocked||verified\nstab-blocked|1|verified\nstab-blocked|63|verified\n");
    assert_contains(
        expect_status(2, "sed -i 's/block: .1,/blok: [1,/' p.yaml; glcp run p.yaml").err,
        "did you mean 'block'");
    assert_contains(expect_status(2, "glcp lcp - -a beller:block=3").err,
                    "beller has no parameters");
    assert_contains(expect_status(2, "glcp lcp - -a stab-blocked:block=0").err, "from 1 to");
}

/* The example of the architecture page, turned to malloc, and built as a user would build it. */
LONG_TEST(a_plug_ins_malloc_is_counted)
{
#ifdef __SANITIZE_ADDRESS__
    skip();
#endif
    expect_status(
        0,
        "mkdir tree && cd \"$GLCP_SOURCE\" && cp -r meson* src algorithms generators man "
        "completion configs examples docs \"$OLDPWD/tree\" && cd \"$OLDPWD/tree\" && "
        "{ echo '#include <stdio.h>'; sed -n '/^```c/,/^```$/{//!p}' docs/own-algorithm.md; } | "
        "sed 's/ALLOCATE(task->ctx, values, index->nodes)/(values = calloc(index->nodes, 400))/; "
        "s/uint32_t u = i - 1/char *x = 0; if (getenv(\"LIBC\")) asprintf(\\&x, \"x\"); "
        "free(x); free(strdup(\"x\")); &/; "
        "s/release(task->ctx, values)/free(values)/' > algorithms/lcp/mine.c && "
        "grep -q calloc algorithms/lcp/mine.c && "
        "sed -i 's/ENTRY(naive_algorithm)/& ENTRY(mine_algorithm)/' algorithms/registry.c && "
        "meson setup b -Doptimization=0 -Ddebug=false -Dtests=disabled && ninja -C b glcp");
    write_file("m.yaml",
               "inputs: {generator: text, params: {n: 1e4}}\nalgorithms: mine\nruns: 0\nplots: []\n"
               "claims: {y: work_bytes / nodes, range: [404, 406]}\n");
    assert_lacks(expect_status(0, "tree/b/glcp run m.yaml -o m").err, "not counted");
    assert_contains(expect_status(0, "LIBC=1 tree/b/glcp run m.yaml -o m --fresh").err,
                    "mine holds memory that is not counted");
}

TEST(memory_that_escapes_the_count_marks_its_row_and_plots)
{
    expect_status(0, "cp -r \"$GLCP_SOURCE/tests/bench/samples/results-1\" r && "
                     "sed -i '/naive/{s/rss_bytes\":/&9/; s/\"work_bytes/\"peak_bytes\":1000,&/}' "
                     "r/samples.jsonl");
    assert_contains(expect_status(0, "glcp report r").err,
                    "naive holds memory that is not counted");
    expect_status(0, "grep -q 'naive (memory not all counted)' r/plots/unary-space.svg && "
                     "! grep -q 'not all counted' r/plots/unary-time.svg && grep -q 'is not "
                     "counted' r/results.md");
}

TEST(old_tools_are_named_before_anything_runs)
{
    write_file("v.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: naive\n");
    expect_status(0, "mkdir old");
    write_script_file("old/hyperfine", "echo hyperfine 1.12.0");
    write_script_file("old/gnuplot", "echo gnuplot 5.2 patchlevel 8");
    const char *const messages = expect_status(2, "PATH=$PWD/old:$PATH glcp run v.yaml -o v").err;
    assert_contains(
        messages,
        "gnuplot 5.4 or later is needed to draw the plots, and the one on the PATH is 5.2;");
    assert_contains(messages, "hyperfine 1.15 or later");
    expect_status(0, "test ! -e v/samples.jsonl");
    write_script_file("old/meson", "");
    assert_contains(expect_status(0, "PATH=$PWD/old:$PATH \"$GLCP_SOURCE/scripts/setup\"").err,
                    "needs hyperfine 1.15 or later, and this is hyperfine 1.12.0");
}

TEST(a_command_changes_with_what_its_env_and_params_name)
{
    write_script_file("one.sh", "true");
    write_script_file("two.sh", "true");
    write_file("lib.txt", "1");
    write_file("e.yaml", TINY
               "algorithms: []\nruns: 0\ncommands:\n"
               "- {name: e, run: [env], env: {A: '${LEVEL}', B: '{config}/lib.txt', C: '{glcp}'}}\n"
               "- {name: p, run: [sh, '{script}'], params: {script: [one.sh, two.sh]}}\n"
               "- {name: q, run: ['./{script}'], params: {script: one.sh}}\n");
    write_variant("rebuilt", "", "");
    assert_contains(expect_status(0, "LEVEL=1 glcp run e.yaml -o e").err, "4 cases: 4 ok");
    assert_contains(expect_status(0, "LEVEL=1 glcp run e.yaml -o e --binary ./rebuilt").err,
                    "1 row from another build");
    assert_contains(expect_status(2, "LEVEL=2 glcp run e.yaml -o e").err,
                    "e on unary n=5 has changed");
    assert_contains(expect_status(2, "echo >> two.sh; LEVEL=1 glcp run e.yaml -o e").err,
                    "p, script=two.sh on unary n=5 has changed");
    assert_contains(expect_status(2, "echo >> lib.txt; LEVEL=1 glcp run e.yaml -o e").err,
                    "e on unary n=5 has changed");
}

TEST(a_commands_config_is_refused_only_for_its_real_fault)
{
    write_file("d.yaml", TINY "algorithms: []\nruns: 0\ncommands:\n"
                              "- {name: near, run: [echo, '{word}'], env: {A: '{thread}'}, params: "
                              "{word: 8, thread: 1}}\n"
                              "- {name: lost, run: [echo], directory: nowhere}\n");
    assert_contains(expect_status(1, "glcp run d.yaml -o d").err,
                    "there is no directory 'nowhere'");
    assert_string_equal(columns("d", "status"), "ok\ncrashed\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_shipped_examples_compete),
        cmocka_unit_test(a_command_has_its_environment_and_cannot_overrule_what_glcp_measures),
        cmocka_unit_test(a_file_is_read_once_for_a_whole_grid),
        cmocka_unit_test(a_name_near_stats_stays_text_with_a_warning),
        cmocka_unit_test(a_tool_that_cannot_start_costs_only_its_rows),
        cmocka_unit_test(no_run_finds_what_another_left_beside_the_input),
        cmocka_unit_test(children_get_all_cpus_and_too_many_threads_a_warning),
        cmocka_unit_test(an_unchecked_tool_wins_nothing_and_no_series_vanishes_in_silence),
        cmocka_unit_test(a_wrong_result_comes_with_its_evidence),
        cmocka_unit_test(an_algorithms_parameters_are_swept),
        cmocka_unit_test(a_plug_ins_malloc_is_counted),
        cmocka_unit_test(memory_that_escapes_the_count_marks_its_row_and_plots),
        cmocka_unit_test(old_tools_are_named_before_anything_runs),
        cmocka_unit_test(a_command_changes_with_what_its_env_and_params_name),
        cmocka_unit_test(a_commands_config_is_refused_only_for_its_real_fault),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
