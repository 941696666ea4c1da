/* Timing two programs against each other, so that noise falls on both alike.
 *
 * A round takes one pair of times of each case, the cases and each pair's sides in random order. A
 * case that then looks slower is timed afresh, twice as often, and only those times decide. */
#ifndef GLCP_BENCH_PAIRS_H
#define GLCP_BENCH_PAIRS_H

#include "bench/config/config.h"
#include "bench/statistics/statistics.h"

enum side { BASE, HEAD, SIDES };

struct timing {
    struct sample seconds[SIDES];
    struct interval ratio; /* head over base */
    enum pace pace;
    bool wanted; /* set it to have the case timed; cleared if it drops out */
    bool remeasured;
};

struct timer {
    /* Gives NaN seconds to drop the case, and false to stop everything. */
    bool (*time)(void *user, size_t index, enum side side, double *seconds);
    /* Is told of each batch of this many runs, before it begins. May be NULL. */
    void (*announce)(void *user, size_t runs);
    void *user;
};

bool time_pairs(struct timing *timings, size_t count, const struct tolerances *tolerances,
                const struct timer *timer, uint64_t seed);

/* Bonferroni's correction: the risk that each of so many cases may take. */
static inline double risk_per_case(const struct tolerances *tolerances, size_t cases)
{
    return (1 - tolerances->confidence) / (double)(cases > 0 ? cases : 1);
}

#endif
