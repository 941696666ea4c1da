#include "library/opaque_types.h"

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

/* With a relay, the values go there and none are left in the result. */
static bool compute(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                    struct relay *relay, struct pipeline_result *result)
{
    struct context *const ctx = &context->call;
    if (kind != GLCP_FULL && kind != GLCP_REDUCED)
        return fail(ctx, GLCP_ERROR_ARGUMENT, "%d is no glcp_kind", (int)kind);
    const struct pipeline_options options = {.algorithm = context->algorithm,
                                             .parameters = context->parameters,
                                             .sorter = context->sorter,
                                             .reduced = kind == GLCP_REDUCED,
                                             .verify = context->verify != 0,
                                             .keeps_dataset = true,
                                             .reads_chunks = true,
                                             .summarize = true,
                                             .receive = relay != NULL ? relay_pairs : NULL,
                                             .user = relay};
    struct dataset borrowed = graph->dataset;
    const bool ok = run_pipeline(ctx, &borrowed, &options, result);
    context->stats = no_match_stats();
    context->stats.pipeline = result->stats;
    context->stats.pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
    return ok;
}

glcp_status glcp_lcp(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                     uint64_t *values, uint64_t capacity, uint64_t *count)
{
    if (!begin_call(context, graph != NULL && count != NULL && (values != NULL || capacity == 0)))
        return call_status(context);
    struct pipeline_result result = {0};
    *count = compute(context, graph, kind, NULL, &result) ? result.values.count : 0;
    if (*count > capacity)
        set_error(&context->call, GLCP_ERROR_ARGUMENT,
                  "there are %" PRIu64 " values, and room for %" PRIu64, *count, capacity);
    else
        for (uint64_t begin = 0; begin < *count; begin += LCP_CHUNK) {
            uint32_t chunk[LCP_CHUNK];
            const uint32_t size = lcp_array_read(&result.values, begin, chunk);
            for (uint32_t i = 0; i < size; i++)
                values[begin + i] = lcp_widened(chunk[i]);
        }
    pipeline_result_free(&context->call, &result);
    return call_status(context);
}

glcp_status glcp_lcp_stream(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                            glcp_callback callback, void *user)
{
    if (!begin_call(context, graph != NULL && callback != NULL))
        return call_status(context);
    struct pipeline_result result = {0};
    compute(context, graph, kind, &(struct relay){&context->call, callback, user}, &result);
    pipeline_result_free(&context->call, &result);
    return call_status(context);
}
