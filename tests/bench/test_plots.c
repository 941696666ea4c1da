/* Plots and tables that can go into a paper. */
#include "experiments.h"

#include "bench/pool.h"
#include "bench/text/messages.h"

#define GRID                                                                                       \
    "title: Growth\nruns: 0\nalgorithms: stab-tree\nsorters: [refine, wheeler]\ninputs:\n"         \
    "- {name: a = b, generator: unary, params: {n: [10, 100, 1000, 1e4]}}\n"                       \
    "- {generator: text, params: {n: [10, 100, 1000, 1e4]}}\n"

/* The key's entries, as colour, marker and label. */
static const char *key_of(const char *plot)
{
    return expect_status(0,
                         "sed -n \"s/.*keyentry.*pointtype \\([0-9]*\\).*'\\(#.*\\)' title "
                         "'\\(.*\\)'.*/\\2 \\1 \\3/p\" "
                         "g/plots/%s.gp",
                         plot)
        .out;
}

static void report_with(const char *queries)
{
    write_file("g.yaml", pool_text(GRID "%s\n", queries));
    expect_status(0, "if [ -d g ]; then glcp report g; else glcp run g.yaml -o g; fi");
}

TEST(numbers_have_no_exponents)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {{7.13e7, "71.3 M"}, {16384, "16,384"}, {1234, "1234"},
                 {100, "100"},       {999999.9, "1 M"}, {2.5e-5, "0.000025"},
                 {-1.5, "-1.5"},     {0, "0"},          {5.04e9, "5.04 G"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(number_text(cases[i].value, 3), cases[i].text);
}

TEST(the_key_shows_what_differs_and_coincident_lines_stay_visible)
{
    report_with("plots: [{name: p, y: stabs, scale: loglog, fit: false}, {name: b, x: input, y: "
                "nodes * 7130}]");
    assert_string_equal(key_of("p"), "#0072B2 7 refine, a = b\n#D55E00 5 wheeler, a = b\n"
                                     "#0072B2 5 refine, text\n#D55E00 9 wheeler, text\n");
    /* All four coincide. They have one width and size, four dashes, and a marker at one x each. */
    assert_string_equal(
        expect_status(0, "grep -oP '(linewidth 1|size\\*)\\S*' g/plots/p.gp | sort -u | xargs").out,
        "linewidth 1.6 size*1\n");
    assert_string_equal(
        expect_status(0, "grep -oP 'keyentry.*dashtype \\K\\S+' g/plots/p.gp | sort -u | wc -l")
            .out,
        "4\n");
    assert_string_equal(
        expect_status(0, "awk '/^[0-9]/ && $5 != \"NaN\" { print $5 }' g/plots/p.dat | xargs").out,
        "11 101 1001 10001\n");
    expect_status(
        0, "grep -q '>Growth<' g/plots/p.svg && grep -q 'All series are of stab-tree' "
           "g/report.html && "
           "grep -q '>a = b (n = 10,000)<' g/plots/b.svg && grep -q '>71.3 M<' g/plots/b.svg");
}

TEST(a_slope_is_shown_where_a_line_fits_and_over_its_claims_range)
{
    report_with(
        "plots:\n- {name: s, input: text, sorter: refine, x: n, y: n^2, scale: loglog}\n"
        "- {name: bent, input: text, sorter: refine, x: n, y: n^2 + 1e6, scale: loglog}\n"
        "- {name: c, input: text, sorter: refine, x: n, y: 'max(n^2, 1e4)', scale: loglog}\n"
        "claims: {input: text, where: {n: {min: 100}}, x: n, y: 'max(n^2, 1e4)', exponent: [1.99, "
        "2.01]}");
    assert_contains(key_of("s"), "(slope 2.00)");
    assert_lacks(key_of("bent"), "slope");
    assert_contains(key_of("c"), "(slope 2.00 from 100 to 10,000)");
}

TEST(a_plot_takes_facets_a_size_ranges_and_no_title)
{
    report_with("plots: {name: f, y: stabs, facet: family, title: '', width: 4in, height: 6in, "
                "font_size: 12, "
                "xrange: [auto, 5000], yrange: [-7, auto]}");
    assert_string_equal(key_of("f"), "#0072B2 7 refine\n#D55E00 5 wheeler\n");
    const char *const script = expect_status(0, "cat g/plots/f.gp").out;
    assert_contains(script, "set title 'a = b'");
    assert_contains(script, "set title 'text'");
    assert_contains(script, ":5000]\n");
    assert_contains(script, "set yrange [-7:");
    assert_lacks(script, "Growth");
    expect_status(0, "grep -q 'viewBox=\"0 0 576 864\"' g/plots/f.svg && grep -q "
                     "'font-size=\"17.6' g/plots/f.svg");
}

TEST(edits_are_checked_and_outlast_the_config)
{
    report_with("plots: {name: kept, y: stabs}");
    write_file("g.yaml", GRID "plots: {y: stbs}\n");
    assert_contains(expect_status(2, "glcp report g").err,
                    "g.yaml:8:12: unknown numeric column 'stbs'");
    expect_status(0, "mv g.yaml moved.yaml && glcp report g && test -s g/plots/kept.pdf && "
                     "sed -i 's/y: stbs/name: new, y: stabs/' moved.yaml && "
                     "glcp report g --config moved.yaml && test -s g/plots/new.pdf");
}

TEST(an_outliers_whisker_does_not_set_the_scale)
{
    expect_status(
        0, "cp -r \"$GLCP_SOURCE/tests/bench/samples/results-1\" w && "
           "sed -i 's/\"wall_s\":1.2,/\"wall_s\":1200,/' w/samples.jsonl && glcp report w && "
           "grep -q 1200 w/plots/unary-time.dat");
    const double top = strtod(
        expect_status(0, "grep -oP 'set yrange .*:\\K[0-9.]+' w/plots/unary-time.gp").out, NULL);
    require(top > 1 && top < 2);
}

/* `folders` are words for the shell. */
static void expect_tables_to_fit(const char *folders)
{
    if (shell("command -v pdflatex").status != 0)
        skip();
    write_file("a.tex", "\\documentclass{article}\\begin{document}\\input{t/results}\\input{t/"
                        "tables/t}\\end{document}\n");
    expect_status(
        0,
        "for from in %s; do rm -rf t; mkdir t; cp \"$from\"/{manifest.json,samples.jsonl} t; "
        "glcp report t --config <(echo '{plots: [], tables: {name: t}}') > /dev/null && "
        "pdflatex -halt-on-error a.tex > /dev/null && ! grep 'Overfull\\|too large' a.log || "
        "{ echo $from; tail -n 20 a.log; exit 1; }; done",
        folders);
}

TEST(the_latex_tables_fit_an_article)
{
    write_file(
        "long.yaml",
        pool_text(
            "inputs: {name: %0150d_#, generator: unary, params: {n: {from: 1, to: 30, step: 1}}}\n"
            "runs: 0\nplots: []\nalgorithms: naive\ncommands: {name: '[%090d', run: "
            "['${UNSET}']}\n",
            0, 0));
    expect_status(0, "glcp run long.yaml -o long");
    expect_tables_to_fit("long");
}

LONG_TEST(the_published_tables_fit_an_article)
{
    expect_tables_to_fit("\"$GLCP_SOURCE\"/results/published/p*/*/");
}

TEST(a_bar_for_two_threads_is_drawn_only_where_two_ran)
{
    write_file("b.yaml",
               "inputs: {generator: text, params: {n: [100, 2.2e6]}}\nalgorithms: stab-packed\n"
               "threads: [1, 2]\nruns: 1\nverify: false\nplots:\n- {name: bars, x: input}\n"
               "- {name: all, kind: phases}\n- {name: two, kind: phases, threads: 2}\n");
    assert_string_equal(expect_status(0, "glcp run b.yaml -o b | grep -c '2 threads'").out, "1\n");
    assert_string_equal(expect_status(0, "grep -c ' right offset -1,' b/plots/all.gp").out, "3\n");
    assert_string_equal(expect_status(0, "grep -c 'ran)' b/plots/two.gp").out, "1\n");
    assert_string_equal(expect_status(0, "grep -c '^[-0-9]' b/plots/bars.dat").out, "3\n");
}

TEST(a_report_checks_edits_as_a_run_would)
{
    report_with("plots: []");
    write_file("g.yaml", GRID "claim: {y: stabs, range: [0, 0]}\n");
    assert_contains(expect_status(2, "glcp report g").err, "did you mean 'claims'");
    write_file(
        "k.yaml",
        "inputs: {generator: unary, params: {n: 5}}\nalgorithms: naive\nruns: 0\n"
        "commands: {name: absent, run: ['${UNSET}', '{stats}']}\nplots: {y: mine, facet: mode}\n");
    expect_status(0, "glcp run k.yaml -o k && echo 'title: New' >> k.yaml && glcp report k && grep "
                     "-q '>New<' k/report.html");
    write_file("m.yaml", "inputs: {generator: unary, params: {n: 5}}\nalgorithms: naive\nruns: 0\n"
                         "commands: {name: absent, run: ['${UNSET}']} # no {stats}\nplots: []\n");
    assert_contains(expect_status(2,
                                  "glcp run m.yaml -o m && sed -i 's/plots: .*/plots: {y: mine}/' "
                                  "m.yaml && glcp report m")
                        .err,
                    "column 'mine'");
}

TEST(a_range_hides_nothing_in_silence)
{
    report_with("plots:\n- {name: zoom, input: text, sorter: refine, x: n, y: n^2, scale: loglog, "
                "xrange: [auto, 200]}\n"
                "- {name: cut, input: text, x: input, y: n, yrange: [50, 500]}\n"
                "- {name: away, y: 'n + 1e5 * (alphabet - 1)', yrange: [0, 2e4], facet: family}");
    assert_contains(key_of("zoom"), "(slope 2.00 from 10 to 10,000)");
    require(strtod(expect_status(0, "grep -oP 'set yrange .*:\\K[^]]+' g/plots/zoom.gp").out,
                   NULL) < 1e5);
    expect_status(
        0, "grep -q '10,000 →' g/plots/cut.svg && grep -q '← 10<' g/plots/cut.svg && "
           "! grep -q '100 →' g/plots/cut.svg && grep -q 'Some values lie outside' g/report.html");
    require(strtod(expect_status(0, "grep -oP '^edge = \\K.*' g/plots/cut.gp").out, NULL) > 400);
    assert_contains(expect_status(0, "glcp report g").err,
                    "the plot away has no value to show for: stab-tree, refine in the panel text;");
}

LONG_TEST(no_two_series_share_a_style_or_hide_a_marker)
{
    /* Forty with one value each: more than there are colours, in one colour and in many. */
    for (int grid = 0; grid < 2; grid++) {
        expect_status(
            0,
            "{ echo 'inputs: {generator: unary, params: {n: [5, 9]}}\nalgorithms: []\nruns: 0\n"
            "plots: [{name: l, y: n}, {name: b, x: input, y: n}, {name: d, kind: dots, y: n}, "
            "{name: s, kind: scatter, x: n, y: n}]\ncommands:'; "
            "%s; } > many.yaml && rm -rf many && glcp run many.yaml -o many",
            grid ? "echo '- {name: c, run: [echo, \"{k}\"], params: {k: {from: 1, to: 40, step: "
                   "1}}}'"
                 : "for i in $(seq 40); do echo \"- {name: c$i, run: [echo]}\"; done");
        assert_string_equal(
            expect_status(
                0,
                "for p in l b d s; do grep -oP 'keyentry with \\K.*(?= title)' many/plots/$p.gp | "
                "sed 's/dashtype [^ ]*//' | sort -u | wc -l; done | xargs")
                .out,
            "40 40 40 40\n");
        assert_string_equal(
            expect_status(
                0,
                "awk '/^[0-9]/ && $5 != \"NaN\" { print $5 }' many/plots/l.dat | sort -u | wc -l")
                .out,
            "40\n");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_have_no_exponents),
        cmocka_unit_test(the_key_shows_what_differs_and_coincident_lines_stay_visible),
        cmocka_unit_test(a_slope_is_shown_where_a_line_fits_and_over_its_claims_range),
        cmocka_unit_test(a_plot_takes_facets_a_size_ranges_and_no_title),
        cmocka_unit_test(edits_are_checked_and_outlast_the_config),
        cmocka_unit_test(an_outliers_whisker_does_not_set_the_scale),
        cmocka_unit_test(the_latex_tables_fit_an_article),
        cmocka_unit_test(the_published_tables_fit_an_article),
        cmocka_unit_test(a_bar_for_two_threads_is_drawn_only_where_two_ran),
        cmocka_unit_test(a_report_checks_edits_as_a_run_would),
        cmocka_unit_test(a_range_hides_nothing_in_silence),
        cmocka_unit_test(no_two_series_share_a_style_or_hide_a_marker),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
