#include "bench/track/duel.h"

#include "base/cpu.h"
#include "bench/process/cpus.h"
#include "pipeline/phases.h"

#include <math.h>

enum { IDLE_TRIES = 4, MAX_MEASURES = PHASES + 3 };

uint32_t duel_lanes(void)
{
    const uint32_t most = MAX_LAUNCHERS / SIDES;
    return started_cpu_count() < most ? started_cpu_count() : most;
}

static struct trial trial_of(const struct arena *arena, const struct trial *model, enum side side,
                             uint32_t place)
{
    struct trial trial = *model;
    trial.binary = arena->binaries[side];
    trial.place = &arena->places[place];
    return trial;
}

json_t *run_alone(struct arena *arena, const struct trial *trial, enum side side)
{
    const struct trial own = trial_of(arena, trial, side, 0);
    json_t *record = NULL;
    return measure_together(arena->ctx, &own, 1, true, &record) ? record : NULL;
}

static bool was_idle(const json_t *record)
{
    return !(number_at(record, "idle_s") < 0.001 + 0.01 * number_at(record, "cpu_s"));
}

/* A cold cache or a hypervisor can hold up one run; a program that waits does so in each. */
bool can_share_cpu(struct arena *arena, const struct trial *trial, json_t *const *firsts)
{
    for (enum side side = BASE; side < SIDES; side++) {
        const json_t *record = firsts[side];
        if (trial->planned->threads > 1 || json_object_get(record, "lcp_cpu_s") == NULL)
            return false;
        for (uint32_t tries = 1; tries < IDLE_TRIES && record != NULL && was_idle(record); tries++)
            record = run_alone(arena, trial, side);
        if (was_idle(record))
            return false;
    }
    return true;
}

static double value_of(const json_t *record, const char *column, bool by_cpu)
{
    const size_t length = strlen(column);
    if (same_text(column, THREADS_COLUMN))
        return wall_per_cpu(number_at(record, "wall_s"), number_at(record, "cpu_s"));
    if (!by_cpu || !same_text(column + length - 2, "_s"))
        return number_at(record, column);
    return number_at(record, same_text(column, "wall_s")
                                 ? "cpu_s"
                                 : pool_text("%.*s_cpu_s", (int)(length - 2), column));
}

/* What the run would have taken alone. Idle time that both runs have is the machine's: a hypervisor
 * took the CPU, or the kernel does not tell how long they queued for it. */
static double time_with_waiting(const json_t *record, const json_t *partner, bool shared)
{
    if (!shared)
        return number_at(record, "wall_s");
    return number_at(record, "cpu_s") +
           fmax(number_at(record, "idle_s") - number_at(partner, "idle_s"), 0);
}

/* Runs 2k and 2k + 1 are a pair, and `sides` gets their order. */
static bool run_pairs(struct arena *arena, const struct trial *model, bool share, uint32_t runs,
                      enum side *sides, json_t **records)
{
    struct trial trials[MAX_LAUNCHERS];
    for (uint32_t i = 0; i < runs; i++) {
        sides[i] = (enum side)(i % 2 == 0 ? random_below(&arena->random, SIDES) : !sides[i - 1]);
        trials[i] = trial_of(arena, model, sides[i], i);
        trials[i].cpu = share ? 1 + i / 2 : 0;
    }
    if (share)
        return measure_together(arena->ctx, trials, runs, false, records);
    for (uint32_t i = 0; i < runs; i++)
        if (!measure_together(arena->ctx, &trials[i], 1, false, &records[i]))
            return false;
    return true;
}

bool take_pairs(struct arena *arena, const struct trial *trial, struct timing *timing,
                struct failed_run *failed)
{
    const double start = clock_seconds();
    const uint32_t runs = SIDES * (timing->shares_cpu ? duel_lanes() : 1);
    enum side sides[MAX_LAUNCHERS];
    json_t *records[MAX_LAUNCHERS];
    double values[MAX_LAUNCHERS][MAX_MEASURES];
    double wholes[MAX_LAUNCHERS];
    struct pool_block *const mark = pool_mark();
    if (!run_pairs(arena, trial, timing->shares_cpu, runs, sides, records))
        return false;
    for (uint32_t i = 0; i < runs; i++) {
        if (!has_status(records[i], "ok")) {
            *failed = (struct failed_run){sides[i], records[i]};
            return true;
        }
        for (size_t k = 0; k < timing->count; k++)
            values[i][k] = value_of(records[i], timing->measures[k].column, timing->shares_cpu);
        wholes[i] = time_with_waiting(records[i], records[i ^ 1], timing->shares_cpu);
        if (sides[i] == BASE && trial->planned->threads > 1) {
            timing->base_cpu_s += number_at(records[i], "cpu_s");
            timing->base_wall_s += number_at(records[i], "wall_s");
        }
    }
    pool_release(mark);
    for (uint32_t i = 0; i < runs; i++) {
        for (size_t k = 0; k < timing->count; k++)
            sample_add(&timing->measures[k].values[sides[i]], values[i][k]);
        sample_add(&timing->mean.values[sides[i]], wholes[i]);
    }
    timing->spent += clock_seconds() - start;
    return true;
}
