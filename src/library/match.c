/* Indexes, and matching against them. */
#include "index/index_file.h"
#include "library/opaque_types.h"

#include <inttypes.h>
#include <stdio.h>

struct glcp_index {
    struct match_index index;
    struct engine engine;
};

static void free_index(struct context *ctx, glcp_index *index)
{
    if (index == NULL)
        return;
    engine_close(ctx, &index->engine);
    index_free(ctx, &index->index);
    release(ctx, index);
}

/* Ends a call that makes an index: hands it over if it went well, and frees it if not. */
static glcp_status hand_index_over(glcp_context *context, glcp_index *made, glcp_index **index)
{
    struct context *const ctx = &context->call;
    if (made != NULL && ctx->status == GLCP_OK &&
        engine_open(ctx, &made->index, context->matcher, &made->engine)) {
        index_describe(&made->index, &context->stats);
        context->stats.matcher = context->matcher->name;
        context->stats.pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
        *index = made;
    } else {
        free_index(ctx, made);
    }
    return ctx->status;
}

static bool begin_index(glcp_context *context, const void *source, glcp_index **index)
{
    if (index != NULL)
        *index = NULL;
    if (!begin_call(context, source != NULL && index != NULL))
        return false;
    context->stats = no_match_stats();
    return true;
}

glcp_status glcp_index_build(glcp_context *context, const glcp_graph *graph, glcp_index **index)
{
    if (!begin_index(context, graph, index))
        return call_status(context);
    const struct index_options options = {(uint32_t)context->unfold, UNFOLDING_SLACK,
                                          .keeps_dataset = true};
    struct dataset borrowed = graph->dataset;
    glcp_index *made;
    if (ALLOCATE(&context->call, made, 1))
        index_build(&context->call, &borrowed, options, &made->index, &context->stats);
    return hand_index_over(context, made, index);
}

glcp_status glcp_index_read(glcp_context *context, const char *path, glcp_index **index)
{
    if (!begin_index(context, path, index))
        return call_status(context);
    struct input input = {0};
    glcp_index *made;
    if (ALLOCATE(&context->call, made, 1) && input_open(&context->call, path, &input))
        index_load(&input, &made->index);
    input_close(&input);
    return hand_index_over(context, made, index);
}

glcp_status glcp_index_write(glcp_context *context, const glcp_index *index, const char *path)
{
    if (begin_call(context, index != NULL && path != NULL) &&
        check_not_compressed(&context->call, path))
        index_write(&context->call, path, &index->index);
    return call_status(context);
}

void glcp_index_free(glcp_index *index)
{
    struct context ctx = context_default();
    free_index(&ctx, index);
}

size_t glcp_index_place_name(const glcp_index *index, uint64_t place, char *buffer, size_t size)
{
    char name[NODE_NAME_ROOM] = "";
    if (index != NULL && index->index.has_places && place < index->index.paths.nodes)
        node_name(&index->index.names, (uint32_t)place, name);
    return (size_t)snprintf(buffer, buffer == NULL ? 0 : size, "%s", name);
}

/* Takes a batch's results into `user`. Its first query has this number among the caller's. */
typedef bool batch_receiver(struct context *ctx, const struct match_index *index,
                            const struct batch *batch, uint64_t first, void *user);

static bool match_all(glcp_context *context, const glcp_index *index, const glcp_query *queries,
                      uint64_t count, struct match_options options, batch_receiver *receive,
                      void *user)
{
    struct context *const ctx = &context->call;
    struct batch batch = {.stats = no_match_stats()};
    struct stopwatch watch = stopwatch_start(&batch.stats.pipeline.times);
    bool ok = true;
    for (uint64_t first = 0; ok && first < count; first += batch.count) {
        batch.count = 0;
        for (uint64_t size = 0; ok && first + batch.count < count && size < BATCH_BYTES;) {
            const glcp_query query = queries[first + batch.count];
            size += query.length + sizeof query;
            ok = (query.text != NULL || query.length == 0 ||
                  fail(ctx, GLCP_ERROR_ARGUMENT, "query %" PRIu64 " is NULL",
                       first + batch.count)) &&
                 batch_add(ctx, &index->index, (struct span){query.text, query.length}, &batch);
        }
        ok = ok && batch_match(ctx, &index->engine, options, &batch) &&
             receive(ctx, &index->index, &batch, first, user);
    }
    if (ok && batch.stats.symbols > 0)
        doubt_symbols(ctx, &index->index, "the queries", batch.seen);
    lap(&watch, PHASE_MATCH);
    context->stats = batch.stats;
    batch_free(ctx, &batch);
    index_describe(&index->index, &context->stats);
    context->stats.matcher = index->engine.matcher->name;
    context->stats.match_threads = 1;
    context->stats.pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
    return ok;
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
    const struct match_options options = {min_length > 0 ? (uint32_t)min_u64(min_length, UINT32_MAX)
                                                         : default_min_length(&index->index),
                                          (uint32_t)min_u64(most_places, UINT32_MAX),
                                          .counts = true};
    if ((most_places > 0 && !check_has_places(&context->call, &index->index)) ||
        !match_all(context, index, queries, count, options, keep_matches, matches))
        glcp_matches_free(matches);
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
