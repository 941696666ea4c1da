/* For scripts/calibrate, which puts PLANT_SLOWDOWN at the top of a function in a copy of the
 * source. That function then takes 12% more time, whichever way it returns. */
#ifndef GLCP_TESTS_PLANT_H
#define GLCP_TESTS_PLANT_H

#include "base/cpu.h"

static inline void waste_time(const double *start)
{
    const double end = *start + 1.12 * (cpu_seconds() - *start);
    while (cpu_seconds() < end)
        continue;
}

#define PLANT_SLOWDOWN const double plant_start __attribute__((cleanup(waste_time))) = cpu_seconds()

#endif
