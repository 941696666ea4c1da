/* Linked into glcp by scripts/calibrate, to give it a regression of a known size.
 *
 * PLANT_TIME=0.2 makes the process spin at its exit for a fifth of the time that it has run.
 * PLANT_STEPS=N makes it take N steps of a loop there. */
#include <stdlib.h>
#include <time.h>

static double start;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double setting(const char *name)
{
    const char *const text = getenv(name);
    return text != NULL ? strtod(text, NULL) : 0;
}

__attribute__((constructor)) static void note_start(void)
{
    start = now();
}

__attribute__((destructor)) static void waste(void)
{
    const double end = start + (now() - start) * (1 + setting("PLANT_TIME"));
    while (now() < end)
        continue;
    for (long steps = (long)setting("PLANT_STEPS"); steps > 0; steps--)
        __asm__ volatile("");
}
