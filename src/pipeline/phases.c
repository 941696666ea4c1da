#include "pipeline/phases.h"

#include "base/cpu.h"

#define NAMES_OF(constant, key, title) {#key, title},
const struct phase_names phase_names[PHASES] = {EACH_PHASE(NAMES_OF)};

/* The operand keeps the compiler from merging the functions into one. */
#define DEFINE_MARK(constant, key, title)                                                          \
    static __attribute__((noinline)) void end_of_phase_##key(void)                                 \
    {                                                                                              \
        __asm__ volatile("" : : "r"(constant));                                                    \
    }
EACH_PHASE(DEFINE_MARK)
DEFINE_MARK(PHASES, nothing, "")

#define MARK_OF(constant, key, title) end_of_phase_##key,
static void (*const marks[PHASES])(void) = {EACH_PHASE(MARK_OF)};

struct stopwatch stopwatch_start(struct phase_times *times)
{
    end_of_phase_nothing();
    return (struct stopwatch){times, clock_seconds(), cpu_seconds()};
}

void lap(struct stopwatch *watch, enum phase phase)
{
    marks[phase]();
    const struct stopwatch now = {watch->times, clock_seconds(), cpu_seconds()};
    watch->times->wall[phase] += now.wall - watch->wall;
    watch->times->cpu[phase] += now.cpu - watch->cpu;
    *watch = now;
}
