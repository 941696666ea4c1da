#include "experiments.h"

#define SAMPLES "\"$GLCP_SOURCE\"/tests/bench/samples"
#define GIT "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false "

/* Its times were taken apart, so their rise is plotted but is no step. */
TEST(a_history_of_version_1_is_plotted_with_its_steps)
{
    const char *const steps =
        "commit        input              algorithm  figure         before  after  change\n"
        "eeeeeeeeeeee  sample: unary n=7  beller     forward_steps     500    600  +20.0%\n";
    assert_string_equal(
        expect_status(0, "glcp history report -f " SAMPLES "/history-1.jsonl -o h").out, steps);
    assert_string_equal(expect_status(0, "cd h/plots && grep -l 'beller +[0-9.]*%%' *.svg").out,
                        "sample-unary-n-7-forward_steps.svg\n");
    assert_string_equal(expect_status(0, "grep -c '<img' h/report.html").out, "2\n");
    /* As after a merge: in another order, and with repeats. */
    assert_string_equal(
        expect_status(0, "tac " SAMPLES
                         "/history-1.jsonl{,} > mixed && glcp history report -f mixed -o h")
            .out,
        steps);
}

TEST(branches_append_and_merge)
{
    expect_status(
        0,
        "mkdir repo && cd repo && git init -q -b main && cp \"$GLCP_SOURCE/.gitattributes\" . && "
        "record() { " GIT "commit -q --allow-empty -m $1 && glcp history add " SAMPLES
        "/results-1 --commit HEAD && "
        "git add . && " GIT "commit -qm recorded; } && "
        "record first && git checkout -qb side && record side && git checkout -q main && record "
        "main && " GIT "merge -q side -m merged");
    assert_string_equal(
        expect_status(0, "cd repo && glcp history list | cut -c 43- | uniq -c | tr -s ' '").out,
        " 1 experiment cases machine\n 3 sample 4 Sample CPU, 4 cores\n");
    assert_contains(expect_status(0, "cd repo && glcp history add " SAMPLES
                                     "/results-1 --commit side^ && git diff --exit-code")
                        .err,
                    "0 cases added");
    assert_contains(expect_status(2, "cd repo && glcp history add " SAMPLES "/results-1").err,
                    "cannot find the commit '0123456789ab'");
    assert_contains(expect_status(2, "cd repo && cp -r " SAMPLES
                                     "/results-1 r && sed -i 's/0123456789ab\"/0123-dirty\"/' "
                                     "r/manifest.json && glcp history add r")
                        .err,
                    "uncommitted changes");
}

TEST(a_damaged_line_is_named_and_nothing_is_lost)
{
    expect_status(0, "mkdir d && cd d && git init -q && " GIT "commit -q --allow-empty -m one && "
                     "sed '2s/\"commit\"/\"comet\"/; 3s/^/<<<<<<< /' " SAMPLES
                     "/history-1.jsonl | head -c -9 > history.jsonl && cp history.jsonl before");
    const char *const messages =
        expect_status(0, "cd d && glcp history add " SAMPLES "/results-1 --commit HEAD").err;
    assert_contains(messages, "history.jsonl:2: this line is damaged: it is not a whole entry");
    assert_contains(messages, "history.jsonl:3: this line is damaged: it is no JSON object");
    assert_contains(messages, "history.jsonl:6: this line is damaged");
    assert_string_equal(expect_status(0, "cd d && cmp -n $(wc -c < before) before history.jsonl && "
                                         "glcp history list | awk '{ print $3 }' | xargs")
                            .out,
                        "cases 1 1 1 4\n");
    expect_status(0, "cd d && cp history.jsonl before && " GIT "commit -q --allow-empty -m two");
    expect_status(3,
                  "cd d && ulimit -f $(($(wc -c < before) / 1024 + 1)) && glcp history add " SAMPLES
                  "/results-1 --commit HEAD");
    expect_status(0, "cmp d/before d/history.jsonl");
}

TEST(a_newer_history_and_bad_usage_are_refused)
{
    assert_contains(expect_status(2, "sed '4s/\"version\":1/\"version\":3/' " SAMPLES
                                     "/history-1.jsonl > new && glcp history list -f new")
                        .err,
                    "new:4: format version 3 is from a newer glcp");
    assert_contains(expect_status(2, "glcp history lsit").err, "did you mean 'list'");
    assert_contains(expect_status(2, "glcp history add").err, "usage");
    assert_contains(expect_status(2, "glcp history report").err, "history.jsonl: cannot read");
}

/* Its ratios move at three commits, and one of the moves was confirmed. */
TEST(a_history_of_version_2_has_only_its_confirmed_steps)
{
    assert_string_equal(
        expect_status(0, "glcp history report -f " SAMPLES "/history-2.jsonl -o h2").out,
        "commit        input              algorithm  figure  before  after  change\n"
        "cccccccccccc  sample: unary n=7  beller     lcp_s      1.2    1.5  +25.0%\n");
    expect_status(0, "grep -q 'step 2 +25.0%%' h2/plots/sample-unary-n-7-beller-ratios.svg");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_history_of_version_1_is_plotted_with_its_steps),
        cmocka_unit_test(branches_append_and_merge),
        cmocka_unit_test(a_damaged_line_is_named_and_nothing_is_lost),
        cmocka_unit_test(a_newer_history_and_bad_usage_are_refused),
        cmocka_unit_test(a_history_of_version_2_has_only_its_confirmed_steps),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
