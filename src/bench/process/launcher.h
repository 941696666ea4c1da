/* Runs programs under limits of time and memory, with no shell between.
 *
 * They are forked by a launcher process, for two reasons. A child's peak memory counts what its
 * parent held, and the launcher stays small. And the launcher outlives a glcp that is killed, just
 * long enough to end the program's process group. */
#ifndef GLCP_BENCH_PROCESS_LAUNCHER_H
#define GLCP_BENCH_PROCESS_LAUNCHER_H

#include "bench/text/strings.h"

/* 0 is no limit. */
struct limits {
    double seconds;
    uint64_t bytes; /* resident in the whole process group */
};

struct job {
    struct strings words;
    const char *folder; /* to run in; NULL for the current one */
    const char *output; /* a file for standard output; NULL to have its end in the ending */
    struct limits limits;
    bool is_timed; /* look at its memory seldom, so as not to disturb it */
};

enum ending_kind { ENDED_BY_EXIT, ENDED_BY_SIGNAL, ENDED_BY_TIME, ENDED_BY_MEMORY };

struct ending {
    enum ending_kind kind;
    int code; /* the exit status or the signal */
    uint64_t peak_rss_bytes;
    const char *out, *err; /* the last 32 KiB or more of each */
};

/* Call it once, before the program grows or opens anything. */
bool launcher_start(struct context *ctx);

/* Fails only if the launcher does. A program that cannot be started exits with status 127. */
bool launch(struct context *ctx, const struct job *job, struct ending *ending);

static inline bool ended_well(const struct ending *ending)
{
    return ending->kind == ENDED_BY_EXIT && ending->code == 0;
}

/* Its last words say that the disk is full. */
bool ended_for_disk(const struct ending *ending);

/* The exit status or signal, and the last line of standard error with its paths cut to names. */
const char *ending_text(const struct ending *ending);

/* The standard output of a tool, without its final newline; NULL, with an error, if it fails. */
const char *ask_tool(struct context *ctx, const char *folder, const struct strings *words);

#endif
