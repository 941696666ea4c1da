/* The threads of a context. */
#ifndef GLCP_BASE_THREADS_H
#define GLCP_BASE_THREADS_H

#include "base/context.h"

/* OMP_NUM_THREADS, or else one per core that the process may use and its quota pays for, up to
 * the few that step 2 can keep busy. */
uint32_t default_threads(void);

/* Between these two, a step that is not `worthwhile` keeps to one thread. The end gives the most
 * threads that it used. */
void team_begin_step(struct context *ctx, bool worthwhile);
uint32_t team_end_step(struct context *ctx);

/* The most threads that the step in hand may use. */
static inline uint32_t team_limit(const struct context *ctx)
{
    return ctx->team.barred ? 1 : ctx->threads;
}

/* The threads to ask for in a parallel region: 1 unless it is `worthwhile`, and else the limit
 * or as many as the system allows, as OpenMP would end the process if it could not start one.
 * They are not started before that, because an idle thread spins, which slows the working one. */
uint32_t team_size(struct context *ctx, bool worthwhile);

/* Ends the threads that OpenMP keeps waiting: a child of fork would wait for them for ever. */
void team_dismiss(const struct context *ctx);

#endif
