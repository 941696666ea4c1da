#include "index/index.h"

#include "graph/folding.h"
#include "pipeline/pipeline.h"

#include <inttypes.h>

/* Deep enough that a context seldom occurs by chance, so a crossing's range is a few strings. */
static uint32_t choose_depth(uint64_t nodes, uint32_t sigma)
{
    enum { SPARE_BITS = 12 };
    const uint32_t bits_per_symbol = max_u32(bit_width(sigma), 2) - 1;
    return (bit_width(nodes) + SPARE_BITS) / bits_per_symbol;
}

static bool take_graph(struct context *ctx, const struct graph *graph, struct index_options options,
                       struct match_index *index, struct unfolding *unfolding)
{
    const uint32_t sigma = alphabet_size(&graph->alphabet);
    const uint32_t depth =
        options.depth != CHOSEN_DEPTH ? options.depth : choose_depth(graph_nodes(graph), sigma);
    struct graph_view view = {0};
    const bool ok = view_folded(ctx, graph, &view) &&
                    paths_build(ctx, &view.graph.chains, sigma, &index->paths) &&
                    node_names_copy(ctx, &graph->names, &index->names) &&
                    (options.is_graph_enough ||
                     unfold(ctx, &view.graph.chains, sigma, depth, options.slack, unfolding));
    view_close(ctx, &view);
    index->depth = unfolding->depth;
    index->copies = (uint32_t)unfolding->chains.nodes;
    return ok;
}

/* `sorted` is borrowed: the unfolded graph, or a pseudoforest that is its own G_is. */
static bool take_strings(struct context *ctx, struct dataset sorted, struct unfolding *unfolding,
                         struct match_index *index, struct stats *stats, struct stopwatch *watch)
{
    const struct pipeline_options options = {.algorithm = algorithm_at(0),
                                             .sorter = sorter_at(0),
                                             .reduced = true,
                                             .keeps_dataset = true,
                                             .keeps_reduction = true,
                                             .summarize = true};
    lap(watch, PHASE_TABLES);
    struct pipeline_result result = {.stats = *stats};
    struct reduction *const reduction = &result.reduction;
    bool ok = run_pipeline(ctx, &sorted, &options, &result);
    *stats = result.stats;
    *watch = stopwatch_start(&stats->times);
    report_progress(ctx, "tables", 0, 0);
    ok = ok && lcp_table_build(ctx, &result.values, &index->lcp);
    lcp_array_free(ctx, &result.values);
    ok = ok &&
         steps_build(ctx, sorted.is_forest ? &sorted.forest : &reduction->forest, &index->alphabet,
                     &index->steps) &&
         crossing_table_build(ctx, unfolding, reduction->map, &index->lcp, &index->steps,
                              &index->crossings);
    forest_free(ctx, &reduction->forest);
    chains_free(ctx, &unfolding->chains);
    ok = ok && (sorted.is_forest ||
                places_build(ctx, unfolding, &reduction->map, &index->lcp, &index->places));
    pipeline_result_free(ctx, &result);
    return ok;
}

static bool build(struct context *ctx, struct dataset *dataset, struct index_options options,
                  struct match_index *index, struct stats *stats, struct stopwatch *watch)
{
    const struct forest *const forest = &dataset->forest;
    struct unfolding unfolding = {0};
    if (forest->is_classic || forest->kmer_size > 0)
        return check_narrow(ctx, forest->nodes, "an index") &&
               take_strings(ctx, *dataset, &unfolding, index, stats, watch);
    if (dataset_nodes(dataset) > MAX_NODES || dataset_edges(dataset) > MAX_EDGES)
        return fail(ctx, GLCP_ERROR_LIMIT,
                    "an index takes at most %u nodes and %u edges, not %" PRIu64 " and %" PRIu64,
                    MAX_NODES, MAX_EDGES, dataset_nodes(dataset), dataset_edges(dataset));
    struct graph unpacked = {0};
    bool ok = (!dataset->is_forest || forest_to_graph(ctx, forest, &unpacked)) &&
              take_graph(ctx, dataset->is_forest ? &unpacked : &dataset->graph, options, index,
                         &unfolding);
    graph_free(ctx, &unpacked);
    if (!options.keeps_dataset)
        dataset_free(ctx, dataset);
    const struct dataset unfolded = {
        .graph = {.chains = unfolding.chains, .alphabet = index->alphabet}};
    ok = ok &&
         (options.is_graph_enough || take_strings(ctx, unfolded, &unfolding, index, stats, watch));
    unfolding_free(ctx, &unfolding);
    return ok;
}

bool index_build(struct context *ctx, struct dataset *dataset, struct index_options options,
                 struct match_index *index, struct match_stats *stats)
{
    struct stopwatch watch = stopwatch_start(&stats->pipeline.times);
    const double start = watch.wall;
    *index = (struct match_index){.origin = dataset->origin,
                                  .has_places = !dataset->is_forest,
                                  .kmer_size = (uint32_t)dataset->forest.kmer_size};
    const bool ok = alphabet_copy(ctx, dataset_alphabet(dataset), &index->alphabet) &&
                    symbols_create(ctx, &index->alphabet, &index->origin, &index->symbols) &&
                    build(ctx, dataset, options, index, &stats->pipeline, &watch);
    lap(&watch, PHASE_TABLES);
    stats->build_s += watch.wall - start;
    return ok;
}

void index_free(struct context *ctx, struct match_index *index)
{
    alphabet_free(ctx, &index->alphabet);
    symbols_free(ctx, &index->symbols);
    node_names_free(ctx, &index->names);
    paths_free(ctx, &index->paths);
    steps_free(ctx, &index->steps);
    lcp_table_free(ctx, &index->lcp);
    places_free(ctx, &index->places);
    crossing_table_free(ctx, &index->crossings);
    *index = (struct match_index){0};
}

bool index_edges(struct context *ctx, const struct match_index *index, struct edge_list *edges)
{
    const struct paths *const paths = &index->paths;
    const struct steps *const steps = &index->steps;
    bool ok = true;
    for (uint32_t v = 0; ok && v < paths->nodes; v++) {
        if (!ranked_bit_at(paths->is_head, v)) {
            ok = edge_list_add(ctx, edges, v - 1, v, paths->labels[v]);
            continue;
        }
        for (struct range in = edges_into(paths, v); ok && in.begin < in.end; in.begin++)
            ok = edge_list_add(ctx, edges, paths->edges[in.begin].from, v,
                               paths->edges[in.begin].label);
    }
    for (uint32_t c = 0; paths->nodes == 0 && c < steps->sigma; c++)
        for (uint32_t v = steps->first_with[c], from = 0; ok && v < steps->first_with[c + 1]; v++)
            ok = edge_list_add(ctx, edges, from = edge_origin(steps, v, c, from), v, c);
    return ok;
}
