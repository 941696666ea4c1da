#include "bench/process/cpus.h"

#include <sched.h>

static cpu_set_t started;

static void note_cpus(void)
{
    sched_getaffinity(0, sizeof started, &started);
}

/* These run before the constructors of shared libraries. */
__attribute__((section(".preinit_array"), used)) static void (*const first_thing)(void) = note_cpus;

/* musl does not run them. */
__attribute__((constructor)) static void note_cpus_late(void)
{
    if (CPU_COUNT(&started) == 0)
        note_cpus();
}

uint32_t started_cpu_count(void)
{
    return CPU_COUNT(&started) > 0 ? (uint32_t)CPU_COUNT(&started) : 1;
}

void use_started_cpus(uint32_t only)
{
    cpu_set_t wanted = started;
    for (size_t cpu = 0, number = 0; only > 0 && cpu < CPU_SETSIZE; cpu++)
        if (CPU_ISSET(cpu, &started) && ++number != only)
            CPU_CLR(cpu, &wanted);
    if (CPU_COUNT(&wanted) > 0)
        sched_setaffinity(0, sizeof wanted, &wanted);
}
