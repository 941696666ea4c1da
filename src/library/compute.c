#include "formats/values/binary.h"
#include "library/opaque_types.h"
#include "pipeline/writing.h"

#include <inttypes.h>

glcp_status glcp_reduce(glcp_context *context, const glcp_graph *graph, glcp_graph **forest,
                        uint64_t *map)
{
    struct dataset made = {.is_forest = true};
    if (!begin_call(context, graph != NULL && forest != NULL))
        return hand_over(context, &made, forest);
    struct context *const ctx = &context->call;
    struct reduction reduction = {0};
    context->stats = no_match_stats();
    if (reduce_dataset(ctx, &graph->dataset, context->sorter, map != NULL, &reduction,
                       &context->stats.pipeline) &&
        map != NULL)
        for (uint64_t x = 0; x < 2 * glcp_graph_nodes(graph); x++)
            map[x] = reduction.map[x];
    release(ctx, reduction.map);
    context->stats.pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
    made.forest = reduction.forest;
    made.origin = graph->dataset.origin;
    made.origin.is_segments = false;
    return hand_over(context, &made, forest);
}

struct relay {
    struct context *ctx;
    glcp_callback callback;
    void *user;
};

static bool relay_pairs(void *user, const struct lcp_pair *pairs, size_t count)
{
    const struct relay *const relay = user;
    glcp_pair wide[SINK_BATCH];
    for (size_t i = 0; i < count; i++)
        wide[i] = (glcp_pair){pairs[i].index, lcp_widened(pairs[i].value)};
    return relay->callback(relay->user, wide, count) == 0 ||
           fail(relay->ctx, GLCP_CANCELLED, "the callback cancelled the computation");
}

static struct pipeline_options options_of(const glcp_context *context, glcp_kind kind)
{
    return (struct pipeline_options){.algorithm = context->algorithm,
                                     .parameters = context->parameters,
                                     .sorter = context->sorter,
                                     .reduced = kind == GLCP_REDUCED,
                                     .verify = context->verify != 0,
                                     .keeps_dataset = true,
                                     .reads_chunks = true,
                                     .summarize = true};
}

static bool begin_computing(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                            bool has_arguments)
{
    return begin_call(context, graph != NULL && has_arguments) &&
           (kind == GLCP_FULL || kind == GLCP_REDUCED ||
            fail(&context->call, GLCP_ERROR_ARGUMENT, "%d is no glcp_kind", (int)kind));
}

static bool compute(glcp_context *context, const glcp_graph *graph, struct pipeline_options options,
                    struct pipeline_result *result)
{
    struct dataset borrowed = graph->dataset;
    return run_pipeline(&context->call, &borrowed, &options, result);
}

static glcp_status end_computing(glcp_context *context, struct pipeline_result *result)
{
    context->stats = no_match_stats();
    if (result->stats.algorithm != NULL)
        context->stats.pipeline = result->stats;
    context->stats.pipeline.peak_bytes = (uint64_t)context->call.peak_bytes;
    pipeline_result_free(&context->call, result);
    return context->call.status;
}

glcp_status glcp_lcp_narrow(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                            size_t width, void *values, uint64_t capacity, uint64_t *count)
{
    if (!begin_computing(context, graph, kind, count != NULL && (values != NULL || capacity == 0)))
        return call_status(context);
    struct context *const ctx = &context->call;
    struct pipeline_result result = {0};
    const bool ok =
        (width == 1 || width == 2 || width == 4 || width == 8 ||
         fail(ctx, GLCP_ERROR_ARGUMENT, "a value has 1, 2, 4 or 8 bytes, not %zu", width)) &&
        compute(context, graph, options_of(context, kind), &result);
    *count = ok ? result.values.count : 0;
    struct stopwatch watch = stopwatch_start(&result.stats.times);
    if (*count > capacity)
        set_error(ctx, GLCP_ERROR_ARGUMENT, "there are %" PRIu64 " values, and room for %" PRIu64,
                  *count, capacity);
    else if (ok)
        copy_values(ctx, &result.values, (uint32_t)width, values);
    lap(&watch, PHASE_WRITE);
    return end_computing(context, &result);
}

glcp_status glcp_lcp(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                     uint64_t *values, uint64_t capacity, uint64_t *count)
{
    return glcp_lcp_narrow(context, graph, kind, sizeof *values, values, capacity, count);
}

glcp_status glcp_lcp_write(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                           const char *path, const char *format)
{
    if (!begin_computing(context, graph, kind, path != NULL))
        return call_status(context);
    struct context *const ctx = &context->call;
    const struct value_format *const chosen = find_value_format(ctx, format);
    if (chosen == NULL || !check_not_compressed(ctx, path))
        return ctx->status;
    struct output out = {0};
    struct pipeline_result result = {0};
    struct pipeline_options options = options_of(context, kind);
    plan_for_format(chosen, &out, &options);
    const bool ok = (graph->dataset.graph.records == 0 || chosen->write != NULL ||
                     fail(ctx, GLCP_ERROR_ARGUMENT, "the classic array cannot be written as %s",
                          chosen->name)) &&
                    output_open(ctx, path, &out) && compute(context, graph, options, &result) &&
                    write_result(&out, chosen, &graph->dataset, &result);
    output_close(&out, ok);
    return end_computing(context, &result);
}

glcp_status glcp_lcp_stream(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                            glcp_callback callback, void *user)
{
    if (!begin_computing(context, graph, kind, callback != NULL))
        return call_status(context);
    struct pipeline_result result = {0};
    struct pipeline_options options = options_of(context, kind);
    options.receive = relay_pairs;
    options.user = &(struct relay){&context->call, callback, user};
    compute(context, graph, options, &result);
    return end_computing(context, &result);
}
