/* A Wheeler DFA whose states each have one incoming label is a set of m (label, origin) pairs, and
 * a way to cut them, in ascending order, into the in-edges of the states after the source. Drawing
 * both uniformly gives a uniform DFA. One with an unused label or an unreachable state is drawn
 * again, which takes about m / (m - n + 2) draws. */
#include "base/random.h"
#include "common/parameters.h"
#include "common/sample_cells.h"
#include "common/shapes.h"
#include "graph/traversal.h"
#include "succinct/bits.h"

enum { N, M, SIGMA, SEED, SHUFFLE, CONNECTED };

static const struct parameter parameters[] = {
    [N] = {"n", "states", 2, MAX_NODES, 1000, false},
    [M] = {"m", "edges, from n - 1 to n * sigma; by default 2n", 1, MAX_EDGES, DERIVED, false},
    [SIGMA] = {"sigma", "labels, up to n - 1; by default 4", 1, MAX_NODES, DERIVED, false},
    [SEED] = SEED_PARAMETER,
    [SHUFFLE] = {"shuffle", "1: number the states at random, not in Wheeler order", 0, 1, 0, false},
    [CONNECTED] = {"connected", "0: allow states that the source cannot reach", 0, 1, 1, false},
};

/* The edges that all draws together may be expected to take, beyond a few draws. */
enum { DRAW_BUDGET = 200000000, FEW_DRAWS = 16 };

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    const uint64_t n = arguments->numbers[N];
    derive(arguments, SIGMA, min_u64(4, n - 1));
    const uint64_t sigma = arguments->numbers[SIGMA];
    derive(arguments, M, n * min_u64(2, sigma));
    const uint64_t m = arguments->numbers[M];
    const uint64_t surplus = min_u64(n * n / DRAW_BUDGET, n / FEW_DRAWS);
    return check_range(ctx, "sigma", sigma, 1, n - 1, "n") &&
           check_range(ctx, "m", m, n - 1, n * sigma, "n and sigma") &&
           (arguments->numbers[CONNECTED] == 0 || sigma == 1 ||
            check_range(ctx, "m", m, n - 1 + surplus, n * sigma,
                        "n and sigma, unless connected=0"));
}

/* False if a label has no pair. */
static bool cut_into_states(struct random *random, const uint64_t *pairs, uint32_t sigma,
                            struct graph *graph)
{
    uint32_t labels = 0;
    for (uint32_t e = 0; e < graph->edges; e++) {
        graph->from[e] = (uint32_t)(pairs[e] % graph->nodes);
        graph->label[e] = (uint32_t)(pairs[e] / graph->nodes);
        labels += e == 0 || graph->label[e] != graph->label[e - 1];
    }
    if (labels < sigma)
        return false;
    /* A label's first edge starts a state; of the others, as many as are left to start. */
    uint32_t places = graph->edges - sigma;
    uint32_t cuts = graph->nodes - 1 - sigma;
    for (uint32_t e = 0, state = 0; e < graph->edges; e++) {
        if (e > 0 && graph->label[e] == graph->label[e - 1]) {
            const bool cut = random_below(random, places--) < cuts;
            cuts -= cut;
            state += cut;
        } else {
            state++;
        }
        graph->first_in[state + 1] = e + 1;
    }
    return true;
}

static bool is_connected(struct context *ctx, const struct graph *graph)
{
    struct traversal traversal;
    const bool connected = traverse(ctx, graph, 0, &traversal) && traversal.reached == graph->nodes;
    traversal_free(ctx, &traversal);
    return connected;
}

/* With one label, only a path or a path with a loop at its end is connected. */
static void draw_unary(struct graph *graph)
{
    for (uint32_t e = 0; e < graph->edges; e++) {
        graph->from[e] = e;
        graph->first_in[min_u32(e + 2, graph->nodes)] = e + 1;
    }
}

static bool draw(struct context *ctx, const struct parameter_values *arguments,
                 struct random *random, struct graph *graph)
{
    const uint32_t sigma = (uint32_t)arguments->numbers[SIGMA];
    const uint64_t n = graph->nodes;
    /* With so few edges a label would nearly always be unused, so each is given one first. That is
     * close to uniform, but not exactly. */
    const bool seeds_labels = sigma > 16 && graph->edges < (uint64_t)sigma * bit_width(sigma);
    while (ctx->status == GLCP_OK) {
        uint64_t *const pairs =
            sample_cells(ctx, random, n * sigma, graph->edges, seeds_labels ? n : 0);
        const bool is_cut = pairs != NULL && cut_into_states(random, pairs, sigma, graph);
        release(ctx, pairs);
        if (is_cut && (arguments->numbers[CONNECTED] == 0 || is_connected(ctx, graph)))
            return true;
    }
    return false;
}

static bool shuffle_states(struct context *ctx, struct random *random, struct graph *graph)
{
    uint32_t *number;
    if (!ALLOCATE(ctx, number, graph->nodes))
        return false;
    for (uint32_t v = 0; v < graph->nodes; v++)
        number[v] = v;
    /* The source stays first, where the field's tools look for it. */
    random_shuffle(random, number + 1, graph->nodes - 1);
    struct edge_list edges = {0};
    bool ok = true;
    for (uint32_t v = 0; v < graph->nodes; v++)
        for (uint32_t e = graph->first_in[v]; ok && e < graph->first_in[v + 1]; e++)
            ok = edge_list_add(ctx, &edges, number[graph->from[e]], number[v], graph->label[e]);
    release(ctx, number);
    RELEASE(ctx, graph->first_in);
    RELEASE(ctx, graph->from);
    RELEASE(ctx, graph->label);
    ok = ok && graph_from_edges(ctx, graph->nodes, &edges, graph);
    edge_list_free(ctx, &edges);
    return ok;
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    struct random random = random_seeded(arguments->numbers[SEED]);
    if (!graph_allocate(ctx, arguments->numbers[N], arguments->numbers[M], graph))
        return false;
    if (arguments->numbers[SIGMA] == 1 && arguments->numbers[CONNECTED] != 0)
        draw_unary(graph);
    else if (!draw(ctx, arguments, &random, graph))
        return false;
    return name_labels(ctx, arguments->numbers[SIGMA], graph) &&
           (arguments->numbers[SHUFFLE] == 0 || shuffle_states(ctx, &random, graph));
}

const struct generator wheeler_dfa_generator = {
    .name = "wheeler-dfa",
    .summary = "a uniform Wheeler DFA, its states in order or shuffled",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
