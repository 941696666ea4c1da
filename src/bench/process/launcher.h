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
    struct strings settings; /* NAME=VALUE, for its environment */
    const char *folder;      /* to run in; NULL for the current one */
    const char *output;      /* a file for standard output; NULL to have its end in the ending */
    struct limits limits;
    uint32_t cpu;  /* from 1, of those that glcp may use, to keep it there; 0 for any */
    bool is_timed; /* look at its memory seldom, so as not to disturb it */
};

enum ending_kind {
    ENDED_BY_EXIT,
    ENDED_BY_SIGNAL,
    ENDED_BY_EXIT_OR_SIGNAL, /* see take_shell_status */
    ENDED_BY_TIME,
    ENDED_BY_MEMORY
};

struct ending {
    enum ending_kind kind;
    int code; /* the exit status or the signal */
    uint64_t peak_rss_bytes;
    double wall_s, cpu_s;
    double queued_s;       /* spent waiting for a CPU; 0 where the kernel does not tell */
    const char *out, *err; /* the last 32 KiB or more of each */
};

enum { MAX_LAUNCHERS = 8 };

/* Call it once, before the program grows or opens anything, with the most jobs that are to run at
 * a time. From then on Ctrl-C, SIGTERM and SIGHUP end the jobs and make launching fail with
 * GLCP_CANCELLED, so that the command can tidy up. A second such signal ends glcp at once. */
bool launchers_start(struct context *ctx, uint32_t count);

/* The signal that did so; 0 if none has come. */
int interrupting_signal(void);

/* Fails only if the launcher does. A program that cannot be started exits with status 127. */
bool launch(struct context *ctx, const struct job *job, struct ending *ending);
bool launch_together(struct context *ctx, const struct job *jobs, uint32_t count,
                     struct ending *endings);

static inline bool ended_well(const struct ending *ending)
{
    return ending->kind == ENDED_BY_EXIT && ending->code == 0;
}

/* Sets the kind and code from a status as shells and hyperfine give it. Signal N is 128 + N there,
 * which a program may exit with as well. */
void take_shell_status(struct ending *ending, int status);

/* Its last words say that the disk is full. */
bool ended_for_disk(const struct ending *ending);

/* The exit status or signal, and the last line of standard error with its paths cut to names. */
const char *ending_text(const struct ending *ending);

/* The standard output of a tool, without its final newline; NULL, with an error, if it fails. */
const char *ask_job(struct context *ctx, const struct job *job);
const char *ask_tool(struct context *ctx, const char *folder, const struct strings *words);

#endif
