/* scripts/regress, history and baseline, in a repository whose build takes no time: its glcp is a
 * script around the real one, and reports as many stabs, and seconds in step 2, as the commit says.
 */
#include "experiments.h"

#include "bench/pool.h"

static void commit(const char *name, int stabs)
{
    write_variant(
        "program", "",
        pool_text(
            "sed -i -E 's/(\"stabs\"):[0-9]+/\\1:%d/; s/(\"lcp(_cpu)?_s\"):[^,}]+/\\1:%d/g' $stats",
            stabs, stabs * stabs * stabs));
    expect_status(0, "git add -A && git commit -q --allow-empty -m %s && git tag %s", name, name);
}

/* The commits are broken, first, second, unbuilt, worse and last. */
static int set_up(void **state)
{
    if (enter_scratch(state) != 0)
        return -1;
    expect_status(0, "git init -q -b main && git config user.name test && git config user.email "
                     "test@example.org && "
                     "git config commit.gpgsign false && mkdir scripts configs && cp "
                     "\"$GLCP_SOURCE\"/scripts/{regress,history,baseline,building.sh} scripts");
    write_file(".gitignore", "/build*/\n/results/\nhistory.jsonl\n");
    write_file("configs/regress.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: "
                                       "naive\nruns: 0\ncompare: {threshold: 300%}\n");
    const char *const build = "project('p')\ncustom_target('glcp', input: 'program', output: "
                              "'glcp', command: ['cp', '@INPUT@', '@OUTPUT@'])\n";
    commit("broken", 10);
    write_file("meson.build", build);
    commit("first", 10);
    commit("second", 10);
    write_file("meson.build", "error");
    commit("unbuilt", 10);
    write_file("meson.build", build);
    commit("worse", 20);
    commit("last", 20);
    return 0;
}

TEST(regress_chooses_its_base)
{
    expect_status(0, "scripts/regress --no-times");
    assert_contains(expect_status(1, "scripts/regress second --no-times").out, "stabs +100.00%");
    expect_status(0, "git checkout -qb topic second");
    commit("topic-1", 30);
    commit("topic-2", 30);
    assert_contains(expect_status(1, "scripts/regress --no-times").out, "stabs +200.00%");
    assert_contains(
        expect_status(0, "sed -i 's/:30/:5/' program && scripts/regress --no-times").out,
        "stabs -50.00%");
    assert_string_equal(expect_status(0, "git status --short && git checkout -qf main").out,
                        " M program\n");
}

TEST(regress_names_a_base_that_cannot_be_had)
{
    assert_contains(expect_status(2, "scripts/regress no-such").err,
                    "the base 'no-such' is no commit");
    assert_contains(expect_status(2, "scripts/regress broken").err, "does not build; name another");
}

LONG_TEST(regress_works_under_bisect)
{
    const char *const log =
        expect_status(0, "git bisect start last first && { git bisect run scripts/regress "
                         "--no-times; git bisect log; git bisect reset; }")
            .out;
    assert_string_equal(
        expect_status(
            0, "sed -n 's/^# possible first bad commit: .* //p' <<'END' | sort | xargs\n%s\nEND",
            log)
            .out,
        "unbuilt worse\n");
}

TEST(history_fills_in_a_range)
{
    const struct outcome outcome = expect_status(1, "scripts/history first..worse");
    assert_contains(outcome.err, "does not build, and is left out");
    assert_string_equal(expect_status(0,
                                      "awk 'NR > 1 { system(\"git show -s --format=%%s \" $1); "
                                      "print $(NF - 3), $NF }' <<'END' | xargs\n%sEND",
                                      outcome.out)
                            .out,
                        "worse lcp_s +700.0% worse stabs +100.0%\n");
    assert_contains(expect_status(0, "scripts/history unbuilt..").err, "is in the history already");
    expect_status(
        0,
        "glcp history list | awk 'NR > 1 { print $1 }' | cmp - <(git rev-parse second worse last)");
    expect_status(0, "test $(grep -c \"reference.:.$(git rev-parse second)\" history.jsonl) = 3");
}

TEST(the_baseline_holds_until_it_is_renewed)
{
    expect_status(0, "scripts/baseline renew && scripts/baseline");
    assert_contains(expect_status(1, "sed -i -E 's/(\"work_bytes\"):[0-9]+/\\1:1/' "
                                     "results/published/baseline/samples.jsonl && scripts/baseline")
                        .err,
                    "scripts/baseline renew");
    assert_contains(expect_status(1, "scripts/baseline renew && sed -i 's/n: 5/n: [5, 6]/' "
                                     "configs/regress.yaml && scripts/baseline")
                        .out,
                    "only in the head");
    expect_status(0, "git checkout -q configs");
}

TEST(bisect_skips_a_commit_that_is_undecided)
{
    expect_status(125,
                  "git bisect start second first && git checkout -q second && "
                  "scripts/regress --budget 1ms; status=$?; git bisect reset main; exit $status");
}

/* As GitHub runs it: in a clone of depth 2, on the merge of the pull request into its base. */
TEST(the_workflow_calls_tested_scripts_and_fills_in_the_summary)
{
    const char *const steps = "sed -n 's/^ *- run: //p' \"$GLCP_SOURCE/.github/workflows/ci.yml\"";
    assert_string_equal(expect_status(0, "%s | cut -d ' ' -f 1 | xargs", steps).out,
                        "scripts/test scripts/baseline scripts/setup scripts/regress\n");
    expect_status(
        1,
        "git checkout -qb merged second && git merge -q --no-ff worse -m merge && "
        "git checkout -q main && git clone -q --depth 2 -b merged file://$PWD build-ci && "
        "cd build-ci && GITHUB_STEP_SUMMARY=$PWD/summary bash -ec \"$(%s | tail -n 1)\"",
        steps);
    assert_contains(expect_status(0, "cat build-ci/summary").out,
                    "**Regression in 1 of 1 case (step 2 in 1).**\n\n| verdict |");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regress_chooses_its_base),
        cmocka_unit_test(regress_names_a_base_that_cannot_be_had),
        cmocka_unit_test(regress_works_under_bisect),
        cmocka_unit_test(history_fills_in_a_range),
        cmocka_unit_test(the_baseline_holds_until_it_is_renewed),
        cmocka_unit_test(bisect_skips_a_commit_that_is_undecided),
        cmocka_unit_test(the_workflow_calls_tested_scripts_and_fills_in_the_summary),
    };
    return cmocka_run_group_tests(tests, set_up, leave_scratch);
}
