/* Claims and charts over made-up results, whose answers are known. */
#include "experiments.h"

#include "bench/report/claims.h"
#include "bench/report/plots.h"

#include <math.h>

struct made_up {
    json_t *inputs;
    struct strings lines;
};

static void add_case(struct made_up *made, json_t *input, const char *algorithm, const char *status,
                     double steps, double seconds)
{
    const char *const fields = pool_text("\"input\":\"%s\",\"algorithm\":\"%s\",\"digest\":\"d\"",
                                         text_at(input, "input"), algorithm);
    json_array_append(array_in(input, "cases"), json_loads(pool_text("{%s}", fields), 0, NULL));
    strings_add(&made->lines,
                pool_text("{\"record\":\"check\",%s,\"status\":\"%s\",\"stats\":{"
                          "\"nodes\":%g,\"forward_steps\":%.17g}}\n",
                          fields, status, number_at(json_object_get(input, "parameters"), "n"),
                          steps));
    for (int i = -1; i <= 1; i++)
        strings_add(&made->lines, pool_text("{\"record\":\"time\",%s,\"wall_s\":%.17g}\n", fields,
                                            seconds * pow(2, i)));
}

/* For n = 16, 64, 256, 1024, sigma = 2, 4 and seeds 1 to 3: "square" takes sigma n^2 steps and n^2
 * seconds, "line" seed × n steps and 128 n seconds, "log" 3 log2(n) + 5 steps and 1 second, and
 * "late" is "line" with the status `late` at the largest n. */
static struct results results_for(const char *config, const char *late)
{
    struct made_up made = {json_array(), {0}};
    strings_add(&made.lines, "{\"record\":\"session\",\"version\":1}\n");
    for (int i = 0; i < 24; i++) {
        const int n = 16 << 2 * (i % 4);
        const int sigma = 2 + 2 * (i / 4 % 2);
        const int seed = 1 + i / 8;
        json_t *const values = json_pack("{sisisi}", "n", n, "sigma", sigma, "seed", seed);
        json_t *const input =
            json_pack("{sssssOs{ssssssss}}", "input", pool_text("g %d %d %d", n, sigma, seed),
                      "family", "g", "parameters", values, "written", "n", pool_text("%d", n), "m",
                      "2 * n", "sigma", pool_text("%d", sigma), "seed", pool_text("%d", seed));
        add_case(&made, input, "square", "ok", sigma * n * n, n * n);
        add_case(&made, input, "line", "ok", seed * n, 128 * n);
        add_case(&made, input, "log", "ok", 3 * log2(n) + 5, 1);
        add_case(&made, input, "late", n == 1024 ? late : "ok", seed * n, 128 * n);
        json_array_append(made.inputs, input);
    }
    struct context ctx = context_default();
    struct samples samples = {0};
    struct results results;
    const char *const text = strings_join(&made.lines, "");
    assert_ok(&ctx, samples_parse(&ctx, "samples", text, strlen(text), &samples));
    samples_replay(&samples);
    assert_ok(&ctx, results_from(
                        &ctx, "manifest",
                        json_pack("{sssisO}", "config", config, "shards", 1, "inputs", made.inputs),
                        &samples, &results));
    return results;
}

/* Verdict, series and measured value of each line. */
static const char *verdicts(const char *claim, const char *late)
{
    const struct results results =
        results_for(pool_text("claims: {y: forward_steps, %s}", claim), late);
    size_t failed = 0;
    const struct table table = judge_claims(&results, &failed);
    struct strings lines = {0};
    for (size_t i = 0; i < table.cells.count; i += table.headers.count)
        strings_add(&lines, pool_text("%s|%s|%s", table.cells.items[i], table.cells.items[i + 2],
                                      table.cells.items[i + 3]));
    const char *const text = strings_join(&lines, "\n");
    assert_int_equal(failed, strstr(text, "FAILS") != NULL);
    return text;
}

TEST(an_exponent_is_fitted_for_each_series)
{
    assert_string_equal(verdicts("algorithms: [square, line], exponent: [1.9, 2.1]", "ok"),
                        "holds|square, sigma=2|2 (r² 1.0000, 4 points)\nFAILS|line, sigma=2|1 (r² "
                        "1.0000, 4 points)\n"
                        "holds|square, sigma=4|2 (r² 1.0000, 4 points)\nFAILS|line, sigma=4|1 (r² "
                        "1.0000, 4 points)");
}

TEST(a_slope_over_a_logarithm_tells_logarithmic_growth)
{
    assert_string_equal(
        verdicts("algorithm: log, where: {sigma: 4}, x: log2(nodes), slope: [3, 3], r2: 0.99",
                 "ok"),
        "holds|log|3 (r² 1.0000, 4 points)");
    assert_contains(
        verdicts("algorithm: line, where: {sigma: 4}, x: log2(nodes), slope: [0, inf]", "ok"),
        "holds");
    assert_contains(
        verdicts("algorithm: line, where: {sigma: 4}, x: log2(nodes), slope: [0, inf], r2: 0.99",
                 "ok"),
        "FAILS");
}

TEST(growth_follows_the_parameter_that_x_names)
{
    assert_string_equal(verdicts("algorithm: line, where: {sigma: 2}, growth: [64, 64]", "ok"),
                        "holds|line|64 (32 to 2048, as x grows 64 times)");
    assert_string_equal(
        verdicts("algorithm: square, where: {n: {max: 2^6}}, x: sigma, growth: [0, 1.9]", "ok"),
        "FAILS|square, n=16|2 (512 to 1024, as x grows 2 times)\n"
        "FAILS|square, n=64|2 (8192 to 16,384, as x grows 2 times)");
}

TEST(a_range_or_a_ratio_bounds_every_value)
{
    assert_string_equal(verdicts("algorithm: line, range: [16, 3072]", "ok"),
                        "holds|line|16 to 3072 (24 inputs)");
    assert_contains(verdicts("algorithm: line, range: [17, 3072]", "ok"), "FAILS");
    assert_contains(verdicts("algorithm: line, range: [16, 3071]", "ok"), "FAILS");
    assert_string_equal(
        verdicts("algorithm: square, input: g 16 2 1, against: line, ratio: [0, 1]", "ok"),
        "FAILS|square|32");
    assert_string_equal(
        verdicts(
            "algorithm: square, input: g 16 2 3, against: [line, log], invert: true, ratio: [0, 1]",
            "ok"),
        "holds|square|0.0332");
}

TEST(a_claim_without_enough_data_fails)
{
    static const char *const claims[][2] = {
        {"where: {sigma: 3}, range: [0, inf]", "ok"},
        {"algorithm: log, where: {n: [16, 64]}, exponent: [-inf, inf]", "ok"},
        {"algorithm: log, where: {n: 16, sigma: 2}, growth: [0, inf]", "ok"},
        {"algorithm: log, x: stabs, slope: [-inf, inf]", "ok"},
        {"algorithm: late, range: [0, inf]", "timeout"},
        {"algorithm: late, growth: [0, inf]", "memory"},
        {"algorithm: late, exponent: [0, inf]", "wrong"},
        {"algorithm: late, where: {n: 1024}, range: [0, inf]", "skipped"},
        {"algorithm: line, against: late, ratio: [0, inf]", "timeout"},
    };
    for (size_t i = 0; i < COUNT_OF(claims); i++) {
        const char *const text = verdicts(claims[i][0], claims[i][1]);
        assert_contains(text, "too little data");
        assert_lacks(text, "holds");
    }
    assert_string_equal(verdicts("algorithm: late, where: {sigma: 2}, exponent: [1, 1]", "timeout"),
                        "holds|late|1 (r² 1.0000, 3 points); 1 more hit a limit");
}

static struct claim_summary summary_for(const char *claim, const char *late)
{
    const struct results results =
        results_for(pool_text("claims: {y: forward_steps, %s}", claim), late);
    return sum_up_claim(&results, &results.queries.claims[0]);
}

TEST(a_summary_spans_the_series_and_names_those_that_fail)
{
    struct claim_summary summary = summary_for("algorithm: square, exponent: [1.9, 2.1]", "ok");
    require(summary.holds && summary.remarks.count == 0);
    assert_string_equal(summary.figure, "exponent 2.00, allowed 1.9 to 2.1");
    assert_string_equal(summary.basis, "8 points in 2 series");
    summary =
        summary_for("algorithms: [square, line], where: {sigma: 2}, exponent: [1.9, inf]", "ok");
    require(!summary.holds && summary.is_refuted && summary.remarks.count == 1);
    assert_string_equal(summary.figure, "exponent 1.00 to 2.00, allowed at least 1.9");
    assert_contains(summary.remarks.items[0], "line: 1 (");
    summary = summary_for("algorithm: line, where: {sigma: 2}, growth: [64, 64]", "ok");
    assert_string_equal(summary.figure, "growth by a factor of 64.0, allowed 64 to 64");
    assert_string_equal(summary.basis, "4 points, with values of 32.0 to 2048");
}

TEST(a_summary_tells_what_was_not_measured)
{
    struct claim_summary summary = summary_for("algorithm: late, range: [0, inf]", "timeout");
    require(!summary.holds && !summary.is_refuted && summary.remarks.count == 1);
    assert_contains(summary.figure, "not measured");
    summary = summary_for("where: {sigma: 3}, range: [0, inf]", "ok");
    require(!summary.holds && !summary.is_refuted);
    summary = summary_for("algorithm: late, where: {sigma: 2}, exponent: [1, 1]", "skipped");
    require(summary.holds && summary.remarks.count == 1);
    assert_contains(summary.remarks.items[0], "only 3 of its 4 points have a value");
}

/* n^2 = 128 n at n = 128, between two of the sizes. */
TEST(a_chart_has_spread_slopes_timeouts_and_the_crossing)
{
    struct results results =
        results_for("plots: {where: {sigma: 2}, scale: loglog, cross: [square, line]}", "timeout");
    const struct charts charts = make_charts(&results);
    require(charts.count == 1 && charts.items[0].series_count == 4 &&
            charts.items[0].mark_count == 1);
    const struct chart *const chart = &charts.items[0];
    assert_near(chart->marks[0].x, 128, 1e-6);
    assert_string_equal(chart->marks[0].text, "square and line cross at 130");
    assert_string_equal(chart->y_label, "wall time (s)");
    assert_string_equal(chart->series[0].label, "square (slope 2.00)");
    const struct point first = chart->series[0].points[0];
    require(first.x == 16 && first.y.value == 256 && first.y.low == 128 && first.y.high == 512);
    assert_string_equal(chart->series[3].points[3].failure, "timeout");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exponent_is_fitted_for_each_series),
        cmocka_unit_test(a_slope_over_a_logarithm_tells_logarithmic_growth),
        cmocka_unit_test(growth_follows_the_parameter_that_x_names),
        cmocka_unit_test(a_range_or_a_ratio_bounds_every_value),
        cmocka_unit_test(a_claim_without_enough_data_fails),
        cmocka_unit_test(a_summary_spans_the_series_and_names_those_that_fail),
        cmocka_unit_test(a_summary_tells_what_was_not_measured),
        cmocka_unit_test(a_chart_has_spread_slopes_timeouts_and_the_crossing),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
