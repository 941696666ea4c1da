/* For scripts/calibrate, which puts PLANT(FAULT) at the top of a function in a copy of the source.
 * The fault then happens whichever way that function returns. */
#ifndef GLCP_TESTS_PLANT_H
#define GLCP_TESTS_PLANT_H

#include "base/cpu.h"

#include <sys/random.h>
#include <unistd.h>

static inline void compute_until(double end)
{
    while (cpu_seconds() < end)
        continue;
}

/* The function takes 12% more time. */
static inline void slow(const double *start)
{
    compute_until(*start + 1.12 * (cpu_seconds() - *start));
}

/* In one call of six it takes three times as long, which is a third more on average. */
static inline double stall_seconds(double start)
{
    uint32_t lot = 1;
    return getentropy(&lot, sizeof lot) == 0 && lot % 6 == 0 ? 2 * (cpu_seconds() - start) : 0;
}

static inline void burn(const double *start)
{
    compute_until(cpu_seconds() + stall_seconds(*start));
}

static inline void doze(const double *start)
{
    const double seconds = stall_seconds(*start);
    if (seconds > 0)
        usleep((useconds_t)(1e6 * seconds));
}

#define PLANT(fault) const double plant_start __attribute__((cleanup(fault))) = cpu_seconds()

#endif
