#include "bench/track/pairs.h"

double risk_per_measure(const struct timing *timings, size_t count, double confidence)
{
    size_t measures = 0;
    for (size_t i = 0; i < count; i++)
        measures += timings[i].count;
    return (1 - confidence) / (double)(measures > 0 ? measures : 1);
}

static bool is_settled(const struct measure *measure, enum goal goal)
{
    const double bound = 1 + measure->threshold;
    if (goal == GOAL_RATIO)
        return measure->ratio.high <= measure->ratio.low * bound * bound;
    return measure->pace != PACE_NOISY &&
           (goal == GOAL_SLOWDOWN || measure->pace != PACE_NO_SLOWER);
}

/* True if all of its measures are settled. */
static bool judge(struct timing *timing, double risk, enum goal goal)
{
    bool settled = true;
    for (size_t i = 0; i < timing->count; i++) {
        struct measure *const measure = &timing->measures[i];
        measure->ratio = paired_ratio(&measure->values[BASE], &measure->values[HEAD], risk);
        measure->pace = judge_ratio(measure->ratio, measure->threshold);
        settled = settled && is_settled(measure, goal);
    }
    return settled;
}

/* How far a case has come. */
struct looks {
    size_t next; /* the pairs at which it is judged again */
    bool settled;
};

bool time_pairs(struct timing *timings, size_t count, const struct tolerances *tolerances,
                enum goal goal, const struct timer *timer)
{
    const double risk = risk_per_measure(timings, count, tolerances->confidence);
    struct looks *const looks = pool_take(count, sizeof *looks);
    for (double left = tolerances->budget;;) {
        const size_t most = left > 0 ? MAX_PAIRS : tolerances->pairs;
        size_t next = count;
        for (size_t i = 0; i < count; i++)
            if (timings[i].count > 0 && !looks[i].settled && pairs_taken(&timings[i]) < most &&
                (next == count || timings[i].spent < timings[next].spent))
                next = i;
        if (next == count)
            break;
        struct timing *const timing = &timings[next];
        const double before = timing->spent;
        if (!timer->take(timer->user, next, timing))
            return false;
        left -= timing->count > 0 ? timing->spent - before : 0;
        /* A look costs time in proportion to the pairs, so looks get rarer as those grow. */
        if (pairs_taken(timing) >= looks[next].next)
            looks[next] = (struct looks){pairs_taken(timing) * 17 / 16, judge(timing, risk, goal)};
    }
    for (size_t i = 0; i < count; i++)
        judge(&timings[i], risk, goal);
    return true;
}
