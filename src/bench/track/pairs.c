#include "bench/track/pairs.h"

#include "bench/statistics/mean.h"

#include <math.h>

enum { FOLLOW_UP_PAIRS = 24, STALL_SHARES = 10 };

/* The slowdowns that fail the head. */
struct findings {
    bool in_a_case, in_overall_mean;
};

double risk_per_measure(const struct timing *timings, size_t count, double confidence)
{
    size_t measures = 0;
    size_t means = 0;
    for (size_t i = 0; i < count; i++) {
        measures += timings[i].count;
        means += has_mean(&timings[i]);
    }
    measures += means + (means > 1);
    return (1 - confidence) / (double)(measures > 0 ? measures : 1);
}

double mean_cap(double threshold)
{
    return fmax(3, 2 * (1 + threshold));
}

/* The share by which one case's mean is known not to have grown, once it is called no slower. */
static double mean_bound(double threshold)
{
    return threshold + 0.25;
}

bool has_pace(const struct timing *timing, enum pace pace)
{
    for (size_t i = 0; i < timing->count; i++)
        if (timing->measures[i].pace == pace)
            return true;
    return has_mean(timing) && timing->mean.pace == pace;
}

/* Any low end can raise a false alarm, so those share their risk. The high ends need not if all
 * they do is clear the head: that is wrong only if its slowest measure passes, which is one
 * interval. */
static struct risks risks_of(const struct timing *timings, size_t count, double confidence,
                             enum goal goal)
{
    const double shared = risk_per_measure(timings, count, confidence) / 2;
    return (struct risks){shared, goal == GOAL_SLOWDOWN ? 1 - confidence : shared};
}

static void judge_mean(struct measure *mean, struct risks risks)
{
    mean->ratio =
        mean_ratio(&mean->values[BASE], &mean->values[HEAD], mean_cap(mean->threshold), risks);
    const bool cleared = mean->ratio.value <= 1 + mean->threshold &&
                         mean->ratio.high <= 1 + mean_bound(mean->threshold);
    mean->pace = mean->ratio.low > 1 + mean->threshold ? PACE_SLOWER
                 : cleared                             ? PACE_NO_SLOWER
                                                       : PACE_NOISY;
}

struct measure overall_mean(const struct timing *timings, size_t count,
                            const struct tolerances *tolerances)
{
    struct measure all = {.threshold = tolerances->time};
    struct pool_block *const mark = pool_mark();
    for (size_t i = 0; i < count; i++) {
        if (!has_mean(&timings[i]) || has_pace(&timings[i], PACE_SLOWER))
            continue;
        for (enum side side = BASE; side < SIDES; side++)
            for (size_t k = 0; k < timings[i].mean.values[side].count; k++)
                sample_add(&all.values[side], timings[i].mean.values[side].values[k]);
    }
    judge_mean(&all, risks_of(timings, count, tolerances->confidence, GOAL_SLOWDOWN));
    pool_release(mark);
    return (struct measure){
        .column = "wall_s", .threshold = all.threshold, .ratio = all.ratio, .pace = all.pace};
}

static bool is_settled(const struct measure *measure, enum goal goal)
{
    const double bound = 1 + measure->threshold;
    if (goal == GOAL_RATIO)
        return measure->ratio.high <= measure->ratio.low * bound * bound;
    return measure->pace != PACE_NOISY &&
           (goal == GOAL_SLOWDOWN || measure->pace != PACE_NO_SLOWER);
}

static void judge(struct timing *timing, struct risks risks)
{
    for (size_t i = 0; i < timing->count; i++) {
        struct measure *const measure = &timing->measures[i];
        measure->ratio = paired_ratio(&measure->values[BASE], &measure->values[HEAD], risks);
        measure->pace = judge_ratio(measure->ratio, measure->threshold);
    }
    if (has_mean(timing))
        judge_mean(&timing->mean, risks);
}

static bool looks_slower(const struct measure *measure)
{
    return measure->pace == PACE_NOISY && !(measure->ratio.value <= 1 + measure->threshold);
}

/* Once the head has failed, it remains only to say where. A case that does not look slower then
 * gets few pairs, and among stalls none: they make a typical pair slow to be cleared. */
static bool is_open(const struct timing *timing, enum goal goal, struct findings found)
{
    const bool stalls =
        found.in_overall_mean || (has_mean(timing) && timing->mean.pace == PACE_SLOWER);
    bool unsettled =
        has_mean(timing) && timing->mean.pace == PACE_NOISY && !has_pace(timing, PACE_SLOWER);
    bool suspect = !stalls && unsettled && looks_slower(&timing->mean);
    for (size_t i = 0; i < timing->count; i++) {
        unsettled = unsettled || !is_settled(&timing->measures[i], goal);
        suspect = suspect || looks_slower(&timing->measures[i]);
    }
    const bool has_few = pairs_taken(timing) < FOLLOW_UP_PAIRS;
    if (stalls)
        return suspect && has_few;
    return unsettled && (!found.in_a_case || suspect || has_few);
}

/* To prove stalls in one case takes several times the pairs that clear a case. */
static double time_charged(const struct timing *timing)
{
    const struct measure *const mean = &timing->mean;
    const bool may_stall = has_mean(timing) && !has_pace(timing, PACE_SLOWER) &&
                           mean->ratio.value > 1 + 2 * mean->threshold;
    return timing->spent / (may_stall ? STALL_SHARES : 1);
}

/* The `least` pairs are owed even past the budget, so they come first. */
static bool comes_before(const struct timing *a, const struct timing *b, size_t least)
{
    if ((pairs_taken(a) < least) != (pairs_taken(b) < least))
        return pairs_taken(a) < least;
    return pairs_taken(a) < least ? a->spent < b->spent : time_charged(a) < time_charged(b);
}

/* A look costs time in proportion to the pairs, so looks get rarer as those grow. */
static bool is_time_to_look(size_t pairs, size_t *next_look)
{
    if (pairs < *next_look)
        return false;
    *next_look = pairs * 17 / 16;
    return true;
}

bool time_pairs(struct timing *timings, size_t count, const struct tolerances *tolerances,
                enum goal goal, const struct timer *timer)
{
    const struct risks risks = risks_of(timings, count, tolerances->confidence, goal);
    size_t *const next_looks = pool_take(count + 1, sizeof *next_looks); /* the last is for all */
    struct findings found = {0};
    for (size_t i = 0; i < count; i++)
        judge(&timings[i], risks);
    size_t turns = 0;
    for (double left = tolerances->budget;;) {
        const size_t most = left > 0 ? MAX_PAIRS : tolerances->pairs;
        size_t next = count;
        for (size_t i = 0; i < count; i++)
            if (is_open(&timings[i], goal, found) && pairs_taken(&timings[i]) < most &&
                (next == count || comes_before(&timings[i], &timings[next], tolerances->pairs)))
                next = i;
        if (next == count)
            break;
        struct timing *const timing = &timings[next];
        const double before = timing->spent;
        if (!timer->take(timer->user, next, timing))
            return false;
        left -= timing->count > 0 ? timing->spent - before : 0;
        if (is_time_to_look(pairs_taken(timing), &next_looks[next]))
            judge(timing, risks);
        found.in_a_case = false;
        for (size_t i = 0; goal == GOAL_SLOWDOWN && i < count; i++)
            found.in_a_case = found.in_a_case || has_pace(&timings[i], PACE_SLOWER);
        /* What ends the comparison early must still hold at its end. */
        if (is_time_to_look(++turns, &next_looks[count]) || found.in_overall_mean)
            found.in_overall_mean = overall_mean(timings, count, tolerances).pace == PACE_SLOWER;
    }
    for (size_t i = 0; i < count; i++)
        judge(&timings[i], risks);
    return true;
}
