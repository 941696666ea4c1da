#include "lcp/packed/sweep.h"

#include "base/threads.h"

bool bucket_reserve(struct context *ctx, struct bucket *bucket, size_t more)
{
    const size_t size = bucket_size(bucket);
    if (!RESERVE(ctx, bucket->items, size + more))
        return false;
    bucket->next = bucket->items + size;
    bucket->end = bucket->items + block_size(bucket->items) / sizeof *bucket->items;
    return true;
}

void bucket_free(struct context *ctx, struct bucket *bucket)
{
    release(ctx, bucket->items);
    *bucket = (struct bucket){0};
}

bool share_reserve(struct share *share, struct bucket *bucket, size_t more)
{
    if (share->failed)
        return false;
    pthread_mutex_lock(&share->sweep->memory_lock);
    share->failed = !bucket_reserve(share->sweep->task->ctx, bucket, more);
    pthread_mutex_unlock(&share->sweep->memory_lock);
    return !share->failed;
}

bool sweep_start(const struct lcp_task *task, void *layout, position sources,
                 const position *borders, uint32_t count, struct sweep *sweep)
{
    *sweep = (struct sweep){
        .task = task, .layout = layout, .last_size = 1, .memory_lock = PTHREAD_MUTEX_INITIALIZER};
    if (!ALLOCATE(task->ctx, sweep->shares, team_limit(task->ctx)) ||
        !bucket_reserve(task->ctx, &sweep->level, (size_t)sources + count))
        return false;
    for (uint32_t s = 0; s < team_limit(task->ctx); s++)
        sweep->shares[s].sweep = sweep;
    for (position at = 1; at < sources; at++)
        *sweep->level.next++ = at;
    for (uint32_t c = 0; c < count; c++)
        if (borders[c] > 0)
            *sweep->level.next++ = borders[c];
    return true;
}

void sweep_free_buckets(struct sweep *sweep)
{
    struct context *const ctx = sweep->task->ctx;
    for (uint32_t s = 0; s < block_size(sweep->shares) / sizeof *sweep->shares; s++)
        for (uint32_t b = 0; b < MAX_BUCKETS; b++)
            bucket_free(ctx, &sweep->shares[s].buckets[b]);
}

void sweep_free(struct sweep *sweep)
{
    sweep_free_buckets(sweep);
    RELEASE(sweep->task->ctx, sweep->shares);
    bucket_free(sweep->task->ctx, &sweep->level);
}

void sweep_cut(struct sweep *sweep, size_t size)
{
    const uint32_t count = (uint32_t)min_u64(size / SMALLEST_SHARE, team_limit(sweep->task->ctx));
    sweep->share_count = max_u32(count, 1);
    sweep->shares[0].begin = 0;
    for (uint32_t s = 1; s < count; s++)
        sweep->shares[s - 1].end = sweep->shares[s].begin = size * s / count;
    sweep->shares[sweep->share_count - 1].end = size;
}

void sweep_cut_level(struct sweep *sweep,
                     bool (*inseparable)(const void *layout, position left, position right))
{
    const position *const level = sweep->level.items;
    const size_t size = bucket_size(&sweep->level);
    sweep_cut(sweep, size);
    for (uint32_t s = 1; s < sweep->share_count; s++) {
        size_t cut = max_u64(sweep->shares[s].begin, sweep->shares[s - 1].begin);
        while (cut < size && inseparable(sweep->layout, level[cut - 1], level[cut]))
            cut++;
        sweep->shares[s - 1].end = sweep->shares[s].begin = cut;
    }
}

struct round {
    struct share *shares;
    share_function *work;
    double start, first_time;
};

static void run_share(void *job, struct piece piece)
{
    struct round *const round = job;
    round->work(&round->shares[piece.begin]);
    if (piece.begin == 0)
        round->first_time = clock_seconds() - round->start;
}

/* With the cores busy, a thread may wait a whole time slice for another, at each of thousands of
 * levels. After such a wait one thread does all shares for a few times as long. */
static void run_in_parallel(struct sweep *sweep, share_function *work)
{
    const double start = clock_seconds();
    if (start < sweep->alone_until) {
        for (uint32_t s = 0; s < sweep->share_count; s++)
            work(&sweep->shares[s]);
        return;
    }
    struct round round = {sweep->shares, work, start, 0};
    team_for(sweep->task->ctx, sweep->share_count, 1, run_share, &round);
    const double end = clock_seconds();
    const double wait = end - start - round.first_time * sweep->share_count;
    if (wait > 500e-6)
        sweep->alone_until = end + 8 * wait;
}

bool sweep_run_shares(struct sweep *sweep, share_function *work, size_t *settled)
{
    if (!sweep_begin_level(sweep))
        return false;
    if (sweep->share_count == 1)
        work(&sweep->shares[0]);
    else
        run_in_parallel(sweep, work);
    struct counters *const counters = sweep->task->counters;
    *settled = 0;
    for (uint32_t s = 0; s < sweep->share_count; s++) {
        if (sweep->shares[s].failed)
            return false;
        *settled += sweep->shares[s].settled;
        counters->forward_steps += sweep->shares[s].forward_steps;
    }
    counters->stabs += *settled;
    return report_progress(sweep->task->ctx, "lcp", counters->stabs, sweep->task->sink->nodes);
}

static bool stream_values(const struct sweep *sweep)
{
    if (sweep->backlog != NULL) {
        sweep_note_values(sweep);
        return true;
    }
    for (uint32_t s = 0; s < sweep->share_count; s++) {
        const position *const settled = sweep->level.items + sweep->shares[s].begin;
        for (size_t i = 0; i < sweep->shares[s].settled; i++)
            if (!sink_put(sweep->task->sink, settled[i], sweep->value))
                return false;
    }
    return true;
}

static bool move_to_level(struct sweep *sweep, struct bucket *bucket)
{
    struct bucket *const level = &sweep->level;
    const size_t size = bucket_size(bucket);
    if (size == 0)
        return true;
    if (size > (size_t)(level->end - level->next) && !bucket_reserve(sweep->task->ctx, level, size))
        return false;
    memcpy(level->next, bucket->items, size * sizeof *bucket->items);
    level->next += size;
    bucket->next = bucket->items;
    return true;
}

/* Only filled buckets are looked at: there can be as many levels as nodes. */
static bool gather_buckets(struct sweep *sweep)
{
    sweep->level.next = sweep->level.items;
    for (uint32_t word = 0; word < MAX_BUCKETS / 64; word++) {
        uint64_t filled = 0;
        for (uint32_t s = 0; s < sweep->share_count; s++) {
            filled |= sweep->shares[s].filled[word];
            sweep->shares[s].filled[word] = 0;
        }
        for (; filled != 0; filled &= filled - 1)
            for (uint32_t s = 0; s < sweep->share_count; s++)
                if (!move_to_level(sweep,
                                   &sweep->shares[s].buckets[64 * word + lowest_one(filled)]))
                    return false;
    }
    return true;
}

bool sweep_level(struct sweep *sweep, share_function *work)
{
    const bool ok = sweep_run_shares(sweep, work, &sweep->last_size) &&
                    (sweep->array.cells != NULL || stream_values(sweep)) && gather_buckets(sweep);
    sweep->value++;
    return ok;
}
