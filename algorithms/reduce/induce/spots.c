/* Chooses for the heads that walks could not, by sorting the region of the graph just before them.
 *
 * The region has only the chosen edge of each other head. It is cut where an edge comes from
 * outside, and a cut is a source to `refine`. The choices that this gives are right if each is
 * better than its rivals before either string reaches a cut, or is the same up to one and the same
 * cut: all are then best among the whole graph's strings too, and only the true strings have that
 * property. Else the region at least doubles, behind the heads that are in doubt. */
#include "reduce/induce/choices.h"

extern const struct sorter refine_sorter;

enum { FIRST_NODES_PER_HEAD = 4 };

/* Of a string that reaches no cut; then of one that is yet to be followed, or is being followed. */
#define NO_CUT UINT32_MAX
#define UNKNOWN (UINT32_MAX - 1)
#define ON_WALK (UINT32_MAX - 2)

/* Of a node of the region, on the side in hand. */
struct string {
    uint32_t edge; /* with which it begins */
    uint32_t cut;  /* at which it ends */
    uint32_t last; /* the rank of the last string that it may be a prefix of */
};

struct region {
    const struct sort_task *task;
    const struct chains *chains;
    uint32_t *choices;
    const struct open_heads *open;
    uint64_t open_edges;

    struct ranked_word *inside; /* by node; the ranks number the region's nodes */
    uint64_t size;
    uint64_t *seen;  /* by node, all zero between searches */
    uint64_t *queue; /* between searches, the heads in doubt */
    size_t queued;

    struct graph graph;
    struct string *strings;
    struct reduction reduction;
    uint64_t *keys; /* by rank: the first label plus 1, above the rank of the rest */
};

/* Gives the number of a node's edges that count. `own` is room for one that is not listed. */
static uint64_t edges_into(const struct region *region, uint64_t node, struct in_edge *own,
                           const struct in_edge **edges)
{
    const struct chains *const chains = region->chains;
    *own = (struct in_edge){node - 1, chains->labels[node]};
    *edges = own;
    if (!ranked_bit_at(chains->is_head, node))
        return 1;
    const uint64_t chain = chain_of(chains, node);
    const uint32_t choice = region->choices[2 * chain + region->open->side];
    *edges = chains->edges + chains->heads[chain].first_edge + (choice > 0 ? choice - 1 : 0);
    return choice > 0 ? 1 : degree_of(chains, chain);
}

static bool enqueue(struct region *region, uint64_t node)
{
    if (bit_at(region->seen, node))
        return true;
    if (!RESERVE(region->task->ctx, region->queue, region->queued + 1))
        return false;
    region->queue[region->queued++] = node;
    set_bit(region->seen, node);
    region->size += !ranked_bit_at(region->inside, node);
    set_ranked_bit(region->inside, node);
    return true;
}

/* Breadth first, and at least one step from each head in doubt, so that none is a cut. */
static bool grow(struct region *region)
{
    const size_t heads = region->queued;
    /* Too much costs little while the region is small beside the graph, and saves rounds. */
    const uint64_t growth = region->size < region->chains->nodes / 32 ? 4 : 2;
    const uint64_t wanted = max_u64(growth * region->size, FIRST_NODES_PER_HEAD * heads);
    bool ok = true;
    for (size_t i = 0; ok && i < region->queued && (i < heads || region->size < wanted); i++) {
        struct in_edge own;
        const struct in_edge *edges;
        const uint64_t count = edges_into(region, region->queue[i], &own, &edges);
        for (uint64_t k = 0; ok && k < count; k++)
            ok = enqueue(region, edges[k].from);
        region->task->counters->edge_visits += count;
    }
    for (; region->queued > 0; region->queued--)
        region->seen[region->queue[region->queued - 1] / 64] = 0;
    count_ranks(region->inside, region->chains->nodes);
    return ok;
}

static bool spell_out(struct region *region)
{
    struct context *const ctx = region->task->ctx;
    struct graph *const graph = &region->graph;
    if (!graph_allocate(ctx, region->size, region->size + region->open_edges, graph) ||
        !ALLOCATE(ctx, region->strings, region->size))
        return false;
    graph->edges = 0;
    for (uint64_t w = 0, v = 0; v < region->size; w++) {
        for (uint64_t bits = region->inside[w].bits; bits != 0; bits &= bits - 1) {
            struct in_edge own;
            const struct in_edge *edges;
            const uint64_t count = edges_into(region, 64 * w + lowest_one(bits), &own, &edges);
            const bool is_cut = count == 1 && !ranked_bit_at(region->inside, edges->from);
            for (uint64_t k = 0; !is_cut && k < count; k++) {
                graph->from[graph->edges] = (uint32_t)rank_at(region->inside, edges[k].from);
                graph->label[graph->edges++] = edges[k].label;
            }
            region->strings[v].cut = is_cut ? (uint32_t)v : count == 0 ? NO_CUT : UNKNOWN;
            graph->first_in[++v] = graph->edges;
        }
    }
    return true;
}

static uint32_t rank_of(const struct region *region, uint32_t node)
{
    return region->reduction.map[2 * node + region->open->side];
}

static uint64_t key_of(uint32_t label, uint32_t rest)
{
    return ((uint64_t)label + 1) << 32 | rest;
}

static bool sort_region(struct region *region)
{
    const struct sort_task *const task = region->task;
    struct graph graph = region->graph;
    graph.alphabet = task->graph->alphabet;
    if (!refine_sorter.sort(&(struct sort_task){task->ctx, &graph, .needs_map = true,
                                                .reduction = &region->reduction,
                                                .counters = task->counters}) ||
        !ALLOCATE(task->ctx, region->keys, region->reduction.forest.nodes))
        return false;
    const uint32_t *const map = region->reduction.map;
    for (uint32_t v = 0; v < graph.nodes; v++) {
        struct string *const string = &region->strings[v];
        string->last =
            string->cut == v ? (uint32_t)region->reduction.forest.nodes - 1 : rank_of(region, v);
        for (uint32_t side = INFIMUM; side <= SUPREMUM && in_degree(&graph, v) > 0; side++) {
            const uint32_t edge = best_in_edge(&graph, map, v, side);
            region->keys[map[2 * v + side]] =
                key_of(graph.label[edge], map[2 * graph.from[edge] + side]);
            string->edge = side == region->open->side ? edge : string->edge;
        }
    }
    return true;
}

/* The last rank whose key is no larger, which is `first` or later. */
static uint32_t last_up_to(const struct region *region, uint32_t first, uint64_t key)
{
    const uint64_t ranks = region->reduction.forest.nodes;
    uint64_t step = 1;
    for (; first + step < ranks && region->keys[first + step] <= key; step *= 2)
        first += (uint32_t)step;
    while ((step /= 2) > 0)
        if (first + step < ranks && region->keys[first + step] <= key)
            first += (uint32_t)step;
    return first;
}

/* Walks back to a string that is known, or round a cycle, and fills in those on the way. */
static void follow(const struct region *region, uint32_t node, uint32_t *stack)
{
    struct string *const strings = region->strings;
    size_t depth = 0;
    for (; strings[node].cut == UNKNOWN; node = region->graph.from[strings[node].edge]) {
        strings[node].cut = ON_WALK;
        stack[depth++] = node;
    }
    const uint32_t cut = strings[node].cut == ON_WALK ? NO_CUT : strings[node].cut;
    for (; depth > 0; node = stack[--depth]) {
        struct string *const string = &strings[stack[depth - 1]];
        string->cut = cut;
        if (cut != NO_CUT)
            string->last =
                last_up_to(region, string->last,
                           key_of(region->graph.label[string->edge], strings[node].last));
    }
}

static bool is_in_doubt(const struct region *region, uint32_t head, uint32_t *stack)
{
    const struct graph *const graph = &region->graph;
    const struct string *const strings = region->strings;
    const uint32_t best = strings[head].edge;
    const uint32_t u = graph->from[best];
    follow(region, u, stack);
    for (uint32_t e = graph->first_in[head]; e < graph->first_in[head + 1]; e++) {
        const uint32_t v = graph->from[e];
        if (graph->label[e] != graph->label[best])
            continue;
        follow(region, v, stack);
        const uint32_t lower = rank_of(region, u) < rank_of(region, v) ? u : v;
        if (rank_of(region, u) == rank_of(region, v)
                ? strings[u].cut != strings[v].cut
                : rank_of(region, u ^ v ^ lower) <= strings[lower].last)
            return true;
    }
    return false;
}

/* Queues the heads that are in doubt or, if none is, notes all choices. */
static bool judge(struct region *region)
{
    const struct open_heads *const open = region->open;
    const struct head *const heads = region->chains->heads;
    uint32_t *stack;
    bool ok = ALLOCATE(region->task->ctx, stack, region->size);
    for (size_t i = 0; ok && i < open->count; i++) {
        const uint64_t node = heads[open->chains[i]].node;
        ok = !is_in_doubt(region, (uint32_t)rank_at(region->inside, node), stack) ||
             enqueue(region, node);
    }
    for (size_t i = 0; ok && region->queued == 0 && i < open->count; i++) {
        const uint64_t head = rank_at(region->inside, heads[open->chains[i]].node);
        region->choices[2 * open->chains[i] + open->side] =
            region->strings[head].edge - region->graph.first_in[head] + 1;
    }
    release(region->task->ctx, stack);
    return ok;
}

bool settle_spots(const struct sort_task *task, uint32_t *choices, const struct open_heads *open,
                  uint64_t budget)
{
    struct context *const ctx = task->ctx;
    const struct chains *const chains = &task->graph->chains;
    struct region region = {.task = task, .chains = chains, .open = open};
    region.choices = choices;
    bool ok = (region.inside = ranked_bits_create(ctx, chains->nodes)) != NULL &&
              ALLOCATE(ctx, region.seen, words_for(chains->nodes));
    for (size_t i = 0; ok && i < open->count; i++) {
        region.open_edges += degree_of(chains, open->chains[i]);
        ok = enqueue(&region, chains->heads[open->chains[i]].node);
    }
    for (uint64_t spent = 0; ok && region.queued > 0;) {
        ok = grow(&region);
        /* The last term is for the ranks, and bounds the rounds. */
        spent += 2 * region.size + region.open_edges + chains->nodes / 256;
        ok = ok && spent <= budget && spell_out(&region) && sort_region(&region) && judge(&region);
        graph_free(ctx, &region.graph);
        reduction_free(ctx, &region.reduction);
        RELEASE(ctx, region.strings);
        RELEASE(ctx, region.keys);
    }
    release(ctx, region.inside);
    release(ctx, region.seen);
    release(ctx, region.queue);
    return ok;
}
