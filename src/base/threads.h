/* The team of a context: the calling thread, which is member 0, and POSIX threads of its own.
 *
 * They start when there is work for them, and end with the step or, outside a step, with the work.
 * A thread that cannot start makes the team smaller. Members share the context, which has no lock:
 * they may read it, but only one at a time may allocate or set an error. Work that a member hands
 * to the team is done by that member alone. */
#ifndef GLCP_BASE_THREADS_H
#define GLCP_BASE_THREADS_H

#include "base/context.h"

/* OMP_NUM_THREADS, or else one per core that the process may use and its quota pays for, up to
 * the few that step 2 can keep busy. */
uint32_t default_threads(void);

/* Between these two the threads are kept, or a step that is not `worthwhile` has none. The end
 * gives the most members that shared a piece of work. Steps do not nest. */
void team_begin_step(struct context *ctx, bool worthwhile);
uint32_t team_end_step(struct context *ctx);

/* The most members that the step in hand may have. */
static inline uint32_t team_limit(const struct context *ctx)
{
    return ctx->team.barred ? 1 : ctx->threads;
}

/* Calls `work` once on each of up to `most` members, which run at the same time and so may wait
 * for each other. Gives their number, which is `size`. */
typedef void member_function(void *job, uint32_t member, uint32_t size);
uint32_t team_run(struct context *ctx, uint32_t most, member_function *work, void *job);

/* Cuts [0, count) at each multiple of `grain`, and calls `work` once for each piece. A member takes
 * a stretch of neighbouring pieces and then helps the others, so one that is late holds up none. */
struct piece {
    uint64_t begin, end;
    uint32_t member; /* less than team_limit, and than the number of pieces */
};
typedef void range_function(void *job, struct piece piece);
void team_for(struct context *ctx, uint64_t count, uint64_t grain, range_function *work, void *job);

/* One turn of a loop that waits for another member. `turns` starts at 0. */
void team_pause(uint32_t *turns);

/* Ends the threads now. */
void team_dismiss(struct context *ctx);

#endif
