/* The caller's progress callback, behind the context's, which any thread may ask at any rate. */
#ifndef GLCP_LIBRARY_PROGRESS_H
#define GLCP_LIBRARY_PROGRESS_H

#include "base/context.h"

#include <pthread.h>

struct progress {
    glcp_progress callback; /* NULL for none */
    void *user;

    pthread_t caller;
    _Atomic bool is_cancelled;
    /* The rest is the calling thread's. */
    const char *phase;
    uint64_t done, total;
    int64_t next_call_ms;
};

/* For a call that begins on this thread. */
void progress_begin(struct progress *progress, struct context *ctx);

#endif
