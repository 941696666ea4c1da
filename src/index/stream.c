#include "index/stream.h"

#include "index/turns.h"

/* The most text that a thread holds before it waits for its turn. */
enum { MOST_HELD = 16 << 20 };

struct stream {
    struct context *ctx;
    const struct engine *engine;
    struct match_options options;
    const struct match_format *format;
    struct query_file *file;
    struct output *out; /* of the worker whose turn it is */
    struct desk *desks; /* by member */
    progress_function *progress;
    void *progress_user;
};

/* The records are on the caller's account, and all else on the worker's own. */
struct desk {
    _Alignas(CACHE_LINE) struct stream *stream;
    struct worker *worker;
    struct sequences records;
    struct route route;
    struct output out;
    char *held;
    size_t held_size;
};

static void write_held(struct desk *desk)
{
    struct output *const out = desk->stream->out;
    const bool is_sound = await_turn(desk->worker);
    out->ctx = &desk->worker->ctx;
    if (is_sound)
        output_bytes(out, desk->held, desk->held_size);
    desk->held_size = 0;
}

static bool hold_text(void *user, const char *text, size_t size)
{
    struct desk *const desk = user;
    if (desk->held_size + size > MOST_HELD || has_turn(desk->worker))
        write_held(desk);
    if (!RESERVE(&desk->worker->ctx, desk->held, desk->held_size + size))
        return false;
    memcpy(desk->held + desk->held_size, text, size);
    desk->held_size += size;
    return true;
}

static bool read_records_for(void *user, struct worker *worker)
{
    struct stream *const stream = user;
    struct desk *const desk = &stream->desks[worker->member];
    const struct match_index *const index = stream->engine->index;
    const enum spelling spelling = index->origin.ignores_case       ? TIDY
                                   : index->symbols.is_dna          ? CASED
                                   : index->symbols.unit == BY_WORD ? BY_LINE
                                                                    : VERBATIM;
    desk->stream = stream;
    desk->worker = worker;
    return query_file_read(stream->file, spelling, BATCH_BYTES, &desk->records) &&
           !stream->file->records.at_end;
}

static bool match_records(struct desk *desk)
{
    const struct stream *const stream = desk->stream;
    const struct match_index *const index = stream->engine->index;
    const struct sequences *const records = &desk->records;
    struct context *const ctx = &desk->worker->ctx;
    struct batch *const batch = &desk->worker->batch;
    bool ok = true;
    for (uint32_t r = 0; ok && r < records->count; r++) {
        const uint64_t start = record_start(records, r);
        const char *const text = records->size > 0 ? (const char *)records->bytes + start : "";
        ok = batch_add(ctx, index, (struct span){text, records->ends[r] - start}, batch);
    }
    ok = ok && batch_match(ctx, stream->engine, stream->options, batch);
    if (ok)
        batch->stats.pipeline.checksum +=
            sum_matches(&batch->found, &records->names, stream->options.counts);
    return ok && stream->format->write(&(struct match_writing){&desk->out, index, batch,
                                                               &records->names, &desk->route});
}

static void match_and_write(void *user, struct worker *worker)
{
    struct stream *const stream = user;
    struct desk *const desk = &stream->desks[worker->member];
    if ((desk->out.buffer != NULL || output_divert(&worker->ctx, hold_text, desk, &desk->out)) &&
        match_records(desk))
        output_flush(&desk->out);
    write_held(desk);
    output_flush(stream->out);
}

static void close_desk(void *user, struct worker *worker)
{
    struct stream *const stream = user;
    struct desk *const desk = &stream->desks[worker->member];
    sequences_free(stream->ctx, &desk->records);
    route_free(&worker->ctx, &desk->route);
    output_discard(&desk->out);
    release(&worker->ctx, desk->held);
}

/* What the reader has taken is as far as matching has come. */
static bool tell_of_matching(void *user, const char *phase, uint64_t done, uint64_t total)
{
    const struct stream *const stream = user;
    return stream->progress(stream->progress_user, phase != NULL ? "match" : NULL, done, total);
}

bool match_file(struct context *ctx, const struct engine *engine, struct match_options options,
                const struct match_format *format, struct query_file *file, struct output *out,
                struct match_stats *stats)
{
    const struct input *const input = &file->reading.input;
    struct stream stream = {ctx,  engine,        options,           format, file, out,
                            NULL, ctx->progress, ctx->progress_user};
    const struct turn_work work = {&stream, ctx->threads, read_records_for, match_and_write,
                                   close_desk};
    uint32_t seen = 0;
    stats->pipeline.checksum = 0;
    ctx->progress = ctx->progress != NULL ? tell_of_matching : NULL;
    ctx->progress_user = &stream;
    const bool ok = report_progress(ctx, "match", input->file_used, input->file_size) &&
                    ALLOCATE(ctx, stream.desks, ctx->threads) &&
                    take_turns(ctx, work, stats, &seen);
    ctx->progress = stream.progress;
    ctx->progress_user = stream.progress_user;
    out->ctx = ctx;
    release(ctx, stream.desks);
    if (ok && stats->queries == 0)
        warn_at(&file->reading, NO_LINE, "the file is empty: it has no queries");
    else if (ok)
        doubt_symbols(ctx, engine->index, input->name, seen);
    return ok;
}
