/* Step 1 for a Wheeler semi-DFA, in O(m) time (Appendix A.2).
 *
 * In Wheeler order the strings stand as inf, sup of the first node, inf, sup of the second, and so
 * on (Lemma 16). What is left to find is which neighbours are equal. */
#include "reduce/wheeler/wheeler_order.h"

enum { LOOKAHEAD = 16 };

/* A node's infimum equals its supremum if only one path reaches it. */
static void find_unique_paths(const struct sort_task *task, const struct wheeler_order *order,
                              uint64_t *is_unique)
{
    const uint32_t nodes = task->graph->nodes;
    set_bit(is_unique, 0);
    for (uint32_t i = 1; i < nodes; i++, task->counters->edge_visits++) {
        if (nodes - i > LOOKAHEAD)
            __builtin_prefetch(
                &order->ends[wheeler_rank(order, order->parents_first[i + LOOKAHEAD])]);
        const uint32_t rank = wheeler_rank(order, order->parents_first[i]);
        const struct in_edges ends = order->ends[rank];
        const bool unique = (ends.first == ends.last) & bit_at(is_unique, (uint32_t)ends.first);
        is_unique[rank / 64] |= (uint64_t)unique << rank % 64;
    }
}

enum tie { UNKNOWN, ON_WALK, APART, TIED };

/* The supremum at `rank` and the infimum at the next can only be equal if they start with one label
 * and go on as such a pair again: gives the rank of that, or 0, as the source is in no such pair.
 */
static uint32_t pair_before(const struct wheeler_order *order, uint32_t rank)
{
    const uint64_t last = order->ends[rank].last;
    return order->ends[rank + 1].first == last + 1 ? (uint32_t)last : 0;
}

/* They are equal if that never ends, which is when the walk comes round: these are the pairs of
 * cycles with one string that Appendix A.2 looks for, and what hangs from them. */
static void find_ties(const struct sort_task *task, const struct wheeler_order *order, uint8_t *tie)
{
    const uint32_t nodes = task->graph->nodes;
    uint64_t visits = 0;
    tie[0] = tie[nodes - 1] = APART;
    for (uint32_t start = 1; start + 1 < nodes; start++) {
        uint32_t rank = start;
        for (; tie[rank] == UNKNOWN; rank = pair_before(order, rank), visits++)
            tie[rank] = ON_WALK;
        const uint8_t outcome = tie[rank] == APART ? APART : TIED;
        for (rank = start; tie[rank] == ON_WALK; rank = pair_before(order, rank), visits++)
            tie[rank] = outcome;
    }
    task->counters->edge_visits += visits;
}

/* Fills in the map, by rank, and gives the number of distinct strings. */
static uint32_t rank_strings(uint32_t nodes, const uint64_t *is_unique, const uint8_t *tie,
                             uint32_t *map)
{
    uint32_t string = 0;
    for (uint32_t rank = 0; rank < nodes; rank++) {
        map[2 * rank + INFIMUM] = string;
        string += !bit_at(is_unique, rank);
        map[2 * rank + SUPREMUM] = string;
        string += tie[rank] == APART;
    }
    return string;
}

static bool map_by_node(struct context *ctx, const struct wheeler_order *order, uint32_t nodes,
                        struct reduction *reduction)
{
    uint32_t *by_node;
    if (!ALLOCATE(ctx, by_node, 2 * (size_t)nodes))
        return false;
    for (size_t v = 0; v < nodes; v++)
        memcpy(&by_node[2 * v], &reduction->map[2 * (size_t)order->rank[v]], 2 * sizeof *by_node);
    release(ctx, reduction->map);
    reduction->map = by_node;
    return true;
}

/* With the nodes in order every access runs forward, unlike in reduction_build_forest. */
static bool build_forest(const struct sort_task *task, const struct wheeler_order *order,
                         uint32_t strings)
{
    struct context *const ctx = task->ctx;
    const uint32_t sigma = alphabet_size(&task->graph->alphabet);
    const uint32_t *const map = task->reduction->map;
    uint32_t *parent = NULL;
    uint32_t *first_with = NULL;
    bool ok = ALLOCATE(ctx, parent, strings) && ALLOCATE(ctx, first_with, (size_t)sigma + 1);
    if (ok) {
        uint32_t label = 0;
        for (uint32_t i = 2; i < 2 * task->graph->nodes; i++) {
            const uint64_t end =
                i % 2 == INFIMUM ? order->ends[i / 2].first : order->ends[i / 2].last;
            parent[map[i]] = map[2 * (uint32_t)end + i % 2];
            while (label <= end >> 32)
                first_with[label++] = map[i];
        }
        while (label <= sigma)
            first_with[label++] = strings;
        ok = forest_from_parents(ctx, parent, first_with, &task->graph->alphabet,
                                 &task->reduction->forest);
    }
    release(ctx, parent);
    release(ctx, first_with);
    return ok;
}

static bool sort(const struct sort_task *task)
{
    struct context *const ctx = task->ctx;
    struct reduction *const reduction = task->reduction;
    const uint32_t nodes = task->graph->nodes;
    struct wheeler_order order = {0};
    uint64_t *is_unique = NULL;
    uint8_t *tie = NULL;
    bool ok = find_wheeler_order(task, &order) && ALLOCATE(ctx, is_unique, words_for(nodes)) &&
              ALLOCATE(ctx, tie, nodes) && ALLOCATE(ctx, reduction->map, 2 * (size_t)nodes);
    if (ok) {
        find_unique_paths(task, &order, is_unique);
        find_ties(task, &order, tie);
        ok = build_forest(task, &order, rank_strings(nodes, is_unique, tie, reduction->map)) &&
             (order.rank == NULL || !(task->needs_map || task->needs_repeats) ||
              map_by_node(ctx, &order, nodes, reduction));
    }
    wheeler_order_free(ctx, &order);
    release(ctx, is_unique);
    release(ctx, tie);
    return ok;
}

/* In a Wheeler graph, at most one node lies across each border between two-symbol prefixes. */
static bool may_apply(const struct graph *graph)
{
    const uint64_t symbols = (uint64_t)alphabet_size(&graph->alphabet) + 1;
    uint64_t across = 0;
    uint32_t sources = 0;
    for (uint32_t v = 0; v < graph->nodes && sources < 2 && across <= symbols * symbols; v++) {
        sources += in_degree(graph, v) == 0;
        if (in_degree(graph, v) < 2)
            continue;
        uint64_t prefixes[2];
        for (uint32_t k = 0; k < 2; k++) {
            const uint32_t e = graph->first_in[v] + k;
            const uint32_t u = graph->from[e];
            prefixes[k] = (uint64_t)graph->label[e] << 32 |
                          (in_degree(graph, u) == 0 ? 0 : graph->label[graph->first_in[u]] + 1);
        }
        across += prefixes[0] != prefixes[1];
    }
    return sources == 1 && across <= symbols * symbols;
}

const struct sorter wheeler_sorter = {
    .name = "wheeler",
    .summary = "for Wheeler semi-DFAs, in O(m) time",
    .sort = sort,
    .may_apply = may_apply,
};
