/* Matching on a Wheeler DFA, after Conte, Cotumaccio, Gagie, Manzini, Prezza and Sciortino,
 * "Computing matching statistics on Wheeler DFAs".
 *
 * The states at which a match ends are a range of the Wheeler order, and a forward step gives the
 * next range. If that is empty, the match is cut to the longest suffix whose range has an edge for
 * the symbol, and LCP_G gives that range. In it, state r has the strings 2r and 2r + 1. All strings
 * inside a range begin with the match, read backwards, except perhaps the first and the last. So
 * what those two share with it is kept too. */
#include "match/matcher.h"
#include "pipeline/pipeline.h"
#include "reduce/wheeler/wheeler_order.h"
#include "succinct/radix_sort.h"

/* States go by their rank in the Wheeler order. */
struct automaton {
    uint32_t states, sigma;
    struct lcp_table lcp;
    struct wheeler_order order;
    struct sparse_set edges; /* label * states + origin */
    uint32_t *targets;       /* by edge */
    struct node_list nodes;  /* by state */
};

static void free_automaton(struct context *ctx, void *prepared)
{
    struct automaton *const dfa = prepared;
    lcp_table_free(ctx, &dfa->lcp);
    wheeler_order_free(ctx, &dfa->order);
    sparse_set_free(ctx, &dfa->edges);
    release(ctx, dfa->targets);
    node_list_free(ctx, &dfa->nodes);
    release(ctx, dfa);
}

static bool take_edges(struct context *ctx, const struct graph *graph, struct automaton *dfa)
{
    uint64_t *keys = NULL;
    uint32_t *targets = NULL;
    struct keyed *sorted = NULL;
    bool ok = ALLOCATE(ctx, keys, graph->edges) && ALLOCATE(ctx, targets, graph->edges) &&
              ALLOCATE(ctx, dfa->targets, graph->edges) &&
              node_list_create(ctx, dfa->states, dfa->states, &dfa->nodes) &&
              sparse_set_create(ctx, (uint64_t)dfa->sigma * dfa->states, graph->edges, &dfa->edges);
    for (uint32_t v = 0; ok && v < graph->nodes; v++) {
        node_list_put(&dfa->nodes, wheeler_rank(&dfa->order, v), v);
        for (uint32_t e = graph->first_in[v]; e < graph->first_in[v + 1]; e++) {
            keys[e] =
                (uint64_t)graph->label[e] * dfa->states + wheeler_rank(&dfa->order, graph->from[e]);
            targets[e] = wheeler_rank(&dfa->order, v);
        }
    }
    ok = ok && (sorted = sort_keys(ctx, keys, graph->edges)) != NULL;
    for (uint32_t i = 0; ok && i < graph->edges; i++) {
        sparse_set_put(&dfa->edges, i, sorted[i].key);
        dfa->targets[i] = targets[sorted[i].index];
    }
    if (ok) {
        sparse_set_finish(&dfa->edges);
        min_tree_finish(&dfa->nodes.tree);
    }
    release(ctx, keys);
    release(ctx, targets);
    release(ctx, sorted);
    return ok;
}

static bool take_graph(struct context *ctx, struct dataset *dataset, struct automaton *dfa)
{
    const struct pipeline_options options = {
        .algorithm = algorithm_at(0), .sorter = find_sorter(ctx, "wheeler"), .keeps_dataset = true};
    struct pipeline_result result = {0};
    const struct sort_task task = {ctx, &dataset->graph, .counters = &result.stats.counters};
    const bool ok = find_wheeler_order(&task, &dfa->order) &&
                    take_edges(ctx, &dataset->graph, dfa) &&
                    run_pipeline(ctx, dataset, &options, &result) &&
                    lcp_table_build(ctx, &result.values, &dfa->lcp);
    pipeline_result_free(ctx, &result);
    return ok;
}

static void *prepare(struct context *ctx, const struct match_index *index)
{
    struct automaton *dfa;
    if (!ALLOCATE(ctx, dfa, 1))
        return NULL;
    dfa->states = index_nodes(index);
    dfa->sigma = alphabet_size(&index->alphabet);
    struct edge_list edges = {0};
    struct dataset dataset = {.graph.names = index->names};
    const bool ok = alphabet_copy(ctx, &index->alphabet, &dataset.graph.alphabet) &&
                    index_edges(ctx, index, &edges) &&
                    graph_from_edges(ctx, dfa->states, &edges, &dataset.graph) &&
                    take_graph(ctx, &dataset, dfa);
    edge_list_free(ctx, &edges);
    dataset.graph.names = (struct node_names){0};
    dataset_free(ctx, &dataset);
    if (ok)
        return dfa;
    free_automaton(ctx, dfa);
    return NULL;
}

struct search {
    struct range states;
    uint32_t length;
    uint32_t with_first, with_last; /* what the match shares with the range's outer strings */
};

static struct search empty_match(const struct automaton *dfa)
{
    return (struct search){.states = {0, dfa->states}};
}

/* What the match shares with any string. */
static uint32_t shared_with(const struct automaton *dfa, struct search search, uint32_t string)
{
    const uint32_t first = 2 * search.states.begin;
    const uint32_t last = 2 * search.states.end - 1;
    if (string <= first)
        return strings_share(&dfa->lcp, string, first, search.with_first);
    return string < last ? search.length : strings_share(&dfa->lcp, last, string, search.with_last);
}

static struct range edges_from(const struct automaton *dfa, struct range states, uint32_t label)
{
    const uint64_t key = (uint64_t)label * dfa->states;
    return (struct range){sparse_rank(&dfa->edges, key + states.begin),
                          sparse_rank(&dfa->edges, key + states.end)};
}

static uint32_t origin_of(const struct automaton *dfa, uint32_t edge, uint32_t label)
{
    return dfa->edges.lows[edge] - label * dfa->states;
}

/* The range has no edge with this label, and `edge` is the first after it. */
static struct search widen(const struct automaton *dfa, struct search search, uint32_t edge,
                           uint32_t label)
{
    const struct range all = edges_from(dfa, (struct range){0, dfa->states}, label);
    struct search wider = search;
    wider.length = max_u32(
        edge > all.begin ? shared_with(dfa, search, 2 * origin_of(dfa, edge - 1, label) + 1) : 0,
        edge < all.end ? shared_with(dfa, search, 2 * origin_of(dfa, edge, label)) : 0);
    if (search.with_first >= wider.length)
        wider.states.begin =
            strings_sharing(&dfa->lcp, 2 * search.states.begin, wider.length).begin / 2;
    if (search.with_last >= wider.length)
        wider.states.end =
            (strings_sharing(&dfa->lcp, 2 * search.states.end - 1, wider.length).end + 1) / 2;
    wider.with_first = min_u32(shared_with(dfa, search, 2 * wider.states.begin), wider.length);
    wider.with_last = min_u32(shared_with(dfa, search, 2 * wider.states.end - 1), wider.length);
    return wider;
}

/* What the match and the label share with the string that begins with this in-edge. */
static uint32_t shared_after(const struct automaton *dfa, struct search search, uint32_t label,
                             uint64_t in_edge, uint32_t side)
{
    return in_edge >> 32 != label ? 0 : 1 + shared_with(dfa, search, 2 * (uint32_t)in_edge + side);
}

static struct search step(const struct match_task *task, struct search search, uint32_t label)
{
    const struct automaton *const dfa = task->prepared;
    if (label == dfa->sigma)
        return empty_match(dfa);
    struct range edges = edges_from(dfa, search.states, label);
    task->counters->match_steps++;
    if (edges.begin == edges.end) {
        task->counters->widenings++;
        search = widen(dfa, search, edges.begin, label);
        edges = edges_from(dfa, search.states, label);
    }
    if (edges.begin == edges.end)
        return empty_match(dfa);
    const struct range states = {dfa->targets[edges.begin], dfa->targets[edges.end - 1] + 1};
    return (struct search){
        states, search.length + 1,
        shared_after(dfa, search, label, dfa->order.ends[states.begin].first, INFIMUM),
        shared_after(dfa, search, label, dfa->order.ends[states.end - 1].last, SUPREMUM)};
}

static bool match(const struct match_task *task)
{
    enum { UNASKED = 1 << 16 }; /* the symbols between two questions whether to go on */
    const struct automaton *const dfa = task->prepared;
    bool ok = true;
    for (uint32_t q = 0; ok && q < task->query_count; q++) {
        const struct match_query query = task->queries[q];
        struct search search = empty_match(dfa);
        for (uint32_t i = 0; ok && i <= query.length; i++) {
            const struct search next =
                step(task, search, i < query.length ? query.symbols[i] : dfa->sigma);
            if (ends_match(task, search.length, next.length))
                ok = (task->options.most_places == 0 ||
                      add_places_of(task, &dfa->nodes, search.states)) &&
                     add_match(task,
                               (struct match){q, i - search.length, i,
                                              .count = search.states.end - search.states.begin});
            ok = ok && (i % UNASKED != UNASKED - 1 || may_go_on(task->ctx));
            search = next;
        }
    }
    return ok;
}

const struct matcher conte_matcher = {
    .name = "conte",
    .summary = "for Wheeler DFAs: a range of states, widened by LCP_G (Conte et al.)",
    .match = match,
    .prepare = prepare,
    .free_prepared = free_automaton,
};
