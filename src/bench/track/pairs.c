#include "bench/track/pairs.h"

#include "base/random.h"

#include <math.h>

struct batch {
    struct timing *timings;
    uint32_t *indexes; /* of the cases in it */
    size_t count;
};

static bool time_pair(struct timing *timing, size_t index, const struct timer *timer,
                      struct random *random)
{
    const uint32_t first = random_below(random, SIDES);
    for (uint32_t i = 0; i < SIDES && timing->wanted; i++) {
        const enum side side = (enum side)(first ^ i);
        double seconds = NAN;
        if (!timer->time(timer->user, index, side, &seconds))
            return false;
        timing->wanted = !isnan(seconds);
        sample_add(&timing->seconds[side], seconds);
    }
    return true;
}

static bool run_batch(const struct batch *batch, size_t pairs, const struct timer *timer,
                      struct random *random)
{
    if (timer->announce != NULL && batch->count > 0)
        timer->announce(timer->user, batch->count * pairs * SIDES);
    for (size_t round = 0; round < pairs; round++) {
        random_shuffle(random, batch->indexes, (uint32_t)batch->count);
        for (size_t i = 0; i < batch->count; i++)
            if (!time_pair(&batch->timings[batch->indexes[i]], batch->indexes[i], timer, random))
                return false;
    }
    return true;
}

static void judge_batch(const struct batch *batch, double risk, double threshold)
{
    for (size_t i = 0; i < batch->count; i++) {
        struct timing *const timing = &batch->timings[batch->indexes[i]];
        if (timing->wanted) {
            timing->ratio = paired_ratio(&timing->seconds[BASE], &timing->seconds[HEAD], risk);
            timing->pace = judge_ratio(timing->ratio, threshold);
        }
    }
}

bool time_pairs(struct timing *timings, size_t count, const struct tolerances *tolerances,
                const struct timer *timer, uint64_t seed)
{
    struct batch all = {.timings = timings};
    for (uint32_t i = 0; i < count; i++)
        if (timings[i].wanted)
            *PUSH(all.indexes, all.count) = i;
    const double risk = risk_per_case(tolerances, all.count);
    const size_t needed = pairs_needed(risk);
    const size_t pairs = tolerances->pairs > needed ? tolerances->pairs : needed;
    struct random random = random_seeded(seed);
    if (!run_batch(&all, pairs, timer, &random))
        return false;
    judge_batch(&all, risk, tolerances->time);

    /* The times that made a case a suspect were picked for being high, so they are not reused. */
    struct batch suspects = {.timings = timings};
    for (uint32_t i = 0; i < count; i++) {
        if (timings[i].wanted && timings[i].ratio.value > 1 + tolerances->time) {
            timings[i] = (struct timing){.wanted = true, .remeasured = true};
            *PUSH(suspects.indexes, suspects.count) = i;
        }
    }
    if (!run_batch(&suspects, 2 * pairs, timer, &random))
        return false;
    judge_batch(&suspects, risk, tolerances->time);
    return true;
}
