#include "graphs.h"

#include "graph/folding.h"

struct tangle {
    struct context *ctx;
    struct random *random;
    uint32_t sigma;
    struct truth truth;
};

static void connect(struct tangle *tangle, uint32_t from, uint32_t to, uint32_t label)
{
    assert_ok(tangle->ctx, edge_list_add(tangle->ctx, &tangle->truth.edges, from, to, label));
}

static uint32_t pick(struct tangle *tangle, uint32_t bound)
{
    return random_below(tangle->random, bound);
}

/* Its labels repeat with a period, or are those of earlier edges. Gives the last node. */
static uint32_t add_chain(struct tangle *tangle, uint32_t from, uint32_t length, uint32_t period)
{
    const struct edge_list *const edges = &tangle->truth.edges;
    for (uint32_t i = 0; i < length; i++) {
        const bool repeats = period > 0 && period <= edges->count;
        connect(tangle, from, tangle->truth.nodes,
                repeats ? edges->label[edges->count - period] : pick(tangle, tangle->sigma));
        from = tangle->truth.nodes++;
    }
    return from;
}

static void add_equal_cycles(struct tangle *tangle, uint32_t entry)
{
    const uint32_t period = 1 + pick(tangle, 3);
    const uint32_t word = pick(tangle, 1000);
    for (uint32_t copy = 0; copy < 2; copy++) {
        const uint32_t first = tangle->truth.nodes;
        const uint32_t length = period * (1 + pick(tangle, 2));
        for (uint32_t i = 0; i < length; i++)
            connect(tangle, first + i, first + (i + 1) % length,
                    (word >> i % period) % tangle->sigma);
        tangle->truth.nodes += length;
        if (pick(tangle, 2) == 0)
            connect(tangle, first, entry, pick(tangle, tangle->sigma));
    }
}

struct truth tangled_graph(struct context *ctx, struct random *random, uint32_t nodes,
                           uint32_t sigma)
{
    struct tangle tangle = {ctx, random, sigma, {.nodes = 1}};
    const uint32_t stretch = 1 + nodes / 8;
    uint32_t last = 0;
    while (tangle.truth.nodes < nodes) {
        const uint32_t kind = pick(&tangle, 12);
        const uint32_t near = last - pick(&tangle, min_u32(last, 12) + 1);
        if (kind < 3) {
            last = add_chain(&tangle, last, 1 + pick(&tangle, 9), 0);
        } else if (kind < 7) {
            const uint32_t end = add_chain(&tangle, near, pick(&tangle, 4), 0);
            const uint32_t label = pick(&tangle, sigma);
            connect(&tangle, last, tangle.truth.nodes, label);
            connect(&tangle, end, tangle.truth.nodes, kind < 6 ? label : pick(&tangle, sigma));
            last = tangle.truth.nodes++;
        } else if (kind < 9) {
            last = add_chain(&tangle, last, pick(&tangle, stretch),
                             1 + pick(&tangle, kind == 7 ? 3 : tangle.truth.nodes));
        } else if (kind == 9) {
            connect(&tangle, last, pick(&tangle, 2) == 0 ? last : near, pick(&tangle, sigma));
        } else if (kind == 10) {
            add_equal_cycles(&tangle, last);
        } else if (pick(&tangle, 3) == 0) {
            last = tangle.truth.nodes++;
        }
    }
    for (uint32_t c = 0; c < sigma; c++)
        last = add_chain(&tangle, last, 1, 0),
        tangle.truth.edges.label[tangle.truth.edges.count - 1] = c;
    if (pick(&tangle, 3) == 0)
        connect(&tangle, last, 0, 0);
    return tangle.truth;
}

struct truth truth_of(struct context *ctx, const struct dataset *dataset)
{
    struct graph unpacked = {0};
    struct graph_view view;
    assert_ok(ctx, !dataset->is_forest || forest_to_graph(ctx, &dataset->forest, &unpacked));
    assert_ok(ctx, view_spelled_out(ctx, dataset->is_forest ? &unpacked : &dataset->graph, &view));
    const struct graph *const graph = &view.graph;
    struct truth truth = {.nodes = graph->nodes};
    for (uint32_t v = 0; v < graph->nodes; v++)
        for (uint32_t e = graph->first_in[v]; e < graph->first_in[v + 1]; e++)
            assert_ok(ctx, edge_list_add(ctx, &truth.edges, graph->from[e], v, graph->label[e]));
    view_close(ctx, &view);
    graph_free(ctx, &unpacked);
    return truth;
}

static uint32_t count_labels(const struct truth *truth)
{
    uint32_t sigma = 0;
    for (uint32_t e = 0; e < truth->edges.count; e++)
        sigma = max_u32(sigma, truth->edges.label[e] + 1);
    return sigma;
}

struct dataset dataset_of(struct context *ctx, const struct truth *truth)
{
    struct dataset dataset = {0};
    struct edge_list edges = {0};
    for (uint32_t c = 0; c < count_labels(truth); c++)
        assert_ok(ctx,
                  string_list_add(ctx, &dataset.graph.alphabet.names, &(char){(char)('A' + c)}, 1));
    for (uint32_t e = 0; e < truth->edges.count; e++)
        assert_ok(ctx, edge_list_add(ctx, &edges, truth->edges.from[e], truth->edges.to[e],
                                     truth->edges.label[e]));
    assert_ok(ctx, graph_from_edges(ctx, truth->nodes, &edges, &dataset.graph));
    return dataset;
}

char *random_query(const struct truth *truth, struct random *random, uint32_t length,
                   uint32_t spacing)
{
    char *const query = calloc(length + 1, 1);
    require(query != NULL);
    const struct edge_list *const edges = &truth->edges;
    const uint32_t sigma = count_labels(truth);
    for (uint32_t i = 0, node = random_below(random, truth->nodes); i < length; i++) {
        uint32_t taken = random_below(random, edges->count);
        for (uint32_t e = 0, choices = 0; e < edges->count; e++)
            if (edges->from[e] == node && random_below(random, ++choices) == 0)
                taken = e;
        node = edges->to[taken];
        query[i] =
            (char)('A' + (random_below(random, spacing) == 0 ? random_below(random, sigma + 1)
                                                             : edges->label[taken]));
    }
    return query;
}
