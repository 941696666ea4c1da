#include "experiments.h"

#include "bench/pool.h"

#define GRID                                                                                       \
    "inputs: {generator: text, params: {n: [10, 20, 30]}}\nalgorithms: [beller, naive]\nplots: "   \
    "[]\n"
#define STEADY "input algorithm status runs forward_steps work_bytes checksum"

/* The rows of a run that nothing disturbed. */
static const char *plain_rows(const char *flags)
{
    write_file("grid.yaml", GRID "runs: 2\n");
    expect_status(0, "rm -rf plain && glcp run grid.yaml -o plain %s", flags);
    return pool_text("%s", columns("plain", STEADY));
}

/* Each of 6 cases runs 3 times. At run number $KILL_AT this binary kills the glcp that is measuring
 * it, and then hangs, as a long case would. */
TEST(a_run_killed_in_any_case_loses_only_that_one)
{
    write_variant(
        "mortal",
        "echo >> \"$HERE/calls\"\n"
        "if [ $(wc -l < \"$HERE/calls\") = \"$KILL_AT\" ]; then\n"
        "    echo $$ > \"$HERE/victim\"; kill -KILL $(cat \"$HERE/pid\"); exec sleep 60\nfi",
        "");
    const char *const rows = pool_text("%s", plain_rows(""));
    for (const int *at = (const int[]){1, 2, 4, 7, 18, 0}; *at != 0; at++) {
        expect_status(
            137,
            "rm -rf killed calls; export HERE=$PWD KILL_AT=%d; "
            "sh -c 'echo $$ > pid; exec glcp run grid.yaml -o killed --binary ./mortal'; exit $?",
            *at);
        expect_status(0, "for i in $(seq 100); do grep -qs '^State:.[RS]' /proc/$(cat "
                         "victim)/status || exit 0; sleep 0.05; done; exit 1");
        assert_string_equal(shell("cat killed/samples.jsonl | grep -cv '\"session\"'").out,
                            pool_text("%d\n", *at - 1));
        expect_status(0, "HERE=$PWD glcp run grid.yaml -o killed --binary ./mortal");
        assert_string_equal(columns("killed", STEADY), rows);
    }
}

TEST(kills_at_arbitrary_moments_end_in_the_same_rows)
{
    const char *const rows = plain_rows("");
    expect_status(0, "for ms in $(seq 10 7 200); do timeout -s KILL ${ms}e-3 glcp run grid.yaml -o "
                     "often; done; glcp run grid.yaml -o often");
    assert_string_equal(columns("often", STEADY), rows);
}

TEST(a_line_cut_short_is_measured_again)
{
    const char *const rows = plain_rows("");
    assert_contains(
        expect_status(0, "truncate -s -20 plain/samples.jsonl && glcp report plain").err,
        "1 of 6 cases are not fully measured");
    assert_lacks(expect_status(0, "glcp run grid.yaml -o plain").err, "warning");
    assert_string_equal(columns("plain", STEADY), rows);
    assert_contains(
        expect_status(0, "sed -i '2s/:/;/' plain/samples.jsonl && glcp run grid.yaml -o plain").err,
        "samples.jsonl:2: a damaged line");
    assert_string_equal(columns("plain", STEADY), rows);
}

/* A limit on the size of files fails a write as a full disk does. */
TEST(a_full_disk_stops_the_run_and_fails_no_case)
{
    const char *const rows = plain_rows("");
    for (int kibibytes = 1; kibibytes <= 7; kibibytes += 3)
        assert_contains(expect_status(3,
                                      "(ulimit -f %d; glcp run grid.yaml -o full) 2>&1 | tail -n 1",
                                      kibibytes)
                            .out,
                        "File too large");
    expect_status(0, "test -s full/samples.jsonl && glcp run grid.yaml -o full");
    assert_string_equal(columns("full", STEADY), rows);
    write_file("large.yaml", "inputs: {generator: unary, params: {n: 20000}}\nalgorithms: "
                             "beller\noutput: u64\nruns: 0\nplots: []\n");
    expect_status(3, "ulimit -f 8; glcp run large.yaml -o large");
    expect_status(0, "glcp run large.yaml -o other --cache large/scratch/inputs");
    assert_contains(expect_status(3, "ulimit -f 8; glcp run large.yaml -o large").err,
                    "the disk is full");
    assert_contains(expect_status(0, "glcp run large.yaml -o large").err, "1 ok");
}

TEST(only_what_is_new_is_measured)
{
    plain_rows("");
    expect_status(0, "cp plain/samples.jsonl before; stat -c %%z plain/scratch/inputs/*/* > made");
    assert_contains(
        expect_status(0, "glcp run grid.yaml -o plain && cmp before plain/samples.jsonl").err,
        "all is measured already");
    expect_status(
        0, "sed -i 's/naive/naive, doubling/' grid.yaml && glcp run grid.yaml -o plain --runs 3");
    expect_status(0, "cmp -n $(wc -c < before) before plain/samples.jsonl && stat -c %%z "
                     "plain/scratch/inputs/*/* | cmp - made");
    /* A session, then a run more of 6 cases, and 4 runs of 3 new ones. */
    assert_string_equal(
        expect_status(0, "echo $(($(wc -l < plain/samples.jsonl) - $(wc -l < before)))").out,
        "19\n");
}

TEST(other_results_are_neither_mixed_in_nor_overwritten)
{
    plain_rows("");
    write_variant("other-build", "", "");
    expect_status(0, "cp -r plain copy");
    assert_contains(expect_status(2, "cp grid.yaml second.yaml; glcp run second.yaml -o plain").err,
                    "the experiment 'grid'");
    assert_contains(
        expect_status(2, "echo 'output: u32' >> grid.yaml; glcp run grid.yaml -o plain").err,
        "beller on text n=10 has changed");
    expect_status(0, "diff -r copy plain");
    assert_contains(expect_status(0, "glcp run grid.yaml -o plain --redo").err, "[3/3]");
    expect_status(0, "cp plain/samples.jsonl before && glcp run grid.yaml -o plain --binary "
                     "./other-build --fresh && "
                     "cmp before plain/earlier-1/samples.jsonl");
    assert_contains(
        expect_status(2, "mkdir mine; echo 1 > mine/results.csv; glcp run grid.yaml -o mine").err,
        "no manifest.json");
}

TEST(two_runs_cannot_measure_one_input)
{
    write_script_file("wait", "[ -e \"$1/begun\" ] && exit; touch \"$1/begun\"; while [ ! -e "
                              "\"$1/go\" ]; do sleep 0.02; done");
    write_file("two.yaml",
               GRID "runs: 0\ntimeout: 30s\ncommands: {name: wait, run: [./wait, '{config}']}\n");
    const struct outcome outcome = expect_status(
        0, "glcp run two.yaml -o two --shard 1/2 & while [ ! -e begun ]; do sleep 0.02; done\n"
           "for flags in '--shard 1/2' '' '--shard 2/3' '--shard 2/2 --fresh' '--shard 2/2'; do\n"
           "    glcp run two.yaml -o two $flags; echo $?\ndone; touch go; wait $!");
    assert_string_equal(outcome.out, "2\n2\n2\n2\n0\n");
    assert_contains(outcome.err, "another glcp run is measuring here");
    assert_contains(expect_status(0, "glcp report two").err, "9 cases: 9 ok");
}

TEST(shards_merge_into_the_same_rows)
{
    const char *const rows = plain_rows("");
    expect_status(0, "glcp run grid.yaml -o one --shard 1/3 && glcp run grid.yaml -o one --shard "
                     "3/3 && glcp run grid.yaml -o apart --shard 2/3");
    assert_contains(expect_status(0, "glcp report one").err, "missing shards: 2/3\n");
    assert_string_equal(columns("one", "n"), "10\n10\n30\n30\n");
    assert_lacks(expect_status(0, "cp apart/samples-2-of-3.jsonl one && glcp report one").err,
                 "warning");
    assert_string_equal(columns("one", STEADY), rows);
    const struct outcome mixed = expect_status(
        0,
        "sed -i '1s/\"\\(kind\\|digest\\)\":\"/&x/g' one/samples-2-of-3.jsonl && glcp report one");
    assert_contains(mixed.err, "mixed hardware");
    assert_contains(mixed.err, "2 different glcp binaries");
    for (const char *const *shard = (const char *const[]){"0/2", "3/2", "1", "1/2 --slurm", NULL};
         *shard; shard++)
        assert_contains(expect_status(2, "glcp run grid.yaml --shard %s", *shard).err, "--shard");
}

TEST(a_missing_tool_is_named_and_results_are_kept)
{
    write_file("tool.yaml", "inputs: {generator: unary, params: {n: [5, 9]}}\nalgorithms: "
                            "naive\nruns: 1\nplots: {y: wall_s}\n");
    make_path("gnuplot");
    assert_contains(expect_status(2, "PATH=$PWD/bin $GLCP run tool.yaml -o tool").err,
                    "apt install hyperfine");
    assert_contains(expect_status(2, "PATH=$PWD/bin $GLCP run tool.yaml -o tool --slurm").err,
                    "apt install slurm-client");
    make_path("hyperfine");
    assert_contains(expect_status(2, "PATH=$PWD/bin $GLCP run tool.yaml -o tool").err,
                    "apt install gnuplot");
    assert_string_equal(columns("tool", "status runs"), "ok|1\nok|1\n");
    expect_status(
        0,
        "test -s tool/report.html && glcp report tool && test -s tool/plots/wall_s-by-nodes.png");
}

TEST(a_new_build_measures_only_what_it_is_asked_to)
{
    plain_rows("");
    write_variant("mended", "echo $algorithm >> ../../../ran", "");
    assert_contains(
        expect_status(0, "glcp run grid.yaml -o plain --binary ./mended && test ! -e ran").err,
        "6 rows from another build of glcp stay as measured");
    assert_contains(
        expect_status(0, "glcp run grid.yaml -o plain --binary ./mended --only naive").err,
        " has rows of beller; ");
    assert_string_equal(expect_status(0, "uniq -c ran | xargs").out, "9 naive\n");
    assert_string_equal(
        expect_status(0, "sort -u <<'END' | wc -l\n%sEND", columns("plain", "build runs")).out,
        "2\n");
    assert_contains(expect_status(2, "glcp run grid.yaml -o plain --only nave").err,
                    "did you mean 'naive'");
    /* More runs of a row that another build began start it again. */
    assert_lacks(expect_status(0, "glcp run grid.yaml -o plain --runs 3").err, "another build");
}

TEST(ctrl_c_says_how_to_resume_and_leaves_no_old_report)
{
    plain_rows("");
    write_variant("stuck", "touch ../../../stuck-now; sleep 60", "");
    assert_contains(
        expect_status(130, "set -m; glcp run grid.yaml -o plain --fresh --binary ./stuck & "
                           "until [ -e stuck-now ]; do sleep 0.02; done; kill -INT $!; wait $!")
            .err,
        "kept in plain, and the same command without --fresh resumes");
    assert_string_equal(expect_status(0, "ls plain | xargs").out,
                        "earlier-1 manifest.json plots scratch\n");
    expect_status(
        0,
        "mkdir plain/scratch/earlier-1 && glcp run grid.yaml -o plain && test -d plain/earlier-2");
}

TEST(fresh_sets_a_whole_folder_aside_before_ctrl_c_can_come)
{
    plain_rows("");
    write_variant("stuck", "touch ../../../../stuck-again; sleep 60", "");
    expect_status(0, "mkdir pair && for c in a b; do { echo name: $c; grep -v ^name: grid.yaml; } "
                     "> pair/$c.yaml; done && glcp run pair -o both && test -e both/index.html");
    const char *const said =
        expect_status(130, "set -m; glcp run pair -o both --fresh --binary ./stuck & "
                           "until [ -e stuck-again ]; do sleep 0.02; done; kill -INT $!; wait $!")
            .err;
    assert_contains(said, "the same command without --fresh resumes");
    assert_string_equal(expect_status(0, "ls both | xargs").out, "a b\n");
    assert_string_equal(expect_status(0, "ls both/b | xargs").out, "earlier-1 plots scratch\n");
    assert_lacks(expect_status(0, "glcp run pair -o both").err, "measured already");
    /* A run that cannot start sets nothing aside. */
    expect_status(0, "! glcp run pair -o both --fresh --binary ./absent && glcp run pair -o both "
                     "--fresh --dry-run && test ! -e both/a/earlier-2");
}

TEST(a_folder_of_1_0_resumes_though_its_command_runs_glcp)
{
    write_file("own.yaml",
               "inputs: {generator: unary, params: {n: 7}}\nalgorithms: naive\nruns: 1\nplots: []\n"
               "commands: {name: own, run: ['{glcp}', lcp, '{input}'], result: {format: text}}\n");
    const char *const messages =
        expect_status(0, "cp -r \"$GLCP_SOURCE/tests/bench/samples/results-1-own\" own && glcp run "
                         "own.yaml -o own")
            .err;
    assert_contains(messages, "all is measured already");
    assert_contains(messages, "2 cases: 2 ok");
    expect_status(0, "glcp run own.yaml -o own --only own");
    assert_contains(expect_status(0, "glcp run own.yaml -o own").err, "1 row from another build");
    assert_contains(
        expect_status(2, "sed -i 's/lcp,/lcp, --reduced,/' own.yaml; glcp run own.yaml -o own").err,
        "own on unary n=7 has changed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_killed_in_any_case_loses_only_that_one),
        cmocka_unit_test(kills_at_arbitrary_moments_end_in_the_same_rows),
        cmocka_unit_test(a_line_cut_short_is_measured_again),
        cmocka_unit_test(a_full_disk_stops_the_run_and_fails_no_case),
        cmocka_unit_test(only_what_is_new_is_measured),
        cmocka_unit_test(other_results_are_neither_mixed_in_nor_overwritten),
        cmocka_unit_test(two_runs_cannot_measure_one_input),
        cmocka_unit_test(shards_merge_into_the_same_rows),
        cmocka_unit_test(a_missing_tool_is_named_and_results_are_kept),
        cmocka_unit_test(a_new_build_measures_only_what_it_is_asked_to),
        cmocka_unit_test(ctrl_c_says_how_to_resume_and_leaves_no_old_report),
        cmocka_unit_test(fresh_sets_a_whole_folder_aside_before_ctrl_c_can_come),
        cmocka_unit_test(a_folder_of_1_0_resumes_though_its_command_runs_glcp),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
