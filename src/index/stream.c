#include "index/stream.h"

#include "base/threads.h"

#include <pthread.h>
#include <stdatomic.h>

/* The most text that a thread holds before it waits for its turn. */
enum { MOST_HELD = 16 << 20 };

struct stream {
    const struct engine *engine;
    struct match_options options;
    const struct match_format *format;
    struct worker *workers;

    pthread_mutex_t reading; /* for the caller's context too */
    struct query_file *file;
    uint64_t batches;
    bool has_ended;

    pthread_mutex_t waiting;
    pthread_cond_t turn_passed;
    _Atomic uint64_t turn; /* the batch that may be written; its thread owns `out` */
    struct output *out;
    _Atomic(const struct context *) failure; /* of the first batch that had one */
};

struct worker {
    _Alignas(CACHE_LINE) struct context ctx;
    struct stream *stream;
    uint64_t number; /* of its batch */
    struct sequences records;
    struct batch batch;
    struct route route;
    struct output out;
    char *held;
    size_t held_size;
};

static void write_held(struct worker *worker)
{
    struct stream *const stream = worker->stream;
    pthread_mutex_lock(&stream->waiting);
    while (stream->turn != worker->number)
        pthread_cond_wait(&stream->turn_passed, &stream->waiting);
    pthread_mutex_unlock(&stream->waiting);
    stream->out->ctx = &worker->ctx;
    if (stream->failure == NULL)
        output_bytes(stream->out, worker->held, worker->held_size);
    worker->held_size = 0;
}

static bool hold_text(void *user, const char *text, size_t size)
{
    struct worker *const worker = user;
    if (worker->held_size + size > MOST_HELD || worker->stream->turn == worker->number)
        write_held(worker);
    if (!RESERVE(&worker->ctx, worker->held, worker->held_size + size))
        return false;
    memcpy(worker->held + worker->held_size, text, size);
    worker->held_size += size;
    return true;
}

static void end_turn(struct worker *worker)
{
    struct stream *const stream = worker->stream;
    write_held(worker);
    output_flush(stream->out);
    if (stream->failure == NULL && worker->ctx.status != GLCP_OK)
        stream->failure = &worker->ctx;
    pthread_mutex_lock(&stream->waiting);
    stream->turn++;
    pthread_cond_broadcast(&stream->turn_passed);
    pthread_mutex_unlock(&stream->waiting);
}

static bool read_batch(struct worker *worker)
{
    struct stream *const stream = worker->stream;
    const struct match_index *const index = stream->engine->index;
    const enum spelling spelling = index->origin.ignores_case       ? TIDY
                                   : index->symbols.is_dna          ? CASED
                                   : index->symbols.unit == BY_WORD ? BY_LINE
                                                                    : VERBATIM;
    pthread_mutex_lock(&stream->reading);
    const bool has_batch = !stream->has_ended && stream->failure == NULL;
    if (has_batch) {
        worker->number = stream->batches++;
        stream->has_ended =
            !query_file_read(stream->file, spelling, BATCH_BYTES, &worker->records) ||
            stream->file->records.at_end;
    }
    pthread_mutex_unlock(&stream->reading);
    return has_batch;
}

static bool match_records(struct worker *worker)
{
    const struct stream *const stream = worker->stream;
    const struct match_index *const index = stream->engine->index;
    const struct sequences *const records = &worker->records;
    bool ok = true;
    worker->batch.count = 0;
    for (uint32_t r = 0; ok && r < records->count; r++) {
        const uint64_t start = record_start(records, r);
        const char *const text = records->size > 0 ? (const char *)records->bytes + start : "";
        ok = batch_add(&worker->ctx, index, (struct span){text, records->ends[r] - start},
                       &worker->batch);
    }
    ok = ok && batch_match(&worker->ctx, stream->engine, stream->options, &worker->batch);
    if (ok)
        worker->batch.stats.pipeline.checksum +=
            sum_matches(&worker->batch.found, &records->names, stream->options.counts);
    return ok && stream->format->write(&(struct match_writing){&worker->out, index, &worker->batch,
                                                               &records->names, &worker->route});
}

static void work(void *job, uint32_t member, uint32_t size)
{
    (void)size;
    struct worker *const worker = &((struct stream *)job)->workers[member];
    while (read_batch(worker)) {
        if ((worker->out.buffer != NULL ||
             output_divert(&worker->ctx, hold_text, worker, &worker->out)) &&
            match_records(worker))
            output_flush(&worker->out);
        end_turn(worker);
    }
}

/* The records are on the caller's account, and all else on the worker's own. */
static void close_worker(struct context *ctx, struct worker *worker, struct match_stats *stats)
{
    add_match_stats(stats, &worker->batch.stats);
    sequences_free(ctx, &worker->records);
    batch_free(&worker->ctx, &worker->batch);
    route_free(&worker->ctx, &worker->route);
    output_discard(&worker->out);
    release(&worker->ctx, worker->held);
    ctx->live_bytes += worker->ctx.live_bytes;
}

/* What the reader has taken is as far as matching has come. */
static void tell_of_matching(void *caller, const char *phase, uint64_t done, uint64_t total)
{
    (void)phase;
    report_progress(caller, "match", done, total);
}

static void run_stream(struct context *ctx, struct stream *stream, struct match_stats *stats)
{
    struct context caller = *ctx;
    const struct input *const input = &stream->file->reading.input;
    struct stopwatch watch = stopwatch_start(&stats->pipeline.times);
    stats->pipeline.checksum = 0;
    ctx->progress = tell_of_matching;
    ctx->progress_user = &caller;
    report_progress(ctx, "match", input->file_used, input->file_size);
    stats->match_threads = team_run(ctx, ctx->threads, work, stream);
    ctx->progress = caller.progress;
    ctx->progress_user = caller.progress_user;
    lap(&watch, PHASE_MATCH);
}

bool match_file(struct context *ctx, const struct engine *engine, struct match_options options,
                const struct match_format *format, struct query_file *file, struct output *out,
                struct match_stats *stats)
{
    struct stream stream = {engine,
                            options,
                            format,
                            .reading = PTHREAD_MUTEX_INITIALIZER,
                            .file = file,
                            .waiting = PTHREAD_MUTEX_INITIALIZER,
                            .turn_passed = PTHREAD_COND_INITIALIZER,
                            .out = out};
    if (!ALLOCATE(ctx, stream.workers, ctx->threads))
        return false;
    for (uint32_t i = 0; i < ctx->threads; i++) {
        stream.workers[i] = (struct worker){context_default(), .stream = &stream};
        stream.workers[i].ctx.vector = ctx->vector;
    }
    run_stream(ctx, &stream, stats);
    out->ctx = ctx;
    const struct context *const failure = stream.failure;
    if (failure != NULL) {
        clear_error(ctx);
        set_error(ctx, failure->status, "%s", failure->message);
    }
    int64_t peak = ctx->live_bytes;
    uint32_t seen = 0;
    for (uint32_t i = 0; i < ctx->threads; i++) {
        peak += stream.workers[i].ctx.peak_bytes;
        seen |= stream.workers[i].batch.seen;
        close_worker(ctx, &stream.workers[i], stats);
    }
    ctx->peak_bytes = peak > ctx->peak_bytes ? peak : ctx->peak_bytes;
    release(ctx, stream.workers);
    if (ctx->status == GLCP_OK && stats->queries == 0)
        warn_at(&file->reading, NO_LINE, "the file is empty: it has no queries");
    else if (ctx->status == GLCP_OK)
        doubt_symbols(ctx, engine->index, file->reading.input.name, seen);
    return ctx->status == GLCP_OK;
}
