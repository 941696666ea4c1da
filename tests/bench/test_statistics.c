#include "experiments.h"

#include "base/random.h"
#include "bench/track/pairs.h"
#include "bench/track/trends.h"

#include <math.h>

#define SAMPLE(...)                                                                                \
    (&(struct sample){(double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double)})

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

/* The tables give 8 as the critical sum of 10 ranks at 5%, so the interval runs from the ninth
 * least of the 55 pairwise averages to the ninth greatest. For 1 to 10 those are 3 and 8. */
TEST(the_signed_rank_interval_is_that_of_the_tables)
{
    struct sample base = {0};
    struct sample head = {0};
    for (int i = 1; i <= 10; i++) {
        sample_add(&base, i * i);
        sample_add(&head, i * i * exp(i));
    }
    const struct interval ratio = paired_ratio(&base, &head, 0.05);
    assert_near(log(ratio.value), 5.5, 1e-9);
    assert_near(log(ratio.low), 3, 1e-9);
    assert_near(log(ratio.high), 8, 1e-9);
    /* Five pairs all lean one way with a chance of 1 in 16. */
    base.count = head.count = 5;
    require(isinf(paired_ratio(&base, &head, 0.05).high));
    /* The critical sum is 10 for 11 ranks and 13 for 12, the first that is not below their number.
     */
    assert_int_equal(pairs_needed(0.05), 12);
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

TEST(a_verdict_needs_the_whole_interval)
{
    assert_int_equal(judge_ratio((struct interval){1.2, 1.06, 1.3}, 0.05), PACE_SLOWER);
    assert_int_equal(judge_ratio((struct interval){1.2, 1.04, 1.3}, 0.05), PACE_NOISY);
    assert_int_equal(judge_ratio((struct interval){1.03, 1.02, 1.04}, 0.05), PACE_SAME);
    assert_int_equal(judge_ratio((struct interval){0.9, 0.8, 0.94}, 0.05), PACE_FASTER);
}

enum { CASES = 10, TRIALS = 200 };

/* A simulated machine. Only the first case's head is slowed. */
struct machine {
    struct random random;
    double noise, drift, outliers; /* per run */
    double slowdown;
    size_t slowed_until; /* in runs */
    size_t runs, heads_first;
};

static bool simulate(void *user, size_t index, enum side side, double *seconds)
{
    struct machine *const machine = user;
    machine->heads_first += machine->runs % 2 == 0 && side == HEAD;
    *seconds = (double)(index + 1) * exp(machine->noise * normal(&machine->random) +
                                         machine->drift * (double)machine->runs);
    if (uniform(&machine->random) < machine->outliers)
        *seconds *= 1.5 + 5 * uniform(&machine->random);
    if (index == 0 && side == HEAD &&
        (machine->slowed_until == 0 || machine->runs < machine->slowed_until))
        *seconds *= 1 + machine->slowdown;
    machine->runs++;
    return true;
}

struct verdicts {
    size_t first[PACE_NOISY + 1]; /* of the first case, by pace */
    size_t other_alarms, remeasured, runs, heads_first;
    size_t misses; /* comparisons in which an unchanged case's interval lacks 1 */
};

static struct verdicts try_machine(struct machine model)
{
    const struct tolerances tolerances = {.time = 0.05, .confidence = 0.95, .pairs = 20};
    struct verdicts verdicts = {0};
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        struct pool_block *const mark = pool_mark();
        struct machine machine = model;
        machine.random = random_seeded(trial);
        struct timing timings[CASES];
        for (size_t i = 0; i < CASES; i++)
            timings[i] = (struct timing){.wanted = true};
        require(time_pairs(timings, CASES, &tolerances, &(struct timer){simulate, NULL, &machine},
                           trial + TRIALS));
        bool missed = false;
        for (size_t i = 1; i < CASES; i++) {
            verdicts.other_alarms += timings[i].pace == PACE_SLOWER;
            missed = missed || timings[i].ratio.low > 1 || timings[i].ratio.high < 1;
        }
        verdicts.misses += missed;
        verdicts.first[timings[0].pace]++;
        verdicts.remeasured += timings[0].remeasured;
        verdicts.runs += machine.runs;
        verdicts.heads_first += machine.heads_first;
        pool_release(mark);
    }
    return verdicts;
}

TEST(equal_programs_are_the_same_and_the_intervals_hold_together)
{
    const struct verdicts verdicts = try_machine((struct machine){.noise = 0.02});
    assert_int_equal(verdicts.first[PACE_SAME], TRIALS);
    assert_int_equal(verdicts.other_alarms, 0);
    /* About 9 are due. Nine intervals without the correction would miss in 74. */
    assert_in_range(verdicts.misses, 1, 20);
    assert_near((double)verdicts.heads_first / (double)verdicts.runs, 0.25, 0.01);
}

/* The machine ends up twice as slow as it began, and one run in ten is far off. */
TEST(drift_and_outliers_raise_no_alarm)
{
    const struct verdicts verdicts =
        try_machine((struct machine){.noise = 0.05, .drift = 0.002, .outliers = 0.1});
    assert_int_equal(verdicts.first[PACE_SLOWER] + verdicts.other_alarms, 0);
}

TEST(a_slowdown_is_caught_through_drift_and_outliers)
{
    const struct verdicts verdicts = try_machine(
        (struct machine){.noise = 0.05, .drift = 0.002, .outliers = 0.03, .slowdown = 0.2});
    assert_in_range(verdicts.first[PACE_SLOWER], TRIALS * 9 / 10, TRIALS);
    assert_int_equal(verdicts.other_alarms, 0);
    assert_int_equal(
        try_machine((struct machine){.noise = 0.02, .slowdown = -0.2}).first[PACE_FASTER], TRIALS);
}

TEST(a_slowdown_that_does_not_recur_is_no_alarm)
{
    const struct verdicts verdicts = try_machine(
        (struct machine){.noise = 0.01, .slowdown = 0.3, .slowed_until = 2 * 20 * CASES});
    assert_int_equal(verdicts.remeasured, TRIALS);
    assert_int_equal(verdicts.first[PACE_SAME], TRIALS);
}

TEST(heavy_noise_is_called_so)
{
    assert_in_range(try_machine((struct machine){.noise = 0.5}).first[PACE_NOISY], TRIALS - 2,
                    TRIALS);
}

static const char *steps_in(const struct sample *values, double spread, bool noisy)
{
    struct point *const points = pool_take(values->count, sizeof *points);
    char *const marks = pool_take(values->count + 1, 1);
    for (size_t i = 0; i < values->count; i++)
        points[i].y = (struct interval){values->values[i], values->values[i] - spread,
                                        values->values[i] + spread};
    for (size_t i = 0; i < values->count; i++)
        marks[i] = is_step(points, values->count, i, noisy) ? '^' : '.';
    return marks;
}

TEST(a_step_lasts_and_stands_clear_of_the_noise)
{
    assert_string_equal(steps_in(SAMPLE(10, 10.3, 9.9, 13, 13.2, 12.8), 0.2, true), "...^..");
    assert_string_equal(steps_in(SAMPLE(10, 10.3, 9.9, 13, 10.1, 10, 10.2), 0.2, true), ".......");
    assert_string_equal(steps_in(SAMPLE(10, 10.3, 9.9, 13, 13.2, 12.8), 2, true), "......");
    assert_string_equal(steps_in(SAMPLE(1000, 1001, 1030, 1001, 0), 0, false), "..^^^");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(medians_and_deviations),
        cmocka_unit_test(a_line_is_fitted),
        cmocka_unit_test(the_signed_rank_interval_is_that_of_the_tables),
        cmocka_unit_test(welchs_interval_is_that_of_the_tables),
        cmocka_unit_test(a_verdict_needs_the_whole_interval),
        cmocka_unit_test(equal_programs_are_the_same_and_the_intervals_hold_together),
        cmocka_unit_test(drift_and_outliers_raise_no_alarm),
        cmocka_unit_test(a_slowdown_is_caught_through_drift_and_outliers),
        cmocka_unit_test(a_slowdown_that_does_not_recur_is_no_alarm),
        cmocka_unit_test(heavy_noise_is_called_so),
        cmocka_unit_test(a_step_lasts_and_stands_clear_of_the_noise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
