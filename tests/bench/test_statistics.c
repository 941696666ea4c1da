#include "experiments.h"

#include "base/random.h"
#include "bench/statistics/mean.h"
#include "bench/track/summary.h"

#include <math.h>

#define SAMPLE(...)                                                                                \
    (&(struct sample){(double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double)})

static const struct risks five_percent = {0.025, 0.025};

static double uniform(struct random *random)
{
    return ((double)(random_next(random) >> 11) + 0.5) / 0x1p53;
}

static double normal(struct random *random)
{
    const double radius = sqrt(-2 * log(uniform(random)));
    return radius * cos(2 * M_PI * uniform(random));
}

TEST(medians_and_deviations)
{
    const struct interval odd = sample_spread(SAMPLE(9, 1, 2, 1, 6, 4, 2));
    require(odd.value == 2 && odd.low == 1 && odd.high == 9);
    require(sample_spread(SAMPLE(4, 1, 3, 2)).value == 2.5);
    require(sample_deviation(SAMPLE(9, 1, 2, 1, 6, 4, 2)) == 1);
    require(isnan(sample_spread(&(struct sample){0}).value));
}

/* The first of Anscombe's quartet: y = 3 + 0.5 x, with r² = 0.667. */
TEST(a_line_is_fitted)
{
    const struct line_fit fit =
        fit_line(SAMPLE(10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5),
                 SAMPLE(8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68));
    assert_near(fit.slope, 0.5, 0.001);
    assert_near(fit.intercept, 3, 0.001);
    assert_near(fit.r2, 0.667, 0.001);
    require(isnan(fit_line(SAMPLE(0.1, 0.1, 0.1), SAMPLE(1, 2, 3)).slope));
}

/* However far apart the two are, n pairs all lean one way with a chance of 2^-n. */
TEST(few_pairs_prove_nothing_and_many_close_in)
{
    struct sample base = {0};
    struct sample head = {0};
    for (int i = 1; i <= 400; i++) {
        sample_add(&base, i);
        sample_add(&head, 2 * i * exp(i % 2 == 0 ? 0.01 : -0.01));
    }
    const struct interval ratio = paired_ratio(&base, &head, five_percent);
    assert_near(ratio.value, 2, 1e-4);
    require(ratio.low < 2 && ratio.low > 1.99 && ratio.high > 2 && ratio.high < 2.01);
    base.count = head.count = 5;
    require(paired_ratio(&base, &head, five_percent).low == 0);
    require(isinf(paired_ratio(&base, &head, five_percent).high));
}

/* The usual interval, 1.96 standard errors of the known noise, shows that these looks are many. */
LONG_TEST(the_risk_holds_under_a_look_after_every_pair)
{
    size_t misses = 0;
    size_t usual_misses = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        struct pool_block *const mark = pool_mark();
        struct random random = random_seeded(seed);
        const double noise = 0.005 * (double)(1 << seed % 6);
        struct sample base = {0};
        struct sample head = {0};
        bool missed = false;
        bool usual_missed = false;
        double sum = 0;
        for (int pairs = 1; pairs <= 100; pairs++) {
            const double error = noise * normal(&random);
            sample_add(&base, 1);
            sample_add(&head, 1.3 * exp(error));
            const struct interval ratio = paired_ratio(&base, &head, five_percent);
            missed = missed || ratio.low > 1.3 || ratio.high < 1.3;
            sum += error;
            usual_missed = usual_missed || fabs(sum) > 1.96 * noise * sqrt(pairs);
        }
        misses += missed;
        usual_misses += usual_missed;
        pool_release(mark);
    }
    assert_in_range(misses, 1, 15);
    assert_in_range(usual_misses, 80, 300);
}

/* Two samples of five with variance 2.5 have a standard error of 1 and 8 degrees of freedom, for
 * which the tables give t = 2.306 at 5% and 5.041 at 0.1%. */
TEST(welchs_interval_is_that_of_the_tables)
{
    const struct sample *const base = SAMPLE(exp(1), exp(2), exp(3), exp(4), exp(5));
    const struct sample *const head = SAMPLE(exp(2), exp(3), exp(4), exp(5), exp(6));
    assert_near(log(unpaired_ratio(base, head, 0.05).high), 1 + 2.306, 0.001);
    assert_near(log(unpaired_ratio(base, head, 0.001).low), 1 - 5.041, 0.001);
    require(isinf(unpaired_ratio(SAMPLE(1), head, 0.05).high));
}

/* In six pairs the base takes 6 units and the head 8, on a machine that gets ever slower. */
TEST(the_mean_sees_a_stall_that_the_typical_pair_does_not)
{
    struct sample base = {0};
    struct sample head = {0};
    for (int i = 1; i <= 600; i++) {
        sample_add(&base, i);
        sample_add(&head, i % 6 == 0 ? 3 * i : i);
    }
    const struct interval mean = mean_ratio(&base, &head, 3, five_percent);
    assert_near(mean.value, 8.0 / 6, 1e-9);
    require(mean.low > 1.2 && mean.low < mean.value && mean.high > mean.value && mean.high < 1.5);
    require(paired_ratio(&base, &head, five_percent).high < 1.05);
    assert_near(mean_ratio(&head, &base, 3, five_percent).high, 1 / mean.low, 1e-9);
    assert_near(mean_ratio(&base, &head, 2, five_percent).value, 7.0 / 6, 1e-9);
}

/* The noise is as skewed as can be. Most misses are of the high end, before the first stall. */
TEST(the_means_risks_hold_under_a_look_after_every_pair)
{
    size_t too_high = 0;
    size_t too_low = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        struct pool_block *const mark = pool_mark();
        struct random random = random_seeded(seed);
        struct sample base = {0};
        struct sample head = {0};
        struct interval tightest = {0, 0, INFINITY};
        for (int pairs = 1; pairs <= 60; pairs++) {
            sample_add(&base, 1);
            sample_add(&head, random_below(&random, 6) == 0 ? 3 : 1);
            const struct interval mean = mean_ratio(&base, &head, 3, (struct risks){0.05, 0.1});
            tightest.low = fmax(tightest.low, mean.low);
            tightest.high = fmin(tightest.high, mean.high);
        }
        too_high += tightest.low > 8.0 / 6;
        too_low += tightest.high < 8.0 / 6;
        pool_release(mark);
    }
    assert_in_range(too_high, 1, 20);
    assert_in_range(too_low, 10, 40);
}

TEST(a_verdict_needs_the_whole_interval)
{
    assert_int_equal(judge_ratio((struct interval){1.2, 1.06, 1.3}, 0.05), PACE_SLOWER);
    assert_int_equal(judge_ratio((struct interval){1.2, 1.04, 1.3}, 0.05), PACE_NOISY);
    assert_int_equal(judge_ratio((struct interval){1.03, 1.02, 1.04}, 0.05), PACE_SAME);
    assert_int_equal(judge_ratio((struct interval){0.97, 0.9, 1.04}, 0.05), PACE_NO_SLOWER);
    assert_int_equal(judge_ratio((struct interval){0.9, 0.8, 0.94}, 0.05), PACE_FASTER);
}

enum { CASES = 10, TRIALS = 60, BUDGET = 1500 };

/* A simulated machine, on which a pair takes a second. Only the first case's head is slowed. */
struct machine {
    struct random random;
    double noise, drift, outliers; /* per run */
    double slowdown;
    size_t stalling; /* the cases whose head takes three times as long in one run of six */
    size_t runs;
};

static bool simulate(void *user, size_t index, struct timing *timing)
{
    struct machine *const machine = user;
    const uint32_t first = random_below(&machine->random, SIDES);
    for (uint32_t turn = 0; turn < SIDES; turn++) {
        double seconds = exp(machine->noise * normal(&machine->random) +
                             machine->drift * (double)machine->runs++);
        if (uniform(&machine->random) < machine->outliers)
            seconds *= 1.5 + 5 * uniform(&machine->random);
        if (index == 0 && (first ^ turn) == HEAD)
            seconds *= 1 + machine->slowdown;
        if (index < machine->stalling && (first ^ turn) == HEAD &&
            random_below(&machine->random, 6) == 0)
            seconds *= 3;
        sample_add(&timing->measures[0].values[first ^ turn], seconds);
        sample_add(&timing->mean.values[first ^ turn], seconds);
    }
    timing->spent++;
    return true;
}

struct verdicts {
    size_t first[PACE_NOISY + 1];      /* of the first case, by pace */
    size_t first_means, overall_means; /* that are slower */
    size_t other_alarms, others_undecided;
    size_t pairs, first_pairs; /* of all the trials */
};

static struct verdicts try_machine(struct machine model, double budget, uint32_t pairs)
{
    const struct tolerances tolerances = {
        .time = 0.05, .confidence = 0.95, .budget = budget, .pairs = pairs};
    struct verdicts verdicts = {0};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        struct pool_block *const mark = pool_mark();
        struct machine machine = model;
        machine.random = random_seeded(trial);
        struct timing timings[CASES];
        for (size_t i = 0; i < CASES; i++) {
            timings[i] = choose_measures(NULL, NULL, 0.05, false);
            add_mean(&timings[i]);
        }
        require(time_pairs(timings, CASES, &tolerances, GOAL_SLOWDOWN,
                           &(struct timer){simulate, &machine}));
        for (size_t i = 1; i < CASES; i++) {
            verdicts.other_alarms += has_pace(&timings[i], PACE_SLOWER);
            verdicts.others_undecided += has_pace(&timings[i], PACE_NOISY);
        }
        verdicts.first[timings[0].measures[0].pace]++;
        verdicts.first_means += timings[0].mean.pace == PACE_SLOWER;
        verdicts.overall_means += overall_mean(timings, CASES, &tolerances).pace == PACE_SLOWER;
        verdicts.first_pairs += pairs_taken(&timings[0]);
        verdicts.pairs += machine.runs / SIDES;
        pool_release(mark);
    }
    return verdicts;
}

TEST(equal_programs_are_cleared_long_before_the_budget_ends)
{
    const struct verdicts verdicts = try_machine((struct machine){.noise = 0.02}, BUDGET, 0);
    assert_int_equal(verdicts.first[PACE_SAME] + verdicts.first[PACE_NO_SLOWER], TRIALS);
    assert_int_equal(verdicts.other_alarms + verdicts.others_undecided, 0);
    assert_in_range(verdicts.pairs / TRIALS, 10 * CASES, 30 * CASES);
}

/* The worst case for both errors. An alarm has a chance of 0.025 / 21 at most, and an all-clear
 * one of 0.05. */
LONG_TEST(a_case_on_the_threshold_takes_the_budget_and_stays_undecided)
{
    const struct verdicts verdicts =
        try_machine((struct machine){.noise = 0.02, .slowdown = 0.05}, BUDGET, 0);
    assert_in_range(verdicts.first[PACE_SLOWER] + verdicts.first_means, 0, 1);
    assert_in_range(verdicts.first[PACE_NOISY], TRIALS - TRIALS / 20, TRIALS);
    assert_int_equal(verdicts.others_undecided, 0);
    assert_in_range(verdicts.first_pairs / TRIALS, BUDGET * 3 / 4, BUDGET);
}

TEST(stalls_are_caught_in_one_case_and_soon_in_all)
{
    struct verdicts verdicts =
        try_machine((struct machine){.noise = 0.02, .stalling = 1}, BUDGET, 0);
    assert_in_range(verdicts.first_means, TRIALS - TRIALS / 20, TRIALS);
    assert_int_equal(verdicts.other_alarms, 0);
    verdicts = try_machine((struct machine){.noise = 0.02, .stalling = CASES}, BUDGET, 0);
    assert_int_equal(verdicts.overall_means, TRIALS);
    assert_in_range(verdicts.pairs / TRIALS, 50, 200);
}

LONG_TEST(stalls_of_the_machine_raise_no_alarm)
{
    const struct verdicts verdicts =
        try_machine((struct machine){.noise = 0.02, .outliers = 0.15}, BUDGET, 0);
    assert_int_equal(verdicts.first[PACE_SLOWER] + verdicts.first_means + verdicts.overall_means +
                         verdicts.other_alarms,
                     0);
}

/* Two cases, in which the head takes what the base does in each of these many pairs. */
static const char *summary_after(uint32_t pairs)
{
    struct comparison comparison = {
        .tolerances = {.time = 0.05, .confidence = 0.95, .pairs = pairs}};
    for (size_t i = 0; i < 2; i++) {
        add_compared_case(&comparison, NULL);
        comparison.cases[i].compared = true;
        comparison.timings[i] = choose_measures(NULL, NULL, 0.05, false);
        add_mean(&comparison.timings[i]);
    }
    require(time_pairs(comparison.timings, 2, &comparison.tolerances, GOAL_SLOWDOWN,
                       &(struct timer){simulate, &(struct machine){.random = random_seeded(1)}}));
    return summary_of(&comparison);
}

/* Both take a second, in which they keep these many CPUs busy. */
static bool keep_busy(void *cpus, size_t index, struct timing *timing)
{
    (void)index;
    for (enum side side = BASE; side < SIDES; side++) {
        sample_add(&timing->measures[0].values[side], 1);
        sample_add(&timing->measures[1].values[side], wall_per_cpu(1, ((double *)cpus)[side]));
    }
    timing->spent++;
    return true;
}

static enum pace use_of_threads(double base_cpus, double head_cpus)
{
    struct timing timing = choose_measures(NULL, NULL, 0.05, false);
    add_use_of_threads(&timing);
    require(time_pairs(&timing, 1, &(struct tolerances){.confidence = 0.95, .budget = 99},
                       GOAL_SLOWDOWN,
                       &(struct timer){keep_busy, (double[]){base_cpus, head_cpus}}));
    return timing.measures[1].pace;
}

TEST(a_lost_thread_fails_even_while_it_gains_nothing)
{
    assert_int_equal(use_of_threads(1.3, 0.99), PACE_SLOWER);
    assert_int_not_equal(use_of_threads(1.9, 1.3), PACE_SLOWER);
    assert_int_not_equal(use_of_threads(1, 0.5), PACE_SLOWER);
}

/* Nine pairs miss a stall of one run in six with a chance of a fifth. */
TEST(the_summary_says_what_is_ruled_out)
{
    assert_contains(summary_after(9), "Undecided in 2 of 2 cases. Ruled out for the typical run: ");
    assert_contains(summary_after(9), "Stalls in a few of the runs are not ruled out.");
    assert_contains(summary_after(99), "No regression in 2 cases. Ruled out for the typical run: ");
    assert_contains(
        summary_after(99),
        "Ruled out for the mean, with stalls that compute or sleep: a slowdown above 1");
    assert_contains(summary_after(99), "% over all together, and above 2");
}

/* The machine gets steadily slower, and one run in ten is far off. */
TEST(through_drift_and_outliers_a_slowdown_is_caught_and_nothing_else)
{
    struct machine machine = {.noise = 0.04, .drift = 0.002, .outliers = 0.1, .slowdown = 0.12};
    const struct verdicts verdicts = try_machine(machine, BUDGET, 0);
    assert_in_range(verdicts.first[PACE_SLOWER], TRIALS - 1, TRIALS);
    assert_int_equal(verdicts.other_alarms, 0);
    machine = (struct machine){.noise = 0.01, .slowdown = -0.3};
    assert_int_equal(try_machine(machine, BUDGET, 0).first[PACE_SLOWER], 0);
}

TEST(heavy_noise_is_called_so_and_the_least_pairs_outlast_the_budget)
{
    const struct verdicts verdicts = try_machine((struct machine){.noise = 0.5}, 30, 20);
    assert_in_range(verdicts.first[PACE_NOISY], TRIALS - TRIALS / 20, TRIALS);
    assert_in_range(verdicts.pairs, TRIALS * CASES * 19, TRIALS * CASES * 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(medians_and_deviations),
        cmocka_unit_test(a_line_is_fitted),
        cmocka_unit_test(few_pairs_prove_nothing_and_many_close_in),
        cmocka_unit_test(the_risk_holds_under_a_look_after_every_pair),
        cmocka_unit_test(welchs_interval_is_that_of_the_tables),
        cmocka_unit_test(the_mean_sees_a_stall_that_the_typical_pair_does_not),
        cmocka_unit_test(the_means_risks_hold_under_a_look_after_every_pair),
        cmocka_unit_test(a_verdict_needs_the_whole_interval),
        cmocka_unit_test(equal_programs_are_cleared_long_before_the_budget_ends),
        cmocka_unit_test(a_case_on_the_threshold_takes_the_budget_and_stays_undecided),
        cmocka_unit_test(stalls_are_caught_in_one_case_and_soon_in_all),
        cmocka_unit_test(stalls_of_the_machine_raise_no_alarm),
        cmocka_unit_test(a_lost_thread_fails_even_while_it_gains_nothing),
        cmocka_unit_test(the_summary_says_what_is_ruled_out),
        cmocka_unit_test(through_drift_and_outliers_a_slowdown_is_caught_and_nothing_else),
        cmocka_unit_test(heavy_noise_is_called_so_and_the_least_pairs_outlast_the_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
