#include "bench/pool.h"
#include "experiments.h"

#include <signal.h>

#define SAMPLE "\"$GLCP_SOURCE/tests/bench/samples/results-1\""

static int set_up(void **state)
{
    if (enter_scratch(state) != 0)
        return -1;
    write_file("c.yaml",
               "inputs: {generator: text, params: {n: 200}}\nalgorithms: [beller, naive]\n"
               "commands: {name: ignored, run: ['false']}\ncompare: {pairs: 1}\n");
    return 0;
}

TEST(a_binary_agrees_with_itself)
{
    assert_string_equal(
        expect_status(0, "glcp compare c.yaml --base glcp --no-times --markdown m.md --json j.json")
            .out,
        "verdict  input       algorithm  counts\n"
        "ok       text n=200  beller     same\n"
        "ok       text n=200  naive      same\n\nNo regression in 2 cases.\n");
    assert_contains(expect_status(0, "cat m.md").out,
                    "**No regression in 2 cases.**\n\n| verdict | input |");
    assert_contains(expect_status(0, "cat j.json").out, "\"regressions\": 0");
}

/* The sleep is many times what the case takes, whatever the load: this tests the wiring, and
 * scripts/calibrate the sensitivity. The slow one reports no phases, which at this confidence would
 * raise false alarms. */
TEST(a_head_that_waits_is_timed_by_the_wall_clock_and_fails)
{
    write_variant("slow", "sleep 0.15", "sed -i -E 's/(_s\"):[^,}]+/\\1:0/g' $stats");
    write_file("one.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: "
                           "naive\ncompare: {confidence: 50%}\n");
    const char *const json =
        expect_status(1, "glcp compare one.yaml --base glcp --head ./slow --json -").out;
    assert_contains(json, "\"verdict\": \"slower\"");
    assert_contains(json, "\"clock\": \"wall\"");
    assert_contains(json, "(the whole run in 1");
    expect_status(0, "glcp compare one.yaml --base ./slow");
}

/* The script counts its runs beside each work folder, and stalls in the third of each six. With the
 * last, the folders together could give enough steady runs to clear it before its first stall. It
 * starts no process but to sleep, since the time that a child queues for a CPU would pass for
 * waiting. */
static void write_staller(const char *path, const char *stall)
{
    write_script_file(path,
                      pool_text("[ \"$1\" = lcp ] || exec \"$GLCP\" \"$@\"\n"
                                "n=0 count=$PWD.%s; [ ! -f \"$count\" ] || read n < \"$count\"\n"
                                "echo $((n + 1)) > \"$count\"\n"
                                "[ $((n %% 6)) != 2 ] || %s\nexec \"$GLCP\" \"$@\"",
                                path, stall));
}

LONG_TEST(a_head_that_stalls_in_one_run_of_six_fails)
{
    static const char *const stalls[] = {"sleep 0.1",
                                         "while [ $((n += 1)) -lt 40000 ]; do :; done"};
    write_staller("steady", ":");
    write_file("s.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: naive\n");
    for (size_t i = 0; i < COUNT_OF(stalls); i++) {
        write_staller("stalls", stalls[i]);
        const char *const table =
            expect_status(1, "glcp compare s.yaml --base ./steady --head ./stalls").out;
        assert_contains(table, "the mean slower: 1.");
        assert_contains(table, "Regression in 1 of 1 case (the mean in 1).");
    }
}

/* A sleep stands for the work that threads share, so that the load does not matter. The two take
 * the same CPU time, and report the same. */
TEST(a_head_that_loses_its_threads_gain_fails)
{
    write_variant("shares", "case \"$*\" in *'-t 2'*) sleep 0.01 ;; *) sleep 0.1 ;; esac", "");
    write_variant("alone", "sleep 0.1", "");
    write_file("t.yaml", "inputs: {generator: unary, params: {n: 5}, threads: 2}\nalgorithms: "
                         "naive\ncompare: {confidence: 50%}\n");
    const char *const table =
        expect_status(1, "glcp compare t.yaml --base ./shares --head ./alone").out;
    assert_contains(table, "FAIL     unary n=5  naive, 2 threads");
    assert_contains(table, "(the whole run in 1");
}

TEST(threads_that_never_ran_side_by_side_get_no_all_clear)
{
    write_file("u.yaml", "inputs: [{generator: unary, params: {n: 5}, threads: [1, 2]}, "
                         "{generator: unary, params: {n: 6}}]\n"
                         "algorithms: naive\ncompare: {threshold: 900%}\n");
    const char *const table = expect_status(0, "glcp compare u.yaml --base glcp --json u.json").out;
    assert_contains(table, "No regression in 3 cases.");
    assert_contains(table, "The threads' gain is not judged in 1 case.");
    assert_string_equal(expect_status(0, "grep -c wall_per_cpu u.json").out, "1\n");
}

TEST(the_shipped_gate_has_threads_in_both_steps_and_an_sbwt)
{
    assert_string_equal(
        expect_status(0, "glcp run \"$GLCP_SOURCE/configs/regress.yaml\" --dry-run | "
                         "awk '$(NF - 1) == 2 || $1 == \"SBWT\" { print $1, $(NF - 2) }'")
            .out,
        "mask none\ninduce auto\nSBWT auto\n");
    /* Each 7-mer ends one 8-mer, so 3 * 4^d neighbours share d letters; the root adds two zeros. */
    assert_string_equal(
        expect_status(0, "LC_ALL=C awk -v k=8 -f \"$GLCP_SOURCE/configs/inputs/sbwt.awk\" > k8 && "
                         "glcp lcp k8 --verify | sort -n | uniq -c | xargs")
            .out,
        "5 0 12 1 48 2 192 3 768 4 3072 5 12288 6\n");
}

/* The phases are made up, and the threshold is beyond any noise in the whole. */
TEST(a_slower_phase_is_named)
{
    write_file("two.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: "
                           "naive\ncompare: {threshold: 900%}\n");
    const char *const phases = "sed -i -E 's/(\"reduce(_cpu)?_s\"):[^,}]+/\\1:7/g; "
                               "s/(\"lcp(_cpu)?_s\"):[^,}]+/\\1:%d/g' $stats";
    write_variant("quick", "", pool_text(phases, 1));
    write_variant("late", "", pool_text(phases, 20));
    const char *const table =
        expect_status(1, "glcp compare two.yaml --base ./quick --head ./late --json j.json").out;
    assert_contains(table, "step 2 slower: 20.000 (");
    assert_contains(table, "Regression in 1 of 1 case (step 2 in 1).");
    expect_status(0, "grep -A1 '\"reduce_s\"' j.json | grep same");
}

/* What glcp takes depends on its build, so the head takes three times that. The pairs are a fixed
 * number, since no budget should go on the times. */
TEST(a_head_that_takes_more_memory_is_named)
{
    write_file("three.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: naive\n"
                             "runs: 0\nplots: []\ncompare: {pairs: 20, budget: 1ms}\n");
    expect_status(0, "glcp run three.yaml -o three");
    const unsigned long own = strtoul(columns("three", "peak_rss_bytes"), NULL, 10);
    write_variant("hungry", pool_text("head -c %lu /dev/zero | tail > /dev/null", 3 * own), "");
    assert_contains(expect_status(1, "glcp compare three.yaml --base glcp --head ./hungry").out,
                    "peak memory larger");
}

TEST(an_undecided_comparison_says_so_and_may_fail)
{
    const char *const table = expect_status(0, "glcp compare c.yaml --base glcp --budget 1ms").out;
    assert_contains(table, "\nundecided  text n=200");
    assert_contains(table, "Undecided in 2 of 2 cases. No slowdown is ruled out.");
    expect_status(4, "glcp compare c.yaml --base glcp --budget 1ms --require-decided");
    assert_contains(
        expect_status(0, "glcp compare c.yaml --base glcp --threshold 900%% --require-decided").out,
        "No regression in 2 cases. Ruled out for the typical run: a slowdown above ");
}

TEST(an_interrupted_comparison_leaves_nothing)
{
    write_variant("stuck", "echo $$ > \"$HERE/pid\"; exec sleep 60", "");
    for (const int *number = (const int[]){SIGINT, SIGTERM, 0}; *number != 0; number++) {
        expect_status(128 + *number,
                      "rm -f pid; mkdir -p tmp; set -m; HERE=$PWD TMPDIR=$PWD/tmp glcp compare "
                      "c.yaml --base ./stuck & until [ -s pid ]; do sleep 0.02; done; "
                      "kill -%d $!; wait $!",
                      *number);
        expect_status(0, "rmdir tmp && ! kill -0 $(cat pid)");
    }
}

TEST(counters_and_bytes_are_held_to_their_tolerances)
{
    write_variant("base", "", "sed -i -E 's/(\"(stabs|work_bytes)\"):[0-9]+/\\1:100000/g' $stats");
    write_variant("near", "",
                  "sed -i -E 's/(\"stabs\"):[0-9]+/\\1:100000/; "
                  "s/(\"work_bytes\"):[0-9]+/\\1:100900/' $stats");
    write_variant("far", "",
                  "sed -i -E 's/(\"stabs\"):[0-9]+/\\1:100001/; "
                  "s/(\"work_bytes\"):[0-9]+/\\1:102000/' $stats");
    expect_status(0, "glcp compare c.yaml --base ./base --head ./near --no-times");
    assert_contains(
        expect_status(1, "glcp compare c.yaml --base ./base --head ./far --no-times").out,
        "FAIL     text n=200  beller     work_bytes +2.00%, stabs +1\n");
    assert_contains(
        expect_status(0, "glcp compare c.yaml --base ./far --head ./base --no-times").out,
        "work_bytes -1.96%");
}

TEST(instructions_are_counted_on_request)
{
#ifdef __SANITIZE_ADDRESS__
    skip();
#endif
    if (shell("command -v valgrind").status != 0)
        skip();
    /* The same program, made to do more. */
    write_script_file(
        "laborious",
        "[ \"$1\" = lcp ] && exec \"$GLCP\" \"$@\" -a stab-blocked; exec \"$GLCP\" \"$@\"");
    write_file("i.yaml", "inputs: {generator: text, params: {n: 20000}}\nalgorithms: "
                         "beller\ncompare: {bytes: 9999%, counters: 9999%}\n");
    /* Formatting the times costs a few instructions more or fewer from run to run. */
    assert_contains(
        expect_status(0, "glcp compare i.yaml --base glcp --no-times --instructions").out,
        "beller     instructions ");
    const char *const table =
        expect_status(
            1, "glcp compare i.yaml --base glcp --head ./laborious --no-times --instructions")
            .out;
    assert_contains(table, ", lcp_instructions +");
    assert_contains(table, "(step 2 in 1)");
}

TEST(results_that_differ_and_a_head_that_crashes_fail)
{
    write_variant("wrong", "[ $algorithm = naive ] && exit 9",
                  "sed -i 's/\"checksum\":\"../\"checksum\":\"xx/' $stats");
    const char *const table =
        expect_status(1, "glcp compare c.yaml --base glcp --head ./wrong").out;
    assert_contains(table, "results differ: the head's is wrong");
    assert_contains(table, "head crashed: exit status 9");
    assert_contains(expect_status(1, "glcp compare c.yaml --base ./wrong").out,
                    "Regression in 1 of 1 case; 1 not compared.");
}

TEST(a_base_that_is_missing_or_lacks_an_algorithm_is_named)
{
    assert_contains(expect_status(2, "glcp compare c.yaml --base ./absent").err,
                    "the base './absent' does not exist");
    assert_contains(expect_status(2, "glcp compare c.yaml --base true").err,
                    "is not a working glcp");
    assert_contains(expect_status(2, "glcp compare c.yaml").err, "--base BINARY");
    write_variant("older", "[ $algorithm = naive ] && exec \"$GLCP\" lcp \"$2\" -a no-such", "");
    assert_contains(expect_status(0, "glcp compare c.yaml --base ./older --no-times").out,
                    "The base lacks the algorithm 'naive'");
    expect_status(1, "glcp compare c.yaml --base ./older --no-times --require-all");
    write_variant("oldest", "exec \"$GLCP\" lcp \"$2\" -a no-such", "");
    assert_contains(expect_status(2, "glcp compare c.yaml --base ./oldest").err,
                    "no case could be compared");
}

/* The sample's naive takes 0.5 s in each run. */
TEST(stored_times_are_judged_on_one_kind_of_machine_only)
{
    expect_status(0,
                  "cp -r " SAMPLE
                  " a && cp -r a b && sed -i 's/\"wall_s\":0.5,/\"wall_s\":0.6,/' b/samples.jsonl");
    const char *const table = expect_status(1, "glcp compare a b").out;
    assert_contains(table, "600 ms  1.200");
    assert_contains(table, "Regression in 1 of 3 cases (the whole run in 1); 2 too noisy to tell "
                           "on time; 1 not compared.");
    assert_contains(expect_status(0, "glcp compare a a").out,
                    "Stalls in a few of the runs are not ruled out.");
    expect_status(
        0, "glcp compare a b --threshold 25%% && glcp compare a b --no-times && glcp compare b a");
    assert_contains(expect_status(0, "sed -i 's/0a1b2c3d/ffffffff/; s/Sample CPU/Other CPU/' "
                                     "b/samples.jsonl && glcp compare a b")
                        .out,
                    "Times are not judged across kinds of machine: the base ran on Sample CPU, 4 "
                    "cores, the head on Other CPU");
    assert_contains(expect_status(1, "sed -i 's/\"forward_steps\":1500/\"forward_steps\":1530/' "
                                     "b/samples.jsonl && glcp compare a b")
                        .out,
                    "forward_steps +2.00%");
    assert_contains(
        expect_status(
            1, "sed -i 's/\"checksum\":\"0/\"checksum\":\"1/' b/samples.jsonl && glcp compare a b")
            .out,
        "results differ");
}

TEST(cases_that_one_folder_lacks_are_listed)
{
    write_file("x.yaml",
               "inputs: [{generator: unary, params: {n: [5, 6]}}, {name: changed, generator: "
               "unary, params: {n: 8}}]\nalgorithms: naive\nruns: 0\nplots: []\n");
    assert_string_equal(
        expect_status(0, "glcp run x.yaml -o x >&2 && sed -i 's/6/7/; s/8/9/' x.yaml && glcp run "
                         "x.yaml -o y >&2 && glcp compare x y")
            .out,
        "verdict  input      algorithm  counts  note\n"
        "ok       unary n=5  naive      same\n"
        "n/a      unary n=6  naive              only in the base\n"
        "n/a      changed    naive              the input, command or settings differ\n"
        "n/a      unary n=7  naive              only in the head\n\n"
        "No regression in 1 case; 3 not compared.\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_binary_agrees_with_itself),
        cmocka_unit_test(a_head_that_waits_is_timed_by_the_wall_clock_and_fails),
        cmocka_unit_test(a_head_that_stalls_in_one_run_of_six_fails),
        cmocka_unit_test(a_head_that_loses_its_threads_gain_fails),
        cmocka_unit_test(threads_that_never_ran_side_by_side_get_no_all_clear),
        cmocka_unit_test(the_shipped_gate_has_threads_in_both_steps_and_an_sbwt),
        cmocka_unit_test(a_slower_phase_is_named),
        cmocka_unit_test(a_head_that_takes_more_memory_is_named),
        cmocka_unit_test(an_undecided_comparison_says_so_and_may_fail),
        cmocka_unit_test(an_interrupted_comparison_leaves_nothing),
        cmocka_unit_test(counters_and_bytes_are_held_to_their_tolerances),
        cmocka_unit_test(instructions_are_counted_on_request),
        cmocka_unit_test(results_that_differ_and_a_head_that_crashes_fail),
        cmocka_unit_test(a_base_that_is_missing_or_lacks_an_algorithm_is_named),
        cmocka_unit_test(stored_times_are_judged_on_one_kind_of_machine_only),
        cmocka_unit_test(cases_that_one_folder_lacks_are_listed),
    };
    return cmocka_run_group_tests(tests, set_up, leave_scratch);
}
