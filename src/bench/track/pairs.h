/* Measuring two programs against each other in pairs, until each case is settled or time is up.
 *
 * The next pairs go to the open case that has had the least time, and more to one that stalls.
 *
 * A measure follows the typical pair, and is blind to a stall in a few of the runs. So the mean
 * time is judged too, of each case and of all together. It takes hundreds of pairs to rule out a
 * mean just past the threshold, which only all cases together have. One case is held to a wider
 * bound. */
#ifndef GLCP_BENCH_TRACK_PAIRS_H
#define GLCP_BENCH_TRACK_PAIRS_H

#include "bench/config/config.h"
#include "bench/statistics/ratio.h"

enum side { BASE, HEAD, SIDES };

/* A run's wall time over its CPU time, as the kernel measures them, kept between 1 / 1.2 and 1. On
 * a shared host a second thread may gain nothing for minutes, and then only this shows that it is
 * gone. Within the bounds, a head that just spins less is no different. */
#define THREADS_COLUMN "wall_per_cpu"
#define ENOUGH_CPUS 1.2

/* A figure that noise touches: the whole time, that of a phase, resident memory, or the above. */
struct measure {
    const char *column; /* its name in results.csv */
    const char *title;
    double threshold;
    struct sample values[SIDES];
    struct interval ratio; /* head over base */
    enum pace pace;
};

/* All zero is a case that is not timed. */
struct timing {
    struct measure *measures; /* the whole time first */
    size_t count;
    struct measure mean; /* of the whole time with its waiting; not judged without a title */
    double spent;        /* in seconds */
    bool shares_cpu;
    double base_cpu_s, base_wall_s; /* of all the base's runs, if it is given several threads */
};

/* When a measure is settled. */
enum goal {
    GOAL_SLOWDOWN, /* it is known to be slower, or not to be */
    GOAL_CHANGE,   /* it is known to be slower, faster or the same */
    GOAL_RATIO     /* its interval is no wider than the threshold on either side */
};

struct timer {
    /* Adds one or more pairs to each measure of the case, and their cost to `spent`. It may drop
     * the case by making its timing all zero. False stops everything. */
    bool (*take)(void *user, size_t index, struct timing *timing);
    void *user;
};

/* Takes `tolerances->budget` seconds at most, unless an open case lacks `tolerances->pairs`. */
bool time_pairs(struct timing *timings, size_t count, const struct tolerances *tolerances,
                enum goal goal, const struct timer *timer);

/* Bonferroni's correction: the risk that each of the cases' measures may take. */
double risk_per_measure(const struct timing *timings, size_t count, double confidence);

/* The mean over the pairs of all the cases that are not slower by themselves. */
struct measure overall_mean(const struct timing *timings, size_t count,
                            const struct tolerances *tolerances);

/* In a mean, a run counts as at most this many times its partner. */
double mean_cap(double threshold);

/* Whether a measure or the mean has it. */
bool has_pace(const struct timing *timing, enum pace pace);

static inline bool is_memory(const struct measure *measure)
{
    return same_text(measure->column, "peak_rss_bytes");
}

static inline bool is_threads(const struct measure *measure)
{
    return same_text(measure->column, THREADS_COLUMN);
}

static inline bool has_mean(const struct timing *timing)
{
    return timing->mean.title != NULL;
}

static inline size_t pairs_taken(const struct timing *timing)
{
    return timing->count > 0 ? timing->measures[0].values[BASE].count : 0;
}

#endif
