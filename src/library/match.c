/* Matching against an index. */
#include "index/index_file.h"
#include "index/stream.h"
#include "index/turns.h"
#include "library/opaque_types.h"

#include <inttypes.h>
#include <sys/stat.h>

/* Takes a batch's results into `user`. Its first query has this number among the caller's. */
typedef bool batch_receiver(struct context *ctx, const struct match_index *index,
                            const struct batch *batch, uint64_t first, void *user);

struct job {
    struct context *ctx;
    const glcp_index *index;
    const glcp_query *queries;
    uint64_t count, fetched;
    struct match_options options;
    bool takes_lists;
    batch_receiver *receive;
    void *user;
    struct {
        uint64_t begin, end;
    } in_hand[MAX_THREADS];
};

static uint64_t end_of_batch(const struct job *job, uint64_t query)
{
    for (uint64_t size = 0; query < job->count && size < BATCH_BYTES; query++)
        size += job->queries[query].length + sizeof *job->queries;
    return query;
}

static bool fetch_queries(void *user, struct worker *worker)
{
    struct job *const job = user;
    const uint64_t begin = job->fetched;
    if (report_progress(job->ctx, "match", begin, job->count))
        job->fetched = end_of_batch(job, begin);
    job->in_hand[worker->member].begin = begin;
    job->in_hand[worker->member].end = job->fetched;
    return job->fetched > begin && job->fetched < job->count;
}

static void match_queries(void *user, struct worker *worker)
{
    const struct job *const job = user;
    const struct match_index *const index = &job->index->index;
    struct context *const ctx = &worker->ctx;
    const uint64_t begin = job->in_hand[worker->member].begin;
    bool ok = begin < job->in_hand[worker->member].end;
    worker->batch.takes_lists = job->takes_lists;
    for (uint64_t q = begin; ok && q < job->in_hand[worker->member].end; q++) {
        const glcp_query query = job->queries[q];
        ok = (query.text != NULL || query.length == 0 ||
              fail(ctx, GLCP_ERROR_ARGUMENT, "query %" PRIu64 " is NULL", q)) &&
             batch_add(ctx, index, (struct span){query.text, query.length}, &worker->batch);
    }
    if (ok && batch_match(ctx, &job->index->engine, job->options, &worker->batch) &&
        await_turn(worker))
        job->receive(ctx, index, &worker->batch, begin, job->user);
}

static glcp_status end_matching(glcp_context *context, const glcp_index *index)
{
    index_describe(&index->index, &context->stats);
    context->stats.matcher = index->engine.matcher->name;
    context->stats.pipeline.threads = context->call.threads;
    context->stats.pipeline.peak_bytes = (uint64_t)context->call.peak_bytes;
    return context->call.status;
}

static bool match_all(glcp_context *context, const glcp_index *index, const glcp_query *queries,
                      uint64_t count, struct match_options options, batch_receiver *receive,
                      void *user)
{
    struct context *const ctx = &context->call;
    struct job job = {ctx,     index,           queries, count,       0,
                      options, context->listed, receive, .user = user};
    struct turn_work work = {&job, 1, fetch_queries, .match = match_queries};
    for (uint64_t q = 0; work.most_members < ctx->threads && (q = end_of_batch(&job, q)) < count;)
        work.most_members++;
    uint32_t seen = 0;
    context->stats = no_match_stats();
    if (take_turns(ctx, work, &context->stats, &seen) && context->stats.symbols > 0)
        doubt_symbols(ctx, &index->index, "the queries", seen);
    return end_matching(context, index) == GLCP_OK;
}

static struct match_options options_for(const glcp_index *index, uint64_t min_length,
                                        uint64_t most_places)
{
    return (struct match_options){min_length > 0 ? (uint32_t)min_u64(min_length, UINT32_MAX)
                                                 : default_min_length(&index->index),
                                  (uint32_t)min_u64(most_places, UINT32_MAX), .counts = true};
}

static bool keep_matches(struct context *ctx, const struct match_index *index,
                         const struct batch *batch, uint64_t first, void *user)
{
    (void)index;
    glcp_matches *const all = user;
    const struct match_list *const found = &batch->found;
    if (!RESERVE(ctx, all->matches, all->count + found->count) ||
        !RESERVE(ctx, all->places, all->place_count + found->place_count))
        return false;
    for (size_t i = 0; i < found->count; i++) {
        const struct match match = found->items[i];
        all->matches[all->count++] =
            (glcp_match){first + match.query, match.start,      match.end,
                         match.count,         all->place_count, match.places};
        for (uint32_t k = 0; k < match.places; k++)
            all->places[all->place_count++] = found->places[match.first_place + k];
    }
    return true;
}

glcp_status glcp_find_matches(glcp_context *context, const glcp_index *index,
                              const glcp_query *queries, uint64_t count, uint64_t min_length,
                              uint64_t most_places, glcp_matches *matches)
{
    if (matches != NULL)
        *matches = (glcp_matches){0};
    if (!begin_call(context, index != NULL && matches != NULL && (queries != NULL || count == 0)))
        return call_status(context);
    const struct match_options options = options_for(index, min_length, most_places);
    if ((most_places > 0 && !check_has_places(&context->call, &index->index)) ||
        !match_all(context, index, queries, count, options, keep_matches, matches))
        glcp_matches_free(matches);
    else if (min_length == 0 && options.min_length > 1 && matches->count == 0 &&
             context->stats.symbols > 0 && context->stats.symbols / options.min_length < count)
        give_warning(&context->call, "the queries are shorter than a match must be on DNA by "
                                     "default; min_length sets the least length");
    return call_status(context);
}

void glcp_matches_free(glcp_matches *matches)
{
    if (matches == NULL)
        return;
    struct context ctx = context_default();
    release(&ctx, matches->matches);
    release(&ctx, matches->places);
    *matches = (glcp_matches){0};
}

struct statistics {
    uint32_t *values;
    uint64_t *ends;
    uint64_t capacity, count;
};

static bool keep_statistics(struct context *ctx, const struct match_index *index,
                            const struct batch *batch, uint64_t first, void *user)
{
    struct statistics *const all = user;
    if (batch->ends[batch->count - 1] > all->capacity - all->count)
        return fail(ctx, GLCP_ERROR_ARGUMENT, "there are more symbols than the room for %" PRIu64,
                    all->capacity);
    size_t next = 0;
    for (uint32_t q = 0; q < batch->count; q++) {
        for (uint32_t i = 0, length = query_at(batch, q).length; i < length; i++)
            all->values[all->count++] = statistic_at(index, batch, q, i, &next);
        all->ends[first + q] = all->count;
    }
    return true;
}

// NOLINTBEGIN(readability-non-const-parameter): both arrays are written through `all`
glcp_status glcp_matching_statistics(glcp_context *context, const glcp_index *index,
                                     const glcp_query *queries, uint64_t count, uint32_t *values,
                                     uint64_t capacity, uint64_t *ends)
// NOLINTEND(readability-non-const-parameter)
{
    uint32_t none = 0;
    struct statistics all = {values != NULL ? values : &none, ends, capacity, 0};
    if (begin_call(context, index != NULL && (values != NULL || capacity == 0) &&
                                (count == 0 || (queries != NULL && ends != NULL))))
        match_all(context, index, queries, count, STATISTICS_OPTIONS, keep_statistics, &all);
    return call_status(context);
}

static bool check_not_input(const struct input *input, const char *output)
{
    struct stat read;
    struct stat written;
    return named_descriptor(output) >= 0 || fstat(input->descriptor, &read) != 0 ||
           stat(output, &written) != 0 || !S_ISREG(written.st_mode) ||
           read.st_dev != written.st_dev || read.st_ino != written.st_ino ||
           fail(input->ctx, GLCP_ERROR_ARGUMENT,
                "writing %s would destroy the queries; choose another name", output);
}

glcp_status glcp_match_file(glcp_context *context, const glcp_index *index, const char *queries,
                            uint64_t min_length, uint64_t most_places, const char *output,
                            const char *format)
{
    if (!begin_call(context, index != NULL && queries != NULL && output != NULL))
        return call_status(context);
    struct context *const ctx = &context->call;
    const struct match_format *const chosen = find_match_format(ctx, format);
    struct match_options options = options_for(index, min_length, most_places);
    struct query_file file = {0};
    struct output out = {0};
    context->stats = no_match_stats();
    const bool ok = chosen != NULL && chosen->adapt(ctx, &index->index, &options) &&
                    check_not_compressed(ctx, output) &&
                    query_file_open(ctx, queries, &context->reading, &file) &&
                    check_not_input(&file.reading.input, output) &&
                    output_open(ctx, output, &out) &&
                    match_file(ctx, &index->engine, options, chosen, &file, &out, &context->stats);
    query_file_close(&file);
    output_close(&out, ok);
    return end_matching(context, index);
}
