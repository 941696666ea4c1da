#include "pipeline/pipeline.h"

#include "pipeline/expand.h"
#include "pipeline/stream.h"
#include "pipeline/summary.h"
#include "pipeline/verify.h"

/* Adds the seconds since `*clock` to a phase, and restarts the clock. */
static void lap(double *clock, double *phase)
{
    const double now = clock_seconds();
    *phase += now - *clock;
    *clock = now;
}

static void begin(struct context *ctx, const struct dataset *dataset, struct stats *stats)
{
    stats->nodes = dataset_nodes(dataset);
    stats->edges = dataset_edges(dataset);
    stats->alphabet = alphabet_size(dataset_alphabet(dataset));
    stats->threads = ctx->threads;
    stats->sorter = "none";
    if (stats->nodes + stats->edges < ctx->threads_from)
        ctx->threads = 1;
}

static bool reduce(struct context *ctx, const struct dataset *dataset, const struct sorter *sorter,
                   bool needs_map, struct reduction *reduction, struct stats *stats)
{
    double clock = clock_seconds();
    const struct meter meter = meter_start(ctx);
    struct graph unpacked = {0};
    const struct graph *const graph = dataset->is_forest ? &unpacked : &dataset->graph;
    *reduction = (struct reduction){.sorter = sorter->name};
    const bool ok =
        (!dataset->is_forest || forest_to_graph(ctx, &dataset->forest, &unpacked)) &&
        sorter->sort(&(struct sort_task){ctx, graph, needs_map, reduction, &stats->counters});
    graph_free(ctx, &unpacked);
    if (!needs_map)
        RELEASE(ctx, reduction->map);
    stats->sorter = reduction->sorter;
    stats->forest_nodes = reduction->forest.nodes;
    stats->reduce_bytes = meter_stop(ctx, meter);
    lap(&clock, &stats->reduce_s);
    return ok;
}

bool reduce_dataset(struct context *ctx, const struct dataset *dataset, const struct sorter *sorter,
                    bool needs_map, struct reduction *reduction, struct stats *stats)
{
    begin(ctx, dataset, stats);
    return reduce(ctx, dataset, sorter, needs_map, reduction, stats);
}

struct run {
    struct context *ctx;
    const struct pipeline_options *options;
    struct pipeline_result *result;
    struct forest *forest;
    struct fm_index shared_index;
    void *own_index;
    double clock;
};

static bool build_index(struct run *run)
{
    struct context *const ctx = run->ctx;
    const struct algorithm *const algorithm = run->options->algorithm;
    const int64_t before = ctx->live_bytes;
    report_progress(ctx, "index", 0, 0);
    const bool ok = algorithm->build_index == NULL
                        ? fm_index_build(ctx, run->forest, &run->shared_index)
                        : (run->own_index = algorithm->build_index(ctx, run->forest)) != NULL;
    run->result->stats.index_bytes = (uint64_t)(ctx->live_bytes - before);
    return ok;
}

static void free_index(struct run *run)
{
    fm_index_free(run->ctx, &run->shared_index);
    if (run->own_index != NULL)
        run->options->algorithm->free_index(run->ctx, run->own_index);
}

static bool run_algorithm(struct run *run, struct sink *sink)
{
    struct stats *const stats = &run->result->stats;
    const struct lcp_task task = {.ctx = run->ctx,
                                  .index = run->own_index == NULL ? &run->shared_index : NULL,
                                  .own_index = run->own_index,
                                  .sink = sink,
                                  .counters = &stats->counters};
    const struct meter meter = meter_start(run->ctx);
    const bool ok = run->options->algorithm->run(&task) && sink_flush(sink);
    stats->work_bytes = meter_stop(run->ctx, meter);
    return ok;
}

static bool fill_array(struct run *run, uint32_t nodes)
{
    struct lcp_array *const values = &run->result->values;
    if (!lcp_array_create(run->ctx, nodes, values))
        return false;
    lcp_array_set(*values, 0, 0);
    return run_algorithm(run, &(struct sink){.ctx = run->ctx, .nodes = nodes, .array = values});
}

/* Straight from the algorithm, or from the array if there is one. */
static bool stream_values(struct run *run, uint32_t nodes)
{
    struct pipeline_result *const result = run->result;
    struct stream stream;
    const bool ok =
        stream_open(run->ctx, nodes, run->options->receive, run->options->user, &stream) &&
        (result->values.cells != NULL ? stream_array(&stream, &result->values)
                                      : run_algorithm(run, &stream.sink)) &&
        stream_finish(&stream);
    /* The receiver's time is not the algorithm's. */
    lap(&run->clock, &result->stats.lcp_s);
    result->stats.lcp_s -= stream.receiver_seconds;
    result->stats.write_s += stream.receiver_seconds;
    result->stats.max_lcp = stream.summary.largest;
    result->stats.checksum = stream.summary.checksum;
    stream_free(&stream);
    lcp_array_free(run->ctx, &result->values);
    return ok;
}

static bool compute_reduced(struct run *run, bool keeps_forest, bool streams)
{
    struct stats *const stats = &run->result->stats;
    const uint32_t nodes = run->forest->nodes;
    stats->forest_nodes = nodes;
    /* Step 2 is the shorter one. Where it takes a few time slices, one late thread costs more than
     * all of them gain. */
    if (nodes < 4 * run->ctx->threads_from)
        run->ctx->threads = 1;
    bool ok = build_index(run);
    if (!keeps_forest)
        forest_free(run->ctx, run->forest);
    lap(&run->clock, &stats->index_s);
    ok = ok && (streams ? stream_values(run, nodes) : fill_array(run, nodes));
    lap(&run->clock, &stats->lcp_s);
    free_index(run);
    lap(&run->clock, &stats->index_s);
    return ok;
}

static bool verify(struct run *run, const struct dataset *dataset)
{
    struct pipeline_result *const result = run->result;
    const bool ok = verify_reduced_lcp(run->ctx, run->forest, &result->values) &&
                    (dataset->is_forest || verify_reduction(run->ctx, &dataset->graph,
                                                            &result->reduction, &result->values));
    lap(&run->clock, &result->stats.verify_s);
    return ok;
}

static bool expand(struct run *run, const struct graph *graph)
{
    struct pipeline_result *const result = run->result;
    struct lcp_array reduced = result->values;
    result->values = (struct lcp_array){0};
    bool ok = expand_lcp(run->ctx, graph, result->reduction.map, &reduced, &result->values);
    lap(&run->clock, &result->stats.expand_s);
    if (ok && run->options->verify) {
        ok = verify_expansion(run->ctx, graph, &result->reduction, &reduced, &result->values);
        lap(&run->clock, &result->stats.verify_s);
    }
    lcp_array_free(run->ctx, &reduced);
    return ok;
}

static bool finish_array(struct run *run)
{
    struct pipeline_result *const result = run->result;
    if (run->options->receive != NULL)
        return stream_values(run, result->values.count);
    if (run->options->summarize) {
        const struct summary summary = summarize_array(run->ctx, &result->values);
        result->stats.max_lcp = summary.largest;
        result->stats.checksum = summary.checksum;
    }
    return true;
}

bool run_pipeline(struct context *ctx, struct dataset *dataset,
                  const struct pipeline_options *options, struct pipeline_result *result)
{
    const bool is_graph = !dataset->is_forest;
    const bool expands = is_graph && !options->reduced;
    const bool streams = options->receive != NULL && !expands && !options->verify;
    const bool keeps_dataset = options->keeps_dataset || options->verify;
    const bool keeps_reduction = options->keeps_reduction || options->verify;
    begin(ctx, dataset, &result->stats);
    result->stats.algorithm = options->algorithm->name;

    if (is_graph && !reduce(ctx, dataset, options->sorter, expands || keeps_reduction,
                            &result->reduction, &result->stats))
        return false;
    if (!expands && !keeps_dataset)
        graph_free(ctx, &dataset->graph);
    struct run run = {.ctx = ctx,
                      .options = options,
                      .result = result,
                      .forest = is_graph ? &result->reduction.forest : &dataset->forest,
                      .clock = clock_seconds()};
    return compute_reduced(&run, is_graph ? keeps_reduction : keeps_dataset, streams) &&
           (!options->verify || verify(&run, dataset)) &&
           (!expands || expand(&run, &dataset->graph)) && (streams || finish_array(&run));
}

void pipeline_result_free(struct context *ctx, struct pipeline_result *result)
{
    lcp_array_free(ctx, &result->values);
    reduction_free(ctx, &result->reduction);
}
