#include "experiments.h"

#include "bench/pool.h"

#define BRIEF "runs: 2\nplots: []\n"

TEST(an_experiment_gives_checked_rows_samples_and_a_manifest)
{
    write_file("banana.fa", ">s\nbanana\n");
    write_file("a.yaml", "inputs: [{file: banana.fa}, {generator: unary, params: {n: 50}}]\n"
                         "algorithms: [beller, naive]\nruns: 3\nplots: []\n");
    const struct outcome outcome = expect_status(0, "glcp run a.yaml");
    assert_contains(outcome.out, "fastest");
    assert_contains(outcome.err, "[2/2] unary n=50");
    /* "ana" is banana's longest repeat, and 49 symbols are that of 50 equal ones. */
    assert_string_equal(
        columns("results/a", "input n algorithm status check runs nodes max_lcp"),
        "banana.fa||beller|ok|verified|3|7|3\nbanana.fa||naive|ok|verified|3|7|3\n"
        "unary n=50|50|beller|ok|verified|3|51|49\nunary n=50|50|naive|ok|verified|3|51|49\n");
    assert_lacks(
        columns("results/a", "input wall_s wall_mad_s lcp_s peak_rss_bytes bits_per_node checksum"),
        "||");
    for (const char *const *key =
             (const char *const[]){"commit", "compiler", "flags", "cpu", "kernel", "hyperfine",
                                   "gnuplot", "config", NULL};
         *key; key++)
        expect_status(0, "grep -q '\"%s\": \"[^\"]' results/a/manifest.json", *key);
    /* Each round has both cases. */
    assert_string_equal(
        expect_status(
            0, "grep '\"time\"' results/a/samples.jsonl | grep -o 'beller\\|naive' | paste - - | "
               "awk '$1 != $2' | wc -l")
            .out,
        "6\n");
    expect_status(1, "grep -rF --exclude-dir=scratch -e \"$PWD\" -e \"$GLCP_SOURCE\" results/a");
    assert_lacks(expect_status(0, "git init -q . && git status --short --untracked-files=all").out,
                 "scratch");
}

TEST(inputs_come_from_triples_and_from_generators_with_files)
{
    expect_status(0, "mkdir 'in [1]' && cd 'in [1]' && printf '>a\\nbanana\\n' > a.fa && glcp "
                     "reduce a.fa -o t --to triple");
    for (const char *const *scope = (const char *const[]){"forest", "pipeline", NULL}; *scope;
         scope++) {
        write_file("in [1]/s.yaml",
                   pool_text("inputs: [{file: t}, {generator: text, params: {from: a*.fa}}]\n"
                             "algorithms: naive\nscope: %s\nreduced: true\nseeds: [1, 2]\n" BRIEF,
                             *scope));
        expect_status(0, "glcp run 'in [1]/s.yaml' -o %s", *scope);
        assert_string_equal(columns(*scope, "input status forest_nodes max_lcp"),
                            "t|ok|7|3\ntext from=a*.fa|ok|7|3\n");
    }
}

TEST(the_pipeline_has_sorters_threads_and_caps)
{
    write_file(
        "p.yaml",
        "inputs: {generator: random-graph, params: {n: [20, 40], m: 4 * n, sigma: 2}}\n"
        "algorithms: naive\nsorters: [auto, wheeler]\nthreads: [1, 2]\nformat: dot\noutput: text\n"
        "max_nodes: {naive: 30}\n" BRIEF);
    expect_status(0, "glcp run p.yaml -o p");
    assert_string_equal(
        columns("p", "nodes sorter threads status sorter_used"),
        "20|auto|1|ok|refine\n20|auto|2|ok|refine\n20|wheeler|1|skipped|\n20|wheeler|2|skipped|\n"
        "40|auto|1|skipped|\n40|auto|2|skipped|\n40|wheeler|1|skipped|\n40|wheeler|2|skipped|\n");
}

/* The LCP array of banana's suffixes, the empty one first, is 0 0 1 3 0 0 2. */
TEST(outside_tools_are_fed_and_checked)
{
    write_file("banana.fa", ">s\nbanana\n");
    write_file(
        "tools.yaml",
        "inputs: {file: banana.fa}\nalgorithms: []\n" BRIEF "commands:\n"
        "- {name: right, run: [echo, 0 0 1 3 0 0 2], result: {format: text}}\n"
        "- {name: pairs, run: [echo, 0 0 1 0 4 0 5 0 2 1 6 2 3 3], result: {format: pairs}}\n"
        "- {name: off-by-one, run: [echo, 0 0 1 3 0 0 1], result: {format: text}}\n"
        "- {name: short, run: [echo, 0 0 1 3 0 0], result: {format: text}}\n"
        "- {name: silent, run: ['true'], result: {file: '{output}', format: u32}}\n"
        "- {name: stale, run: ['true'], result: {file: '{config}/old', format: text}}\n"
        "- {name: unchecked, run: [grep, -q, banana, '{input}'], input: original}\n"
        "- {name: elsewhere, run: [test, -f, tools.yaml], directory: .}\n"
        "- {name: unset, run: ['${NO_SUCH_VARIABLE}']}\n"
        "- name: beside\n  input: triple\n  result: {file: '{input}.LCP', format: u64}\n"
        "  run: ['{glcp}', lcp, '{input}.L', --format, u64, -o, '{input}.LCP']\n");
    write_file("old", "0 0 1 3 0 0 2\n");
    assert_contains(expect_status(1, "glcp run tools.yaml -o tools").err,
                    "skipped: unset on banana.fa: NO_SUCH_VARIABLE is not set");
    assert_string_equal(
        columns("tools", "algorithm status check nodes"),
        "right|ok|verified|7\npairs|ok|verified|7\noff-by-one|wrong||7\nshort|wrong||7\n"
        "silent|wrong||7\nstale|wrong||7\nunchecked|ok|unchecked|7\nelsewhere|ok|unchecked|7\n"
        "unset|skipped||\nbeside|ok|verified|7\n");
}

TEST(a_tool_is_checked_against_the_array_that_it_computes)
{
    write_file(
        "g.yaml",
        "inputs: {generator: random-graph, params: {n: 20, m: 50}}\nalgorithms: []\nscope: "
        "pipeline\n" BRIEF "commands:\n"
        "- {name: whole, run: ['{glcp}', lcp, '{input}'], input: dot, result: {format: text}}\n"
        "- {name: triple, run: ['{glcp}', lcp, '{input}'], input: triple, result: {format: text}}\n"
        "- {name: reduced, run: &r ['{glcp}', lcp, --reduced, '{input}'], input: edges, result: "
        "{format: text, reduced: true}}\n"
        "- {name: mistaken, run: *r, result: {format: text}}\n");
    expect_status(1, "glcp run g.yaml -o g");
    assert_string_equal(columns("g", "algorithm status"),
                        "whole|ok\ntriple|ok\nreduced|ok\nmistaken|wrong\n");
}

TEST(a_planted_wrong_result_is_caught_in_any_run)
{
    write_variant(
        "planted", "",
        "echo >> ../runs-$algorithm\n"
        "if [ $algorithm = beller ] || [ $algorithm$(wc -l < ../runs-$algorithm) = naive3 ]; then\n"
        "    sed -i 's/\"checksum\":\"../\"checksum\":\"xx/' $stats\nfi");
    write_file("w.yaml", "inputs: {generator: text, params: {n: 99}}\nalgorithms: [beller, naive, "
                         "doubling]\n" BRIEF);
    assert_contains(expect_status(1, "glcp run w.yaml -o w --binary ./planted").err,
                    "wrong: beller on text n=99");
    assert_string_equal(columns("w", "algorithm status runs"),
                        "beller|wrong|\nnaive|wrong|\ndoubling|ok|2\n");
    assert_lacks(expect_status(1, "glcp report w").out, "beller");
}

TEST(a_case_that_fails_gets_its_status_and_the_rest_go_on)
{
    write_script_file("hang", "sleep 60 & echo $! >> \"$1/children\"; wait");
    write_script_file("late", "[ -e ../seen ] && kill -SEGV $$; touch ../seen");
    write_file("broken.dot", "digraph { a -> ");
    write_file(
        "f.yaml",
        "inputs:\n- {generator: unary, params: {n: [5, 10]}}\n- {file: broken.dot, commands: []}\n"
        "algorithms: naive\ntimeout: 2s\n" BRIEF "commands:\n"
        "- {name: hang, run: [./hang, '{config}']}\n"
        "- {name: dies, run: [sh, -c, 'echo no file $PWD/x >&2; exit 7']}\n"
        "- {name: late, run: [./late]}\n");
    const struct outcome outcome = expect_status(2, "glcp run f.yaml -o f");
    assert_contains(outcome.err, "crashed: dies on unary n=5: exit status 7: no file x\n");
    assert_contains(outcome.err, "signal 11");
    assert_contains(outcome.err, "broken.dot:1");
    expect_status(1, "sed '/broken.dot/d; /name: hang/d' f.yaml > g.yaml; glcp run g.yaml -o g");
    assert_string_equal(
        columns("f", "n algorithm status"),
        "5|naive|ok\n5|hang|timeout\n5|dies|crashed\n5|late|crashed\n"
        "10|naive|ok\n10|hang|skipped\n10|dies|crashed\n10|late|crashed\n|naive|crashed\n");
    expect_status(
        0, "test $(wc -l < children) = 1 && ! grep -s '^State:.[RS]' /proc/$(cat children)/status");
}

/* tail holds its input's last line, and /dev/zero has but one. */
TEST(memory_is_measured_and_limited_for_the_whole_group)
{
    write_file("m.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\nmemory: "
                         "100M\ntimeout: 20s\n" BRIEF "commands:\n"

                         "- {name: forty, run: [sh, -c, 'head -c 40M /dev/zero | tail']}\n"
                         "- {name: three, run: [sh, -c, 'for i in 1 2 3; do (head -c 50M "
                         "/dev/zero; sleep 60) | tail & done; wait']}\n");
    expect_status(0, "glcp run m.yaml -o m");
    assert_string_equal(columns("m", "status"), "ok\nmemory\n");

    const double forty = strtod(columns("m", "peak_rss_bytes"), NULL) / (1 << 20);
    require(forty > 40 && forty < 50);
}

/* The plan of 10,000 inputs takes well over 30 MiB. */
TEST(a_case_does_not_inherit_the_runners_memory)
{
    write_file("big.yaml", "inputs: {generator: unary, params: {n: {from: 1, to: 1e4, step: 1}}}\n"
                           "algorithms: []\nruns: 0\ncommands: {name: small, run: ['true']}\n");
    const char *const peak = expect_status(0, "glcp run big.yaml -o big --shard 1/10000 && grep "
                                              "-oP 'peak_rss_bytes\":\\K[0-9]+' big/samples*")
                                 .out;
    assert_in_range(strtoul(peak, NULL, 10), 1, 30 << 20);
}

TEST(a_timed_run_has_the_time_limit_too)
{
    write_script_file("tire",
                      "[ -e ../ran ] && { sleep 60 & echo $! > ../sleeper; wait; }; touch ../ran");
    write_file("l.yaml",
               "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\ntimeout: 500ms\n" BRIEF
               "commands: {name: tire, run: [./tire]}\n");
    expect_status(0, "glcp run l.yaml -o l && pid=$(cat l/scratch/sleeper) && ! grep -s "
                     "'^State:.[RS]' /proc/$pid/status");
    assert_string_equal(columns("l", "status"), "timeout\n");
}

TEST(a_timeout_is_tried_again_under_another_limit)
{
    const char *const yaml =
        "inputs: {generator: unary, params: {n: [5, 6]}}\nalgorithms: []\nruns: 0\nplots: []\n"
        "commands: {name: nap, run: [sleep, '0.3']}\ntimeout: %s\n";
    write_file("t.yaml", pool_text(yaml, "50ms"));
    expect_status(0, "glcp run t.yaml -o t");
    assert_string_equal(columns("t", "status"), "timeout\nskipped\n");
    write_file("t.yaml", pool_text(yaml, "1m"));
    expect_status(0, "glcp run t.yaml -o t");
    assert_string_equal(columns("t", "status"), "ok\nok\n");
}

TEST(words_reach_a_command_as_they_are)
{
    write_script_file("it's a $(tool)",
                      "printf '%s|' \"$@\" >> \"${0%/*}/words\"; echo >> \"${0%/*}/words\"");
    write_file("n.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\n" BRIEF
                         "commands: {name: a, run: [\"./it's a $(tool)\", \"a b\", '', \"'\\\"\", "
                         "'`id`', '$(id);*', '#\\']}\n");
    expect_status(0, "glcp run n.yaml -o 'a \"b\" $c'");
    assert_string_equal(expect_status(0, "uniq -c words | sed 's/^ *//'").out,
                        "3 a b||'\"|`id`|$(id);*|#\\|\n");
}

TEST(a_folder_of_configs_runs_each)
{
    expect_status(0, "mkdir set; for n in 3 4; do echo \"{inputs: {generator: unary, params: {n: "
                     "$n}}, algorithms: naive, runs: 0, plots: []}\" > set/u$n.yaml; done");
    write_file("set/v.yaml", "inputs: 1");
    expect_status(0, "! glcp run set && test ! -e results/set && rm set/v.yaml && glcp run set");
    expect_status(0, "rm results/set/*/results.csv && glcp report results/set && grep -q "
                     "'href=\"u4/report.html' results/set/index.html");
    assert_string_equal(columns("results/set/u3", "n"), "3\n");
    assert_string_equal(columns("results/set/u4", "n"), "4\n");
    /* One experiment renews the index, unless the page is somebody else's. */
    expect_status(0, "sed -i 's/runs:/title: Newer, runs:/' set/u3.yaml && glcp report "
                     "results/set/u3/ && grep -q '>Newer<' results/set/index.html");
    expect_status(0, "sed -i s/Newer/Newest/ set/u3.yaml && glcp run set/u3.yaml -o results/set/u3 "
                     "&& grep -q '>Newest<' results/set/index.html");
    write_file("results/set/index.html", "mine\n");
    expect_status(0, "glcp report results/set/u3 && grep -qx mine results/set/index.html");
}

TEST(a_terminal_gets_a_bar)
{
    write_file("b.yaml",
               "inputs: {generator: unary, params: {n: [5, 6]}}\nalgorithms: naive\n" BRIEF);
    const char *const screen =
        expect_status(0, "TERM=xterm script -qec 'glcp run b.yaml -o b' /dev/null").out;
    assert_contains(screen, "\r[######              ]  33%  0:");
    assert_lacks(screen, "[1/2]");
}

LONG_TEST(a_thousand_cases_run)
{
    write_file("k.yaml", "inputs: {generator: unary, params: {n: {from: 1, to: 50, step: 1}}}\n"
                         "algorithms: [beller, naive, doubling, stab-tree]\nthreads: [1, 2, 3, 4, "
                         "5]\nruns: 0\nplots: {y: forward_steps}\n");
    assert_contains(expect_status(0, "glcp run k.yaml -o k").err, "1000 cases: 1000 ok");
}

TEST(an_entry_may_make_its_file_and_have_its_own_scope)
{
    write_file("e.yaml", "algorithms: naive\n" BRIEF "inputs:\n"
                         "- {name: b.txt, make: [printf, banana], from: text}\n"
                         "- {name: b.fa, make: [printf, '>s\\nbanana'], scope: pipeline, format: "
                         "original, output: text}\n"
                         "- {name: absent, make: ['${NO_SUCH_VARIABLE}']}\n");
    expect_status(0, "glcp run e.yaml -o e");
    assert_string_equal(columns("e", "input sorter status max_lcp"),
                        "b.txt|none|ok|3\nb.fa|auto|ok|6\nabsent|none|skipped|\n");
}

TEST(made_files_and_files_are_swept)
{
    write_file(
        "sw.yaml",
        "inputs:\n"
        "- {name: a.txt, make: [sh, -c, 'printf %0{len}d 0'], params: {len: [3, 5]}, from: text}\n"
        "- {file: 'at/{day}/*.fa', params: {day: [2024-01-05, 2024-01-06]}}\n"
        "- {name: rate, file: 'r{p}.fa', params: {p: [0.25, 0.5]}}\n"
        "- {file: '${UNSET}/{p}.fa', params: {p: [1, 2]}}\n"
        "algorithms: naive\nruns: 0\nplots: {name: p, input: rate, x: p, y: nodes}\n"
        "claims: {where: {day: 2024-01-06}, y: nodes, range: [3, 3]}\n");
    expect_status(0, "mkdir -p at/2024-01-0{5,6} && f() { printf '>s\\n%%s\\n' $1 > $2.fa; } && "
                     "f A at/2024-01-05/x && f AC at/2024-01-06/x && f ACG r0.25 && f ACGT r0.5 && "
                     "glcp run sw.yaml -o sw");
    assert_string_equal(
        columns("sw", "input len day p nodes"),
        "a.txt len=3|3|||4\na.txt "
        "len=5|5|||6\nat/2024-01-05/x.fa||2024-01-05||2\nat/2024-01-06/x.fa||2024-01-06||3\n"
        "rate p=0.25|||0.25|4\nrate p=0.5|||0.5|5\n${UNSET}/1.fa|||1|\n${UNSET}/2.fa|||2|\n");
    assert_contains(expect_status(0, "cat sw/plots/p.dat").out, "0.25\t4\t4\t4\n0.5\t5\t5\t5\n");
    assert_contains(expect_status(0, "cat sw/results.md").out, "rate (p = 0.25)");
    assert_contains(expect_status(2, "sed 's/r{p}/r0.5/' sw.yaml > t.yaml; glcp run t.yaml").err,
                    "t.yaml:4:42: a path of 'file' has no {p}");
    assert_contains(expect_status(2, "sed 's/{len}/3/' sw.yaml > t.yaml; glcp run t.yaml").err,
                    "'make' has no {len}");
}

TEST(null_is_no_value)
{
    for (const char *const *null = (const char *const[]){"null", "~", "NULL", "!!null ''", NULL};
         *null; null++) {
        write_file(
            "void.yaml",
            pool_text(
                "x-a: &a {algorithms: beller}\nname: %s\ntitle: %s\nplots: []\nruns: "
                "0\nalgorithms: naive\n"
                "inputs: {<<: *a, name: %s , algorithms: %s , generator: unary, params: {n: 5}}\n",
                *null, *null, *null, *null));
        expect_status(
            0,
            "rm -rf results; glcp run void.yaml && grep -q '<h1>void<' results/void/report.html");
        assert_string_equal(columns("results/void", "family algorithm"), "unary|naive\n");
    }
    write_file("void.yaml", "name: 'null'\nplots: []\nruns: 0\nalgorithms: []\ninputs: {generator: "
                            "unary, params: {n: 5}}\n"
                            "commands: {name: c, run: [test, null, =, 'null']}\n");
    expect_status(0, "glcp run void.yaml && test -d results/null");
    assert_contains(
        expect_status(2, "sed -i 's/n: 5/n: [5, ~]/' void.yaml; glcp run void.yaml").err,
        "void.yaml:5:44: YAML reads ~ as no value");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_experiment_gives_checked_rows_samples_and_a_manifest),
        cmocka_unit_test(inputs_come_from_triples_and_from_generators_with_files),
        cmocka_unit_test(the_pipeline_has_sorters_threads_and_caps),
        cmocka_unit_test(outside_tools_are_fed_and_checked),
        cmocka_unit_test(a_tool_is_checked_against_the_array_that_it_computes),
        cmocka_unit_test(a_planted_wrong_result_is_caught_in_any_run),
        cmocka_unit_test(a_case_that_fails_gets_its_status_and_the_rest_go_on),
        cmocka_unit_test(memory_is_measured_and_limited_for_the_whole_group),
        cmocka_unit_test(a_case_does_not_inherit_the_runners_memory),
        cmocka_unit_test(a_timed_run_has_the_time_limit_too),
        cmocka_unit_test(a_timeout_is_tried_again_under_another_limit),
        cmocka_unit_test(words_reach_a_command_as_they_are),
        cmocka_unit_test(a_folder_of_configs_runs_each),
        cmocka_unit_test(a_terminal_gets_a_bar),
        cmocka_unit_test(a_thousand_cases_run),
        cmocka_unit_test(an_entry_may_make_its_file_and_have_its_own_scope),
        cmocka_unit_test(made_files_and_files_are_swept),
        cmocka_unit_test(null_is_no_value),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
