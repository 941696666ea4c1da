#include "experiments.h"

#include "bench/pool.h"

#define SAMPLE "\"$GLCP_SOURCE/tests/bench/samples/results-1\""
#define NAME "='a\\\" `touch x` <b>_{c} $(touch y) 5% @d|&"

TEST(results_of_version_1_open)
{
    expect_status(0, "cp -r " SAMPLE " v1 && glcp report v1");
    /* The sample's first case has the times 0.3, 0.1 and 0.25, and 100 + 28 bytes for 8 nodes. */
    assert_string_equal(
        columns("v1",
                "n algorithm status wall_s wall_min_s wall_max_s wall_mad_s lcp_s bits_per_node"),
        "7|beller|ok|0.25|0.1|0.3|0.05|0.02|128\n7|naive|ok|0.5|0.5|0.5|0|0.4|200\n"
        "15|beller|ok|1|0.9|1.2|0.1|0.8|96\n15|naive|timeout||||||\n");
    assert_contains(expect_status(0, "glcp report v1").out,
                    "unary (n = 7)   tie: beller / naive  250 ms\n");
    assert_contains(expect_status(0, "cat v1/results.md").out,
                    "| unary (n = 7) | beller | 8 | ok | 0.250 | 0.100 | 0.300 | 2.00 | 128 |");
    assert_contains(expect_status(0, "cat v1/results.tex").out,
                    "unary (n = 7): 8 nodes} \\\\\n\\raggedright beller (tie) & 0.250 & 0.100 & "
                    "0.300 & 2.00 & 128 ");
}

TEST(results_of_version_2_open)
{
    expect_status(0, "cp -r \"$GLCP_SOURCE/tests/bench/samples/results-2\" v2 && glcp report v2");
    assert_string_equal(columns("v2", "algorithm settings block k max_lcp steps self_reported"),
                        "stab-blocked|block=3|3||6||\ntool|k=21||21|6|21|lcp_s steps\n");
    assert_string_equal(columns("v2", "index_lcp_s scope measured_at machine_load"),
                        "1.3e-05|forest|2026-12-20T05:49:54Z|\n0.5|forest|2026-12-20T05:49:54Z|\n");
}

TEST(a_newer_or_damaged_folder_is_refused)
{
    assert_contains(
        expect_status(
            2, "cp -r " SAMPLE
               " a && sed -i 's/\"version\": 1,/\"version\": 4,/' a/manifest.json && glcp report a")
            .err,
        "a/manifest.json: format version 4 is from a newer glcp");
    assert_contains(
        expect_status(
            2, "cp -r " SAMPLE
               " b && sed -i 's/\"version\":1,/\"version\":4,/' b/samples.jsonl && glcp report b")
            .err,
        "b/samples.jsonl:1: format version 4");
    assert_contains(expect_status(2, "truncate -s 40 b/manifest.json && glcp report b").err,
                    "b/manifest.json:3:");
    assert_contains(expect_status(2, "glcp report nowhere; s=$?; test ! -e nowhere && exit $s").err,
                    "no results here");
}

TEST(without_plots_each_kind_is_chosen_and_drawn_in_each_format)
{
    expect_status(0, "cp -r " SAMPLE " d && glcp report d");
    assert_string_equal(
        expect_status(
            0, "cd d/plots && for f in *.gp; do n=${f%%.gp}; echo $n; grep -q '</svg>' $n.svg && "
               "head -c 4 $n.png | grep -q PNG && head -c 4 $n.pdf | grep -q PDF && test -s $n.dat "
               "|| exit 1; done | LC_ALL=C sort")
            .out,
        "claim-1\nunary-phases\nunary-space\nunary-time\nunary-time-against-space\n");
    const char *const svg = expect_status(0, "cat d/plots/unary-time.svg").out;
    assert_contains(svg, "wall time (s)");
    assert_contains(svg, ">timeout<");
    assert_string_equal(expect_status(0, "grep -h \"title 'beller\" d/plots/*.gp | grep -o "
                                         "'pointtype [0-9]*\\|#[0-9A-F]*' | LC_ALL=C sort -u")
                            .out,
                        "#D55E00\npointtype 5\n");
    assert_string_equal(expect_status(0, "grep -o '<img\\|<script\\|<link\\|src=\"[a-z]*' "
                                         "d/report.html | LC_ALL=C sort | uniq -c | tr -s ' '")
                            .out,
                        " 5 <img\n 1 <script\n 5 src=\"data\n");
}

TEST(an_edited_copy_of_a_plot_works_and_is_kept)
{
    expect_status(0, "cp -r " SAMPLE " e && glcp report e && cd e/plots && "
                     "sed \"s/^name = .*/name = 'mine'/; s/wall time/my time/\" unary-time.gp > "
                     "mine.gp && gnuplot mine.gp && grep -q 'my time' mine.svg");
    assert_string_equal(expect_status(0, "sed -i 's/\"config\": \"/&plots: []\\\\n/' "
                                         "e/manifest.json && glcp report e >&2 && ls e/plots")
                            .out,
                        "mine.gp\nmine.pdf\nmine.png\nmine.svg\n");
}

TEST(a_failed_claim_is_a_finding)
{
    assert_contains(
        expect_status(
            1, "cp -r " SAMPLE
               " f && sed -i 's/range: .0, 2./range: [0, 0.9]/' f/manifest.json && glcp report f")
            .out,
        "FAILS");
    expect_status(0, "grep -q FAILS f/report.html && grep -q FAILS f/claims.md");
}

TEST(names_stay_text_everywhere)
{
    write_file("n.yaml",
               "title: &n \"" NAME "\"\ninputs: {name: *n, generator: unary, params: {n: [5, 9]}}\n"
               "algorithms: naive\nruns: 1\ncommands: [{name: *n, run: ['true']}, {name: \"'q\", "
               "run: ['true']}]\n"
               "plots: [{name: *n, title: *n, xlabel: *n}, {name: bars, x: input}]\n"
               "tables: {name: *n, title: *n, ylabel: *n}\n"
               "claims: {title: *n, y: n, range: [5, 9]}\n");
    expect_status(0, "glcp run n.yaml -o n && test -z \"$(find . -name x -o -name y)\"");
    assert_contains(expect_status(0, "cat n/results.csv").out,
                    "\n\"'='a\"\" `touch x` <b>_{c} $(touch y) 5% @d|& n=5\",");
    const char *const page = expect_status(0, "cat n/report.html").out;
    assert_contains(page, "<h1>=&#39;a&quot; `touch x` &lt;b&gt;_{c} $(touch y) 5% @d|&amp;</h1>");
    assert_lacks(page, "<b>");
    assert_lacks(expect_status(0, "tail -qn +2 n/tables/*.tex; cat n/tables/*.md").out, "<b>");
    assert_contains(expect_status(0, "cat n/results.md").out,
                    "='a\" \\`touch x\\` &lt;b&gt;\\_{c} \\$(touch y) 5% @d\\|&amp; (n = 5)");
    assert_contains(
        expect_status(0, "cat n/results.tex").out,
        "\\textless{}b\\textgreater{}\\_\\{c\\} \\$(touch y) 5\\% @d\\textbar{}\\& (n = 5)");
    /* The title, the label and the key; then the title and the key, as categories are broken into
     * lines. */
    assert_string_equal(
        expect_status(0, "for f in n/plots/=*.svg n/plots/bars.svg; do grep -v '<title>' \"$f\" | "
                         "grep -cF '`touch x` &lt;b>_{c} $(touch y) 5%% @d|&amp;'; done")
            .out,
        "3\n2\n");
    expect_status(0, "grep -q \"'q (unchecked)<\" n/plots/bars.svg");
}

TEST(a_plot_of_nothing_but_failures_is_drawn)
{
    write_file("t.yaml",
               "inputs: {generator: unary, params: {n: 5}}\nalgorithms: []\ntimeout: 20ms\n"
               "commands: {name: nap, run: [sleep, '9']}\n"
               "plots: [{scale: loglog}, {x: input}, {x: input, scale: logy}, {kind: phases}, {x: "
               "stabs}]\n");
    assert_contains(expect_status(0, "glcp run t.yaml -o t").err,
                    "the plot on line 5 of the config has nothing to show");
    assert_string_equal(expect_status(0, "grep -l '>timeout<' t/plots/*.svg | wc -l").out, "4\n");
}

TEST(results_of_version_3_open)
{
    assert_contains(
        expect_status(0,
                      "cp -r \"$GLCP_SOURCE/tests/bench/samples/results-3\" v3 && glcp report v3")
            .out,
        "naive (measured apart)");
    assert_string_equal(
        columns("v3", "last algorithm scope measured_at machine_load"),
        "9|beller|forest|2026-12-21T16:30:06Z|4.71\n9|naive|forest|2026-12-21T16:30:07Z|4.71\n"
        "|beller|pipeline|2026-12-21T16:30:07Z|4.71\n|naive|pipeline|2026-12-21T16:30:07Z|4.71\n");
    assert_contains(expect_status(0, "cat v3/tables/steps.md").out,
                    "| count.txt, scope forest | 19 | **10** |");
}

/* A folder's index.html without its pictures. */
static const char *index_of(const char *folder)
{
    return expect_status(0, "sed 's/data:image[^\"]*//g' %s/index.html", folder).out;
}

/* Each verdict of the page's list of contents, with its experiment. */
static const char *standings(const char *folder)
{
    return expect_status(
               0,
               "sed -n 's/^<dt[^>]*>\\([^<]*\\).*href=\"#\\([^\"]*\\).*/\\1 \\2/p' %s/index.html",
               folder)
        .out;
}

#define PATHS "inputs: {generator: unary, params: {n: [4, 8, 16]}}\nalgorithms: naive\nruns: 0\n"
/* The path of n symbols has n + 1 nodes. */
#define LINEAR "claims: {title: Linear, x: n, y: nodes - 1, exponent: [0.9, 1.1]}\n"

TEST(a_folder_gets_a_page_in_the_words_and_order_of_its_configs)
{
    expect_status(0, "mkdir words");
    write_file("words/a.yaml", PATHS LINEAR "title: Lemma 2\nsection: {text: Later., plots: two}\n"
                                            "plots: [{name: one, y: n}, {name: two, y: nodes}]\n");
    write_file("words/b.yaml",
               PATHS "plots: []\ntitle: &n \"" NAME "\"\nsection: {text: *n}\n"
                     "claims: {title: *n, y: n, range: [4, 16]}\n"
                     "page: {title: *n, text: [*n, Second.], command: *n, order: [b, a],\n"
                     "       link: 'https://example.org/\"><b>'}\n");
    assert_contains(expect_status(0, "glcp run words -o w").err, "experiment 1 of 2: b\n");
    assert_string_equal(standings("w"), "holds b\nholds a\n");
    const char *page = index_of("w");
    assert_lacks(page, "<b>");
    assert_lacks(page, "one.pdf");
    static const char *const parts[] = {"<h1>=&#39;a&quot; `touch x` &lt;b&gt;",
                                        "href=\"https://example.org/&quot;",
                                        "<p>Second.</p>",
                                        "values 4.00 to 16.0, allowed 4 to 16",
                                        "b/report.html",
                                        "<h2>Lemma 2</h2>\n<p>Later.</p>",
                                        "holds</dt><dd>Linear",
                                        "exponent 1.00, allowed 0.9 to 1.1",
                                        "<source",
                                        "<img",
                                        "a/plots/two.pdf",
                                        "a/report.html",
                                        "processor",
                                        "<pre>=&#39;a"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        assert_contains(page, parts[i]);
        page = strstr(page, parts[i]);
    }
    expect_status(1, "sed -i 's/Later/Edited/; s/0.9, 1.1/2, 3/' words/a.yaml && glcp report w");
    assert_contains(index_of("w"), "<p>Edited.</p>");
    assert_contains(index_of("w"), "FAILS</dt><dd>Linear<br><strong>exponent 1.00, allowed 2 to 3");
    assert_string_equal(standings("w"), "holds b\nFAILS a\n");
}

TEST(the_page_vouches_only_for_what_was_measured)
{
    expect_status(0, "mkdir gaps");
    write_file("gaps/a.yaml", PATHS LINEAR "plots: []\npage: {order: [a, b]}\n");
    write_file("gaps/b.yaml", PATHS LINEAR "plots: []\n");
    expect_status(1, "glcp run gaps -o g --shard 1/2 && glcp report g");
    assert_string_equal(standings("g"), "untested a\nuntested b\n");
    assert_contains(index_of("g"), "missing shards: 2/2");
    expect_status(0, "glcp run gaps -o g --shard 2/2 && test ! -e g/index.html && glcp report g");
    assert_string_equal(standings("g"), "holds a\nholds b\n");
    expect_status(2, "truncate -s 40 g/b/manifest.json && glcp report g");
    assert_string_equal(standings("g"), "holds a\nuntested b\n");
    assert_contains(index_of("g"), "cannot be read");
    expect_status(0, "rm -r g/b && glcp report g");
    assert_string_equal(standings("g"), "holds a\nuntested b\n");
    assert_contains(index_of("g"), "has not been run");
}

/* The claim is about `naive` alone, and holds in each. */
TEST(a_bad_case_shows_on_the_page_beside_a_claim_that_holds)
{
    static const char *const cases[][3] = {
        {"crash", "run: ['false']", "3 of 6 cases crashed, such as tool on unary n=4"},
        {"unchecked", "run: ['true']", "3 of 6 cases gave a result that was not checked"},
        {"wrong", "run: [echo, '7'], result: {format: text}", "3 of 6 cases gave a wrong result"}};
    expect_status(0, "mkdir bad");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        write_file(pool_text("bad/%s.yaml", cases[i][0]),
                   pool_text(PATHS "plots: []\nclaims: {algorithm: naive, y: n, range: [4, "
                                   "16]}\ncommands: {name: tool, %s}\n",
                             cases[i][1]));
    expect_status(1, "glcp run bad -o bd");
    assert_string_equal(standings("bd"), "FAILS crash\ncaveats unchecked\nFAILS wrong\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(index_of("bd"), cases[i][2]);
}

TEST(older_results_get_a_page_with_no_words_for_it)
{
    expect_status(0, "mkdir old && cp -r " SAMPLE
                     " \"$GLCP_SOURCE/tests/bench/samples/results-3\" old && "
                     "echo '<p>Each has its claims, plots and tables on a page of its own.</p>' > "
                     "old/index.html && "
                     "glcp report old/results-1");
    const char *const page = index_of("old");
    assert_contains(page, "<h1>Experiments</h1>");
    assert_contains(page, "1 of 4 cases ran out of time: naive on unary n=15");
    assert_contains(page, "results-1/plots/unary-time.pdf");
    assert_contains(page, "was measured apart from beller");
    assert_contains(page, "it has no report");
    assert_lacks(page, "results-3/report.html");
}

TEST(wrong_words_for_the_page_are_refused_with_their_place)
{
    static const char *const cases[][2] = {
        {"page: {link: 'javascript:x'}", "b.yaml:4:14: a link begins with https://"},
        {"page: {titel: x}", "b.yaml:4:8: unknown key 'titel'"},
        {"page: {text: [{a: b}]}", "b.yaml:4:15: expected one value"},
        {"page: {order: [a, c]}", "b.yaml:4:19: unknown experiment 'c'"},
        {"section: {plots: tme}\nplots: {name: time}", "b.yaml:4:18: unknown plot 'tme'"},
        {"section: {plots: time}", "b.yaml:4:18: a section takes plots by their 'name'"}};
    expect_status(0, "mkdir typos");
    write_file("typos/a.yaml", PATHS);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("typos/b.yaml", pool_text(PATHS "%s\n", cases[i][0]));
        assert_contains(expect_status(2, "glcp run typos --dry-run").err, cases[i][1]);
    }
    write_file("typos/a.yaml", PATHS "page: {title: One}\n");
    write_file("typos/b.yaml", PATHS "page: {title: Two}\n");
    assert_contains(expect_status(2, "glcp run typos --dry-run").err,
                    "b.yaml:4:7: a folder has one 'page', and typos/a.yaml gives it");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_of_version_1_open),
        cmocka_unit_test(results_of_version_2_open),
        cmocka_unit_test(a_newer_or_damaged_folder_is_refused),
        cmocka_unit_test(without_plots_each_kind_is_chosen_and_drawn_in_each_format),
        cmocka_unit_test(an_edited_copy_of_a_plot_works_and_is_kept),
        cmocka_unit_test(a_failed_claim_is_a_finding),
        cmocka_unit_test(names_stay_text_everywhere),
        cmocka_unit_test(a_plot_of_nothing_but_failures_is_drawn),
        cmocka_unit_test(results_of_version_3_open),
        cmocka_unit_test(a_folder_gets_a_page_in_the_words_and_order_of_its_configs),
        cmocka_unit_test(the_page_vouches_only_for_what_was_measured),
        cmocka_unit_test(a_bad_case_shows_on_the_page_beside_a_claim_that_holds),
        cmocka_unit_test(older_results_get_a_page_with_no_words_for_it),
        cmocka_unit_test(wrong_words_for_the_page_are_refused_with_their_place),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
