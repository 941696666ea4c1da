#include "pipeline/pipeline.h"

#include "base/counted_heap.h"
#include "base/threads.h"
#include "graph/room.h"
#include "pipeline/expand.h"
#include "pipeline/stream.h"
#include "pipeline/summary.h"
#include "pipeline/verify.h"

/* Those who read the run's large structures, in their order. Verification reads with the caller. */
enum reader { STEP_1, INDEX, STEP_3, CALLER };

struct run {
    struct context *ctx;
    const struct pipeline_options *options;
    const struct algorithm *algorithm; /* of the width that the forest needs */
    struct dataset *dataset;
    struct pipeline_result *result;
    struct forest *forest; /* the dataset's, or G_is */
    struct {
        enum reader graph, forest, map;
    } last_reader;
    struct stopwatch watch;
    uint32_t largest_streamed; /* LCP_INFINITE counts */
};

/* The one place where the run frees what is the caller's. */
static void free_after(struct run *run, enum reader reader)
{
    if (run->last_reader.graph == reader)
        graph_free(run->ctx, &run->dataset->graph);
    if (run->last_reader.forest == reader)
        forest_free(run->ctx, run->forest);
    if (run->last_reader.map == reader)
        RELEASE(run->ctx, run->result->reduction.map);
}

static void note_input(const struct context *ctx, const struct dataset *dataset,
                       struct stats *stats)
{
    stats->nodes = dataset_nodes(dataset);
    stats->edges = dataset_edges(dataset);
    stats->alphabet = alphabet_size(dataset_alphabet(dataset));
    stats->threads = ctx->threads;
    stats->sorter = "none";
}

static bool reduce(const struct dataset *dataset, const struct sorter *sorter,
                   struct sort_task task, struct stats *stats)
{
    struct context *const ctx = task.ctx;
    struct reduction *const reduction = task.reduction;
    struct stopwatch watch = stopwatch_start(&stats->times);
    note_input(ctx, dataset, stats);
    const struct meter meter = meter_start(ctx);
    struct graph unpacked = {0};
    task.graph = dataset->is_forest ? &unpacked : &dataset->graph;
    task.counters = &stats->counters;
    *reduction = (struct reduction){.sorter = sorter->name};
    begin_counting_heap(ctx);
    team_begin_step(ctx, stats->nodes + stats->edges >= ctx->threads_from);
    const enum input_kind kind = is_folded(task.graph) ? INPUT_CHAINS : INPUT_GRAPH;
    const bool ok = (!task.needs_map || stats->nodes <= MAX_NODES ||
                     fail(ctx, GLCP_ERROR_LIMIT,
                          "a map, a table and --verify take at most %u nodes", MAX_NODES)) &&
                    check_room(ctx, kind, stats->nodes) &&
                    (!dataset->is_forest || forest_to_graph(ctx, &dataset->forest, &unpacked)) &&
                    run_sorter(sorter, &task);
    stats->uncounted_bytes += end_counting_heap();
    stats->reduce_threads = team_end_step(ctx);
    graph_free(ctx, &unpacked);
    if (!task.needs_map && (!task.needs_repeats || reduction->repeats.count > 0))
        RELEASE(ctx, reduction->map);
    stats->sorter = reduction->sorter;
    stats->forest_nodes = reduction->forest.nodes;
    stats->reduce_bytes = meter_stop(ctx, meter);
    lap(&watch, PHASE_REDUCE);
    return ok;
}

bool reduce_dataset(struct context *ctx, const struct dataset *dataset, const struct sorter *sorter,
                    bool needs_map, struct reduction *reduction, struct stats *stats)
{
    if (dataset->forest.is_classic || dataset->graph.records > 0)
        give_warning(ctx, "step 1 merges equal suffixes, so this pseudoforest will not give the "
                          "classic array; in an experiment, `scope: pipeline` does");
    return reduce(dataset, sorter,
                  (struct sort_task){ctx, .needs_map = needs_map, .reduction = reduction}, stats);
}

static bool has_step_3(const struct run *run)
{
    return !run->dataset->is_forest && !run->options->reduced;
}

/* From G to G_is. A pseudoforest is there already. */
static bool step_1(struct run *run)
{
    struct reduction *const reduction = &run->result->reduction;
    const struct sort_task task = {
        run->ctx, .needs_map = run->last_reader.map == CALLER, .needs_repeats = has_step_3(run),
        .reduction = reduction,
        .spent = run->last_reader.graph == CALLER ? NULL : &run->dataset->graph.chains};
    const bool ok = run->dataset->is_forest ||
                    reduce(run->dataset, run->options->sorter, task, &run->result->stats);
    if (reduction->repeats.count > 0 && run->last_reader.graph == STEP_3)
        run->last_reader.graph = STEP_1;
    free_after(run, STEP_1);
    run->watch = stopwatch_start(&run->result->stats.times);
    return ok;
}

/* All zero is safe to free. */
struct index {
    struct fm_index shared;
    void *own;
};

static bool build_index(struct run *run, struct index *index)
{
    struct context *const ctx = run->ctx;
    const struct algorithm *const algorithm = run->algorithm;
    const int64_t before = ctx->live_bytes;
    report_progress(ctx, "index", 0, 0);
    const bool ok = algorithm->build_index == NULL
                        ? fm_index_build(ctx, run->forest, &index->shared)
                        : (index->own = algorithm->build_index(ctx, run->forest)) != NULL;
    run->result->stats.index_bytes = (uint64_t)(ctx->live_bytes - before);
    return ok;
}

static void free_index(struct run *run, struct index *index)
{
    fm_index_free(run->ctx, &index->shared);
    if (index->own != NULL)
        run->algorithm->free_index(run->ctx, index->own);
}

static bool run_algorithm(struct run *run, const struct index *index, struct sink *sink)
{
    struct stats *const stats = &run->result->stats;
    struct parameter_values parameters = run->options->parameters;
    fill_in_defaults(PARAMETERS_OF(run->algorithm), &parameters);
    const struct lcp_task task = {.ctx = run->ctx,
                                  .index = index->own == NULL ? &index->shared : NULL,
                                  .own_index = index->own,
                                  .sink = sink,
                                  .counters = &stats->counters,
                                  .parameters = parameters.numbers};
    const struct meter meter = meter_start(run->ctx);
    const bool ok = run->algorithm->run(&task) && sink_flush(sink);
    stats->work_bytes = meter_stop(run->ctx, meter);
    return ok;
}

static bool fill_array(struct run *run, const struct index *index, uint64_t nodes)
{
    struct lcp_array *const values = &run->result->values;
    if (!lcp_array_create(run->ctx, nodes, values))
        return false;
    lcp_array_set(*values, 0, 0);
    return run_algorithm(run, index,
                         &(struct sink){.ctx = run->ctx, .nodes = nodes, .array = values});
}

/* Straight from the algorithm or, with no index, from the array, which is then freed. */
static bool stream_values(struct run *run, const struct index *index, uint64_t nodes)
{
    struct pipeline_result *const result = run->result;
    struct stream stream;
    const bool ok =
        stream_open(run->ctx, nodes, run->options->receive, run->options->user, &stream) &&
        (index == NULL ? stream_array(&stream, &result->values)
                       : run_algorithm(run, index, &stream.sink)) &&
        stream_finish(&stream);
    /* The receiver's time is not the algorithm's. The CPU clock is too slow to read per batch. */
    lap(&run->watch, PHASE_LCP);
    result->stats.times.wall[PHASE_LCP] -= stream.receiver_seconds;
    result->stats.times.wall[PHASE_WRITE] += stream.receiver_seconds;
    result->stats.max_lcp = stream.summary.largest;
    result->stats.checksum = stream.summary.checksum;
    run->largest_streamed = stream.has_infinite ? LCP_INFINITE : stream.summary.largest;
    stream_free(&stream);
    lcp_array_free(run->ctx, &result->values);
    return ok;
}

static bool choose_width(struct run *run, uint64_t nodes)
{
    const struct algorithm *const wide = run->options->algorithm->wide;
    run->algorithm = wide != NULL && (run->ctx->wide || nodes > MAX_NARROW_NODES)
                         ? wide
                         : run->options->algorithm;
    return wide != NULL || check_narrow(run->ctx, nodes, run->algorithm->name);
}

/* An SBWT's k-mers all differ. */
static bool check_kmers(struct run *run, uint64_t kmer_size)
{
    const struct lcp_array *const values = &run->result->values;
    return kmer_size == 0 ||
           (values->cells == NULL ? run->largest_streamed : lcp_array_largest(values)) <
               kmer_size ||
           fail(run->ctx, GLCP_ERROR_INPUT,
                "the SBWT is inconsistent: two of its nodes share all k symbols");
}

/* From G_is to LCP*, which needs no array if only a receiver wants it. */
static bool step_2(struct run *run)
{
    struct stats *const stats = &run->result->stats;
    const uint64_t nodes = run->forest->nodes;
    const bool streams = run->options->receive != NULL && !has_step_3(run) && !run->options->verify;
    stats->forest_nodes = nodes;
    /* This step is the shorter one. Where it takes a few time slices, one late thread costs more
     * than all of them gain. */
    team_begin_step(run->ctx, nodes >= 4 * run->ctx->threads_from);
    begin_counting_heap(run->ctx);
    struct index index = {0};
    const uint64_t kmer_size = run->forest->kmer_size;
    bool ok = choose_width(run, nodes) && check_room(run->ctx, INPUT_FOREST, nodes) &&
              build_index(run, &index);
    free_after(run, INDEX);
    lap(&run->watch, PHASE_INDEX);
    ok = ok && (streams ? stream_values : fill_array)(run, &index, nodes) &&
         check_kmers(run, kmer_size);
    run->result->values.bound = (uint32_t)min_u64(kmer_size, LCP_TOO_LONG);
    lap(&run->watch, PHASE_LCP);
    free_index(run, &index);
    lap(&run->watch, PHASE_INDEX);
    stats->index_lcp_s = stats->times.wall[PHASE_INDEX] + stats->times.wall[PHASE_LCP];
    stats->uncounted_bytes += end_counting_heap();
    stats->lcp_threads = team_end_step(run->ctx);
    return ok;
}

static bool verify_steps_1_and_2(struct run *run)
{
    struct pipeline_result *const result = run->result;
    if (!run->options->verify)
        return true;
    const bool ok =
        verify_reduced_lcp(run->ctx, run->forest, &result->values) &&
        (!run->forest->is_classic || verify_bwt(run->ctx, run->forest)) &&
        (run->dataset->is_forest ||
         verify_reduction(run->ctx, &run->dataset->graph, &result->reduction, &result->values));
    lap(&run->watch, PHASE_VERIFY);
    return ok;
}

/* From LCP* to LCP_G, whose values are then made as they are read. */
static bool step_3(struct run *run)
{
    if (!has_step_3(run))
        return true;
    const struct pipeline_options *const options = run->options;
    struct pipeline_result *const result = run->result;
    struct repeats *const repeats = &result->reduction.repeats;
    const struct graph *const graph = &run->dataset->graph;
    struct lcp_array reduced = result->values;
    if (repeats->count == 0 &&
        !find_repeats(run->ctx, graph, result->reduction.map, (uint32_t)reduced.count, repeats))
        return false;
    free_after(run, STEP_3);
    const struct lcp_array full = {reduced.cells, repeats->count, reduced.width, repeats, 0};
    const bool is_held = !options->reads_chunks || options->verify;
    result->values = full;
    bool ok = !is_held || lcp_array_spell_out(run->ctx, &full, &result->values);
    lap(&run->watch, PHASE_EXPAND);
    if (ok && options->verify) {
        ok = verify_expansion(run->ctx, graph, &result->reduction, &reduced, &result->values);
        lap(&run->watch, PHASE_VERIFY);
    }
    if (is_held)
        lcp_array_free(run->ctx, &reduced);
    return ok;
}

static bool hand_over_array(struct run *run)
{
    struct pipeline_result *const result = run->result;
    if (result->values.cells == NULL)
        return true;
    if (run->options->receive != NULL)
        return stream_values(run, NULL, result->values.count);
    if (run->options->summarize) {
        const struct summary summary = summarize_array(run->ctx, &result->values);
        result->stats.max_lcp = summary.largest;
        result->stats.checksum = summary.checksum;
    }
    return true;
}

static void find_last_readers(struct run *run)
{
    const struct pipeline_options *const options = run->options;
    const bool keeps_dataset = options->keeps_dataset || options->verify;
    const bool keeps_reduction = options->keeps_reduction || options->verify;
    const enum reader last_step = has_step_3(run) ? STEP_3 : STEP_1;
    run->last_reader.graph = keeps_dataset ? CALLER : last_step;
    run->last_reader.map = keeps_reduction ? CALLER : last_step;
    run->last_reader.forest =
        (run->dataset->is_forest ? keeps_dataset : keeps_reduction) ? CALLER : INDEX;
}

bool run_pipeline(struct context *ctx, struct dataset *dataset,
                  const struct pipeline_options *options, struct pipeline_result *result)
{
    struct run run = {.ctx = ctx,
                      .options = options,
                      .dataset = dataset,
                      .result = result,
                      .forest = dataset->is_forest ? &dataset->forest : &result->reduction.forest};
    find_last_readers(&run);
    note_input(ctx, dataset, &result->stats);
    result->stats.algorithm = options->algorithm->name;
    /* An algorithm that stays narrow refuses before step 1. Step 2 chooses again, for G_is. */
    return choose_width(&run, dataset_nodes(dataset)) && step_1(&run) && step_2(&run) &&
           verify_steps_1_and_2(&run) && step_3(&run) && hand_over_array(&run);
}

void pipeline_result_free(struct context *ctx, struct pipeline_result *result)
{
    lcp_array_free(ctx, &result->values);
    reduction_free(ctx, &result->reduction);
}
