/* What one call into the library carries along: its settings, its memory account and its error.
 *
 * A function that can fail takes a context and returns false or NULL, having left the status and
 * the message here. What it was to fill in is then still safe to free. */
#ifndef GLCP_BASE_CONTEXT_H
#define GLCP_BASE_CONTEXT_H

#include "glcp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

enum { MESSAGE_SIZE = 1024, MAX_THREADS = 256 };

/* `total` is 0 where it is not known. A NULL phase tells nothing, and only asks. The answer is
 * whether the work may go on; once it is no, it stays so. Any thread may ask. */
typedef bool progress_function(void *user, const char *phase, uint64_t done, uint64_t total);

/* What the program puts before a warning. */
#define WARNING_PREFIX "glcp: warning: "

/* `text` is one line, without its end. */
typedef void warning_function(void *user, const char *text);

/* What base/threads.h keeps. */
struct team {
    bool in_step;
    bool barred;       /* the step in hand is too small to gain from threads */
    uint32_t largest;  /* of the teams that the step has had */
    struct crew *crew; /* NULL while no thread runs */
};

struct context {
    uint32_t threads; /* the most that may be used; nothing below the caller changes it */
    struct team team;
    uint64_t threads_from; /* the nodes and edges from which an input gets more than one */
    bool vector;           /* run the vector kernels; only ever true on a CPU that has them */
    bool wide;             /* use 64-bit node numbers, where there are any, whatever the size */

    progress_function *progress;
    void *progress_user;
    warning_function *warn;
    void *warn_user;

    int64_t live_bytes; /* signed: a block may be freed under another context than made it */
    int64_t peak_bytes;
    int64_t padding_bytes;       /* with which the live blocks fill their last huge pages */
    uint64_t memory_limit;       /* 0 for none */
    uint64_t allocations;        /* made so far */
    uint64_t failing_allocation; /* the one that is refused, from 1, to test recovery; 0 for none */

    glcp_status status;
    int system_error; /* the errno behind the error, if there is one */
    char message[MESSAGE_SIZE];
};

/* One thread, the best kernels that the CPU has, no limits. */
struct context context_default(void);

/* The first error stands; later ones are its consequences. */
void set_error(struct context *ctx, glcp_status status, const char *format, ...) PRINTF_LIKE(3, 4);
void set_system_error(struct context *ctx, int number, const char *action, const char *path);
void clear_error(struct context *ctx);

/* Puts "PLACE: " before the message of the error that stands. */
void locate_error(struct context *ctx, const char *format, ...) PRINTF_LIKE(2, 3);

/* For `return fail(...)`. Macros, so that static analysis sees the false. */
#define fail(...) (set_error(__VA_ARGS__), false)
/* "PATH: cannot ACTION: reason", with the status that fits errno `number`. */
#define fail_system(ctx, number, action, path) (set_system_error(ctx, number, action, path), false)

static inline void give_warning(const struct context *ctx, const char *text)
{
    if (ctx->warn != NULL)
        ctx->warn(ctx->warn_user, text);
}

/* It leaves no error, so any member of a team may ask. */
static inline bool is_wanted(const struct context *ctx)
{
    return ctx->progress == NULL || ctx->progress(ctx->progress_user, NULL, 0, 0);
}

/* False, with GLCP_CANCELLED, if the work is to stop. Every later allocation and write then fails
 * too, so only a long loop that has neither needs to heed the answer. */
static inline bool report_progress(struct context *ctx, const char *phase, uint64_t done,
                                   uint64_t total)
{
    return ctx->progress == NULL || ctx->progress(ctx->progress_user, phase, done, total) ||
           fail(ctx, GLCP_CANCELLED, "the progress callback cancelled the call");
}

static inline bool may_go_on(struct context *ctx)
{
    return report_progress(ctx, NULL, 0, 0);
}

#endif
