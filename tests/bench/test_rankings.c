/* No table names a winner that the samples do not show, or hides how they were taken. */
#include "experiments.h"

#include "bench/pool.h"

#define PAIR "inputs: {generator: unary, params: {n: 5}}\nalgorithms: [beller, naive]\nruns: 5\n"
#define STEADY "1 1.01 0.99 1.02 0.98"

static void measure(const char *config)
{
    write_file("r.yaml", config);
    expect_status(0, "rm -rf r; glcp run r.yaml -o r");
}

/* Puts known times in place of an algorithm's measured ones. */
static void set_times(const char *algorithm, const char *column, const char *times)
{
    expect_status(0,
                  "awk 'BEGIN { split(\"%s\", t) } /\"record\":\"time\".*\"algorithm\":\"%s\"/ { "
                  "sub(/\"%s\":[^,}]*/, \"\\\"%s\\\":\" t[++i]) } 1' r/samples.jsonl > s && "
                  "mv s r/samples.jsonl",
                  times, algorithm, column, column);
}

static const char *report(const char *files)
{
    return expect_status(0, "glcp report r && cd r && cat /dev/null %s", files).out;
}

TEST(a_winner_needs_a_lead_that_the_runs_show)
{
    static const struct {
        const char *times;
        bool is_behind;
    } rivals[] = {{"1.04 1.041 1.039 1.04 1.042", false}, /* certain, but within the threshold */
                  {"1.87 0.95 1.9 1 1.88", false},        /* far behind by its median, by chance */
                  {"1.3 1.31 1.29 1.33 1.28", true}};
    measure(PAIR "plots: []\ntables: {name: t}\n");
    set_times("beller", "wall_s", STEADY);
    for (size_t i = 0; i < COUNT_OF(rivals); i++) {
        set_times("naive", "wall_s", rivals[i].times);
        const char *const all = report("results.md results.tex tables/* report.html");
        const char *const won[] = {"beller   1.00 s  naive      1.30×",
                                   "| fastest |",
                                   "beller (fastest) &",
                                   "| **1.00** |",
                                   "\\bfseries 1.00",
                                   "<strong>1.00<"};
        const char *const tied[] = {"tie: beller / naive  1.00 s",
                                    "| tie |",
                                    "naive (tie) &",
                                    "| *1.00* |",
                                    "& tie \\\\",
                                    "<em>1.00<"};
        for (size_t k = 0; k < COUNT_OF(won); k++) {
            assert_contains(all, (rivals[i].is_behind ? won : tied)[k]);
            assert_lacks(all, (rivals[i].is_behind ? tied : won)[k]);
        }
    }
    expect_status(0, "echo 'compare: {threshold: 40%%}' >> r.yaml");
    assert_contains(report(""), "tie: beller / naive");
}

TEST(work_in_the_index_counts_against_an_algorithm)
{
    measure(PAIR "plots: []\ntables: [{name: both, y: index_lcp_s}, {name: sum, y: 1000 * (index_s "
                 "+ lcp_s)}, {name: part, y: lcp_s}]\n");
    expect_status(0,
                  "awk -F'[:,]' '/\"time\"/ { for (i = 1; i < NF; i++) v[$i] = $(i + 1); d = "
                  "v[\"\\\"index_lcp_s\\\"\"] - v[\"\\\"index_s\\\"\"] - v[\"\\\"lcp_s\\\"\"]; if "
                  "(d * d > 4e-12) exit 1; n++ } END { exit n != 10 }' r/samples.jsonl");
    /* Samples of versions 1 and 2 have only the parts. Their sums are 4, 4, 4, 4 and 4.01. */
    expect_status(0, "sed -i 's/,\"index_lcp_s\":[^,}]*//' r/samples.jsonl");
    set_times("beller", "index_s", "3.5 3.6 3.4 3.5 3.51");
    set_times("beller", "lcp_s", "0.5 0.4 0.6 0.5 0.5");
    set_times("naive", "index_s", "0 0 0 0 0");
    set_times("naive", "lcp_s", STEADY);
    assert_contains(report("tables/part.md"), "| **0.500** | 1.00 |");
    assert_contains(report("tables/sum.md"), "| 4000 | **1000** |");
    assert_contains(report("tables/sum.md"), "Here lcp\\_s is time of step 2 (s).");
    const char *const both = report("tables/both.md");
    assert_contains(
        both,
        "| input | beller | naive |\n| --- | ---: | ---: |\n| unary (n = 5) | 4.00 | **1.00** |");
    assert_contains(both, "Time of index and step 2 (s). Each time is the median of 5 runs.");
}

#define SHOWN                                                                                      \
    "plots: [{name: time, x: input}, {name: steps, x: input, y: stabs + 1}, {name: own, "          \
    "algorithm: naive}, {kind: phases}]\n"                                                         \
    "tables: [{name: time}, {name: steps, y: forward_steps}, {name: ratio, against: naive}]\n"     \
    "claims: {y: wall_s, against: beller, ratio: [0, inf]}\n"

TEST(a_ranking_across_runs_or_builds_is_marked_wherever_it_shows)
{
    measure(PAIR SHOWN);
    expect_status(0, "! grep -rl 'easured apart' r");
    expect_status(0, "grep -v session r/samples.jsonl | grep -c "
                     "'\"measured_at\":\"20.*\"machine_load\":' | grep -x 12");
    const struct outcome again = expect_status(0, "glcp run r.yaml -o r --only naive");
    assert_contains(again.out, "naive (measured apart)");
    assert_contains(again.err, "naive on unary n=5 was measured apart from beller: 20");
    assert_contains(again.err, " at load ");
    assert_string_equal(
        expect_status(0, "cd r; grep -rl 'easured apart' --exclude='*.gp' --exclude='*.dat' . | "
                         "LC_ALL=C sort | xargs")
            .out,
        "./claims.md ./plots/.narrow/time.svg ./plots/phases.svg ./plots/time.svg ./report.html "
        "./results.md ./results.tex "
        "./tables/ratio.md ./tables/ratio.tex ./tables/time.md ./tables/time.tex\n");
    write_variant("rebuilt", "", "");
    expect_status(
        0,
        "glcp run r.yaml -o r --only naive --binary ./rebuilt && "
        "grep -q 'naive (another build)' r/plots/steps.svg && grep -q '‡.*|$' r/tables/steps.md && "
        "grep -q 'by another build' r/results.tex");
}

TEST(a_run_that_was_resumed_is_one_run)
{
    measure(PAIR "plots: []\n");
    expect_status(0, "sed -i 9,\\$d r/samples.jsonl");
    assert_lacks(expect_status(0, "glcp run r.yaml -o r").err, "apart");
    assert_lacks(expect_status(0, "glcp run r.yaml -o r --runs 8").err, "apart");
    assert_contains(
        expect_status(0, "sed -i 's/naive/&, doubling/' r.yaml; glcp run r.yaml -o r --runs 12")
            .err,
        "doubling on unary n=5 was measured apart");
}

TEST(a_table_has_any_figure_and_trusts_none_blindly)
{
    measure("inputs: {generator: unary, params: {n: [5, 50]}}\nalgorithms: [beller, naive]\n"
            "max_nodes: {naive: 10}\nruns: 1\nplots: []\ncommands: {name: idle, run: "
            "['true']}\ntables:\n"
            "- {name: same, y: n, title: Sizes}\n- {name: rss, y: peak_rss_bytes}\n- {name: time}\n"
            "- {name: most, y: 'work_bytes', best: greatest, algorithms: [beller, naive]}\n"
            "- {name: least, y: 'work_bytes', algorithms: [beller, naive]}\n");
    const char *const same = report("tables/same.md");
    assert_contains(same, "Table: Sizes. n. Each figure is from one run.");
    assert_contains(
        same, "| unary (n = 5) | *5* | *5* | 5? | tie |\n| unary (n = 50) | 50 | – | 50? |  |");
    assert_lacks(report("tables/rss.md tables/time.md"), "**");
    expect_status(
        0, "sed -i '/\"check\".*\"beller\"/s/\"work_bytes\":[0-9]*/\"work_bytes\":7/; "
           "/\"check\".*\"naive\"/s/\"work_bytes\":[0-9]*/\"work_bytes\":9/' r/samples.jsonl");
    assert_contains(report("tables/most.md"), "| 7 | **9** |");
    assert_contains(report("tables/least.md"), "| **7** | 9 |");
    expect_status(
        0, "sed -i '/beller/s/\"uncounted_bytes\":0/\"uncounted_bytes\":24/' r/samples.jsonl");
    assert_contains(report("tables/least.md"), "| 7+ | 9 |");
    assert_contains(expect_status(2, "sed -i 's/y: n,/y: nn,/' r.yaml; glcp report r").err,
                    "unknown numeric column 'nn'");
    assert_string_equal(
        expect_status(0, "cp r/tables/time.tex r/tables/mine.tex; sed -i '/^tables/,$d' r.yaml; "
                         "glcp report r >&2; ls r/tables")
            .out,
        "mine.tex\n");
}

TEST(scopes_are_named_where_they_differ)
{
    measure("inputs:\n- {name: t, generator: text, params: {n: [10, 20]}}\n"
            "- {name: t, generator: text, params: {n: [30, 40]}, scope: pipeline}\n"
            "algorithms: naive\nruns: 1\nplots: [{name: all}, {name: one, where: {scope: "
            "forest}}]\ntables: {name: t}\n");
    assert_string_equal(columns("r", "n scope"),
                        "10|forest\n20|forest\n30|pipeline\n40|pipeline\n");
    expect_status(0, "glcp report r > out && for f in out "
                     "r/{results.md,results.tex,tables/t.md,plots/all.svg}; do "
                     "grep -q 'scope forest' $f && grep -q 'scope pipeline' $f || exit 1; done");
    assert_string_equal(expect_status(0, "grep -c '^[0-9]' r/plots/one.dat").out, "2\n");
    assert_contains(
        expect_status(2, "sed -i 's/scope: forest/scope: forst/' r.yaml; glcp report r").err,
        "did you mean 'forest'");
    /* Versions 1 and 2 store no scope, and a command has no sorter to tell it by. */
    measure("inputs: [{generator: text, params: {n: 9}, scope: forest}, {generator: unary, params: "
            "{n: 9}}]\n"
            "scope: pipeline\nalgorithms: []\nruns: 0\nplots: []\ncommands: {name: idle, run: "
            "['true']}\n");
    expect_status(0, "sed -i '/^ *\"scope\"/d' r/manifest.json && cp r/manifest.json old && glcp "
                     "run r.yaml -o r && cmp old r/manifest.json");
    assert_string_equal(columns("r", "scope"), "forest\npipeline\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_winner_needs_a_lead_that_the_runs_show),
        cmocka_unit_test(work_in_the_index_counts_against_an_algorithm),
        cmocka_unit_test(a_ranking_across_runs_or_builds_is_marked_wherever_it_shows),
        cmocka_unit_test(a_run_that_was_resumed_is_one_run),
        cmocka_unit_test(a_table_has_any_figure_and_trusts_none_blindly),
        cmocka_unit_test(scopes_are_named_where_they_differ),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
