/* Matching as an experiment. */
#include "experiments.h"

#define EXAMPLES "${GLCP_SOURCE}/examples"

TEST(matchers_compete_on_walks)
{
    write_file("m.yaml",
               "inputs:\n- {name: dfa, generator: wheeler-dfa, params: {n: 300, sigma: 20}}\n"
               "- {name: any, generator: random-graph, params: {n: 50, m: 200}, matchers: "
               "[conte, {name: crossings, params: {unfold: [0, 2]}}]}\n"
               "queries: {walks: 7, length: 3, errors: 0}\noutput: mems\nruns: 1\n");
    expect_status(0, "glcp run m.yaml -o m && grep -q matching m/plots/*phases.svg");
    const char *const rows = columns("m", "input algorithm settings status check");
    assert_string_equal(rows,
                        "dfa|crossings||ok|agreed\ndfa|conte||ok|agreed\ndfa|scan||ok|agreed\n"
                        "any|conte||skipped|\nany|crossings|unfold=0|ok|agreed\n"
                        "any|crossings|unfold=2|ok|agreed\n");
    /* A walk without errors is one match, and `scan` tries each of the 600 edges for each symbol.
     */
    assert_contains(columns("m", "algorithm scope queries symbols matches edges_tried"),
                    "scan|match|7|21|7|12600\n");
    expect_status(0, "sed -i 's/errors: 0/errors: 50%%/' m.yaml");
    assert_contains(expect_status(2, "glcp run m.yaml -o m").err, "changed");
}

TEST(walks_spell_strings_as_they_are_written)
{
    write_file("s.fa", ">a\nAACAGATCCGCTGGTT\n");
    write_file("s.yaml", "inputs: {file: s.fa}\nmatchers: []\nruns: 0\nplots: []\n"
                         "queries: {walks: 9, length: 6, errors: 0}\ncommands:\n"
                         "- {name: keep, run: [cp, '{queries}', '{config}/kept.fa']}\n");
    assert_string_equal(
        expect_status(
            0, "glcp run s.yaml -o s > /dev/null && grep -v '>' kept.fa | "
               "while read -r w; do grep -c \"$w\" s.fa; echo ${#w}; done | sort | uniq -c | xargs")
            .out,
        "9 1 9 6\n");
}

TEST(an_outside_tool_is_prepared_once_and_checked)
{
    write_script_file("build.sh", "echo once >> \"$3\"; \"$GLCP\" index \"$1\" -o \"$2.own\"");
    write_script_file("find.sh", "\"$GLCP\" match \"$1.own\" \"$2\" -l 6 -p 1 | sed \"$3\"");
    write_file("o.yaml",
               "inputs: {file: '" EXAMPLES "/variants.gfa'}\nmatchers: [crossings]\nformat: index\n"
               "queries: {file: '" EXAMPLES
               "/reads.fa', min_length: 6}\nruns: 2\nplots: []\ncommands:\n"
               "- &tool {name: right, input: original, result: {format: mems},\n"
               "  prepare: [./build.sh, '{input}', '{index}', '{config}/log'],\n"
               "  run: [./find.sh, '{index}', '{queries}', '']}\n"
               "- {<<: *tool, name: miscounts, run: [./find.sh, '{index}', '{queries}', "
               "'3s/\\t1\\t/\\t2\\t/']}\n"
               "- {<<: *tool, name: loses, run: [./find.sh, '{index}', '{queries}', '$d']}\n");
    const char *const said = expect_status(1, "glcp run o.yaml -o o").err;
    assert_contains(said, "line 3 is 'error 11 17 2', not 'error 11 17 1'");
    assert_contains(said, "line 4 is '', not 'reverse 0 10 1'");
    assert_string_equal(columns("o", "algorithm status"),
                        "crossings|ok\nright|ok\nmiscounts|wrong\nloses|wrong\n");
    assert_string_equal(expect_status(0, "wc -l < log").out, "3\n");
    assert_contains(columns("o", "algorithm edge_visits matches"), "crossings|0|4\n");
}

TEST(keys_of_another_scope_are_refused)
{
    static const char *const cases[][2] = {
        {"matchers: [scan]\nscope: pipeline", "need 'scope: match'"},
        {"matchers: [scna]", "did you mean 'scan'"},
        {"scope: match\noutput: u32", "'mems' is the output"},
        {"output: mems", "'mems' is the output"},
        {"format: index", "needs 'scope: match'"},
        {"scope: match\nformat: triple", "needs 'scope: forest'"},
        {"queries: missing.fa", "no file matches"},
        {"queries: {file: e.yaml, walks: 5}", "is for walks"},
        {"matchers: {name: scan, params: {depth: 1}}", "depth"},
        {"format: index\nmatchers: {name: crossings, params: {unfold: 1}}", "changes nothing"},
        {"commands: {name: c, run: [cat], result: {format: mems}}", "not of this input's scope"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *const said =
            expect_status(
                2,
                "printf 'inputs: {generator: unary}\\n%s\\n' > e.yaml; glcp run e.yaml --dry-run",
                cases[i][0])
                .err;
        assert_contains(said, "e.yaml:");
        assert_contains(said, cases[i][1]);
    }
}

/* Version 1.1 had no such columns. */
TEST(a_parameter_may_have_the_name_of_a_newer_column)
{
    write_file("p.yaml",
               "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\nruns: 0\nplots: []\n"
               "commands: {name: c, run: [echo, '{scope}', '{queries}'], params: {scope: [wide], "
               "queries: [7]}}\n");
    expect_status(0, "glcp run p.yaml -o p && test $(head -n 1 p/results.csv | tr , '\\n' | grep "
                     "-cx scope) = 1");
    assert_string_equal(columns("p", "scope queries"), "wide|7\n");
}

TEST(a_comparison_sees_a_matcher_that_does_more_work)
{
    write_file("c.yaml", "inputs: {generator: pangenome, params: {n: 2000, spacing: 10}}\n"
                         "matchers: [crossings]\nqueries: {walks: 20}\n");
    write_script_file("flat",
                      "[ \"$1\" != match ] || set -- \"$@\" --unfold 0; exec \"$GLCP\" \"$@\"");
    write_script_file("old", "[ \"$1\" != match ] || { echo \"glcp: unknown command 'match'\" >&2; "
                             "exit 2; }; exec \"$GLCP\" \"$@\"");
    assert_contains(
        expect_status(1, "glcp compare c.yaml --base \"$GLCP\" --head ./flat --no-times 2>&1").out,
        "walkers");
    assert_contains(shell("glcp compare c.yaml --base ./old --no-times 2>&1").out,
                    "lacks the matcher 'crossings'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matchers_compete_on_walks),
        cmocka_unit_test(walks_spell_strings_as_they_are_written),
        cmocka_unit_test(an_outside_tool_is_prepared_once_and_checked),
        cmocka_unit_test(keys_of_another_scope_are_refused),
        cmocka_unit_test(a_parameter_may_have_the_name_of_a_newer_column),
        cmocka_unit_test(a_comparison_sees_a_matcher_that_does_more_work),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
