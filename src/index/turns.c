#include "index/turns.h"

#include "base/threads.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

struct turns {
    struct turn_work work;
    struct worker *workers;

    pthread_mutex_t fetching;
    uint64_t batches;
    bool has_ended;

    pthread_mutex_t waiting;
    pthread_cond_t turn_passed;
    _Atomic uint64_t turn;
    _Atomic(const struct context *) failure; /* of the first batch that had one */
};

bool has_turn(const struct worker *worker)
{
    return worker->turns->turn == worker->number;
}

/* Only the calling thread can learn that the work is to stop, so it keeps asking while it waits. */
static struct timespec next_question(void)
{
    enum { PATIENCE_NS = 20000000, SECOND_NS = 1000000000 };
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (struct timespec){.tv_sec = now.tv_sec + (now.tv_nsec + PATIENCE_NS) / SECOND_NS,
                             .tv_nsec = (now.tv_nsec + PATIENCE_NS) % SECOND_NS};
}

bool await_turn(struct worker *worker)
{
    struct turns *const turns = worker->turns;
    while (!has_turn(worker)) {
        const struct timespec until = next_question();
        pthread_mutex_lock(&turns->waiting);
        if (!has_turn(worker))
            pthread_cond_timedwait(&turns->turn_passed, &turns->waiting, &until);
        pthread_mutex_unlock(&turns->waiting);
        is_wanted(&worker->ctx);
    }
    return turns->failure == NULL;
}

static void end_turn(struct worker *worker)
{
    struct turns *const turns = worker->turns;
    if (await_turn(worker) && worker->ctx.status != GLCP_OK)
        turns->failure = &worker->ctx;
    pthread_mutex_lock(&turns->waiting);
    turns->turn++;
    pthread_cond_broadcast(&turns->turn_passed);
    pthread_mutex_unlock(&turns->waiting);
}

static bool fetch_batch(struct worker *worker)
{
    struct turns *const turns = worker->turns;
    for (struct timespec until = next_question();
         pthread_mutex_timedlock(&turns->fetching, &until) != 0; until = next_question())
        is_wanted(&worker->ctx);
    const bool has_batch = !turns->has_ended && turns->failure == NULL;
    worker->number = turns->batches;
    if (has_batch) {
        turns->batches++;
        turns->has_ended = !turns->work.fetch(turns->work.user, worker);
    }
    pthread_mutex_unlock(&turns->fetching);
    return has_batch;
}

static void take_part(void *job, uint32_t member, uint32_t size)
{
    (void)size;
    struct turns *const turns = job;
    struct worker *const worker = &turns->workers[member];
    while (fetch_batch(worker)) {
        worker->batch.count = 0;
        turns->work.match(turns->work.user, worker);
        end_turn(worker);
    }
    await_turn(worker);
}

static struct context worker_context(const struct context *ctx, uint32_t members)
{
    struct context own = context_default();
    own.vector = ctx->vector;
    own.progress = ctx->progress;
    own.progress_user = ctx->progress_user;
    if (ctx->memory_limit > 0)
        own.memory_limit = max_u64((ctx->memory_limit - (uint64_t)ctx->live_bytes) / members, 1);
    return own;
}

bool take_turns(struct context *ctx, struct turn_work work, struct match_stats *stats,
                uint32_t *seen)
{
    const uint32_t members = work.most_members;
    struct turns turns = {work, .fetching = PTHREAD_MUTEX_INITIALIZER,
                          .waiting = PTHREAD_MUTEX_INITIALIZER,
                          .turn_passed = PTHREAD_COND_INITIALIZER};
    if (!ALLOCATE(ctx, turns.workers, members))
        return false;
    for (uint32_t i = 0; i < members; i++)
        turns.workers[i] = (struct worker){worker_context(ctx, members), &turns, .member = i};
    struct stopwatch watch = stopwatch_start(&stats->pipeline.times);
    stats->match_threads = team_run(ctx, members, take_part, &turns);
    lap(&watch, PHASE_MATCH);
    const struct context *const failure = turns.failure;
    if (failure != NULL) {
        clear_error(ctx);
        set_error(ctx, failure->status, "%s", failure->message);
        ctx->system_error = failure->system_error;
    }
    int64_t peak = ctx->live_bytes;
    *seen = 0;
    for (struct worker *worker = turns.workers; worker < turns.workers + members; worker++) {
        peak += worker->ctx.peak_bytes;
        *seen |= worker->batch.seen;
        add_match_stats(stats, &worker->batch.stats);
        batch_free(&worker->ctx, &worker->batch);
        if (work.close != NULL)
            work.close(work.user, worker);
        ctx->live_bytes += worker->ctx.live_bytes;
    }
    ctx->peak_bytes = peak > ctx->peak_bytes ? peak : ctx->peak_bytes;
    release(ctx, turns.workers);
    return ctx->status == GLCP_OK;
}
