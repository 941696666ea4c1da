/* How a pair of runs is taken.
 *
 * Noise on a shared machine comes and goes within milliseconds, so two runs back to back differ by
 * a tenth. Two that share one CPU at the same time meet the same noise, and their CPU times differ
 * by a third of that. Each CPU then takes a pair of its own. CPU time stands for wall time only in
 * a run that has one thread and never waits, so other cases run back to back, by the wall clock.
 * A run may still wait now and then, so the time that goes into the mean includes its sleep. */
#ifndef GLCP_BENCH_TRACK_DUEL_H
#define GLCP_BENCH_TRACK_DUEL_H

#include "base/random.h"
#include "bench/run/measure.h"
#include "bench/track/comparison.h"

struct arena {
    struct context *ctx;
    const char *binaries[SIDES];
    struct workplace places[MAX_LAUNCHERS];
    struct random random;
};

/* The pairs that run at once. */
uint32_t duel_lanes(void);

/* One run by itself, with its result file checked. NULL as in bench/run/measure.h. */
json_t *run_alone(struct arena *arena, const struct trial *trial, enum side side);

/* From each side's first run, and a few more where that one was idle. */
bool can_share_cpu(struct arena *arena, const struct trial *trial, json_t *const *firsts);

/* A run that failed; `record` is NULL if none did. */
struct failed_run {
    enum side side;
    const json_t *record;
};

/* Adds one or more pairs to the timing, unless a run fails. */
bool take_pairs(struct arena *arena, const struct trial *trial, struct timing *timing,
                struct failed_run *failed);

#endif
