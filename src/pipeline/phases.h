/* The phases of a run, and their times. */
#ifndef GLCP_PIPELINE_PHASES_H
#define GLCP_PIPELINE_PHASES_H

#include "base/context.h"

// clang-format off
#define EACH_LCP_PHASE(PHASE) \
    PHASE(PHASE_READ, read, "reading") \
    PHASE(PHASE_REDUCE, reduce, "step 1") \
    PHASE(PHASE_INDEX, index, "index") \
    PHASE(PHASE_LCP, lcp, "step 2") \
    PHASE(PHASE_EXPAND, expand, "step 3") \
    PHASE(PHASE_VERIFY, verify, "verifying") \
    PHASE(PHASE_WRITE, write, "writing")
#define EACH_MATCH_PHASE(PHASE) \
    PHASE(PHASE_TABLES, tables, "tables for matching") \
    PHASE(PHASE_MATCH, match, "matching")
#define EACH_PHASE(PHASE) EACH_LCP_PHASE(PHASE) EACH_MATCH_PHASE(PHASE)
// clang-format on

#define PHASE_CONSTANT(constant, key, title) constant,
enum phase { EACH_PHASE(PHASE_CONSTANT) PHASES };

struct phase_names {
    const char *key; /* as in lcp_s */
    const char *title;
};
extern const struct phase_names phase_names[PHASES];

struct phase_times {
    double wall[PHASES];
    double cpu[PHASES]; /* of all the process's threads */
};

struct stopwatch {
    struct phase_times *times;
    double wall, cpu; /* when the phase in hand began */
};

struct stopwatch stopwatch_start(struct phase_times *times);

/* Adds the time since the start or the last lap to a phase. */
void lap(struct stopwatch *watch, enum phase phase);

/* A lap calls the function of this name and its phase's key, and a start calls that of "nothing".
 * They do nothing, but a profiler can cut its counts at them. */
#define PHASE_MARK "end_of_phase_"

#endif
