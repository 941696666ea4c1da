#include "library/progress.h"

#include <string.h>
#include <time.h>

enum { INTERVAL_MS = 50 };

/* The coarse clock takes a few nanoseconds, which a loop over many tiny levels can afford. */
static int64_t milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static bool tell_caller(void *user, const char *phase, uint64_t done, uint64_t total)
{
    struct progress *const progress = user;
    if (progress->is_cancelled || !pthread_equal(pthread_self(), progress->caller))
        return !progress->is_cancelled;
    const bool is_new =
        phase != NULL && phase != progress->phase && strcmp(phase, progress->phase) != 0;
    if (phase != NULL) {
        progress->phase = phase;
        progress->done = done;
        progress->total = total;
    }
    if (!is_new && milliseconds() < progress->next_call_ms)
        return true;
    if (progress->callback(progress->user, progress->phase, progress->done, progress->total) != 0)
        progress->is_cancelled = true;
    progress->next_call_ms = milliseconds() + INTERVAL_MS;
    return !progress->is_cancelled;
}

void progress_begin(struct progress *progress, struct context *ctx)
{
    if (progress->callback == NULL)
        return;
    *progress = (struct progress){progress->callback, progress->user, pthread_self(),
                                  .phase = "start", .next_call_ms = milliseconds() + INTERVAL_MS};
    ctx->progress = tell_caller;
    ctx->progress_user = progress;
}
