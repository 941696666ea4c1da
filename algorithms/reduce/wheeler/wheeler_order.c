/* If a semi-DFA has a Wheeler order, it is the order of the strings of any spanning tree (Alanko et
 * al., "Regular Languages meet Prefix Sorting"). So one tree is sorted, and the axioms checked. */
#include "reduce/wheeler/wheeler_order.h"

#include "graph/traversal.h"
#include "reduce/wheeler/tree_sort.h"

#include <stdio.h>

#define NOT_WHEELER "the graph is no Wheeler semi-DFA: "

enum { SHOWN_ROOM = 200 };

struct shown {
    char text[SHOWN_ROOM];
};

static struct shown show_node(const struct graph *graph, uint32_t node)
{
    char name[NODE_NAME_ROOM];
    struct shown shown;
    node_name(&graph->names, node, name);
    snprintf(shown.text, sizeof shown.text, "%.60s", name);
    return shown;
}

static struct shown show_edge(const struct graph *graph, uint32_t from, uint32_t to, uint32_t label)
{
    struct shown shown;
    snprintf(shown.text, sizeof shown.text, "%.60s -> %.60s [%.60s]", show_node(graph, from).text,
             show_node(graph, to).text, label_name(&graph->alphabet, label));
    return shown;
}

static bool find_source(const struct sort_task *task, uint32_t *source)
{
    const struct graph *const graph = task->graph;
    *source = NO_NODE;
    for (uint32_t v = 0; v < graph->nodes; v++) {
        if (in_degree(graph, v) > 0)
            continue;
        if (*source != NO_NODE)
            return fail(task->ctx, GLCP_ERROR_INPUT, NOT_WHEELER "nodes %s and %s are both sources",
                        show_node(graph, *source).text, show_node(graph, v).text);
        *source = v;
    }
    return *source != NO_NODE || fail(task->ctx, GLCP_ERROR_INPUT, NOT_WHEELER "it has no source");
}

static bool check_reachable(const struct sort_task *task, const struct traversal *traversal)
{
    if (traversal->reached == task->graph->nodes)
        return true;
    uint32_t v = 0;
    while (bit_at(traversal->is_reached, v))
        v++;
    return fail(task->ctx, GLCP_ERROR_INPUT, NOT_WHEELER "no path leads from source %s to node %s",
                show_node(task->graph, traversal->node[0]).text, show_node(task->graph, v).text);
}

static bool check_deterministic(const struct sort_task *task, const struct traversal *traversal)
{
    const struct graph *const graph = task->graph;
    uint32_t *last_with; /* the latest edge with each label, from 1 */
    bool ok = ALLOCATE(task->ctx, last_with, alphabet_size(&graph->alphabet));
    for (uint32_t v = 0, e = 0; ok && v < graph->nodes; v++) {
        for (; ok && e < traversal->first_out[v + 1]; e++, task->counters->edge_visits++) {
            const struct out_edge edge = traversal->edges[e];
            const uint32_t last = last_with[edge.label];
            last_with[edge.label] = e + 1;
            if (last > traversal->first_out[v] && traversal->edges[last - 1].to != edge.to)
                ok = fail(task->ctx, GLCP_ERROR_INPUT,
                          NOT_WHEELER "it is not deterministic, with the edges %s and %s",
                          show_edge(graph, v, traversal->edges[last - 1].to, edge.label).text,
                          show_edge(graph, v, edge.to, edge.label).text);
        }
    }
    release(task->ctx, last_with);
    return ok;
}

static struct in_edges find_ends(const struct sort_task *task, const struct wheeler_order *order,
                                 uint32_t v)
{
    const struct graph *const graph = task->graph;
    struct in_edges ends = {.first = UINT64_MAX};
    uint32_t e = graph->first_in[v];
    for (; e < graph->first_in[v + 1]; e++) {
        const uint64_t key = (uint64_t)graph->label[e] << 32 | wheeler_rank(order, graph->from[e]);
        ends = (struct in_edges){min_u64(ends.first, key), max_u64(ends.last, key)};
    }
    task->counters->edge_visits += e - graph->first_in[v];
    return ends;
}

/* Axioms 2 and 3 and determinism hold if each node's in-edges all come before the next node's. */
static bool follows(const struct wheeler_order *order, uint32_t rank)
{
    return rank < 2 || order->ends[rank - 1].last < order->ends[rank].first;
}

static bool comes_in_order(const struct sort_task *task, const struct wheeler_order *order)
{
    for (uint32_t v = 1; v < task->graph->nodes; v++) {
        order->ends[v] = find_ends(task, order, v);
        if (!follows(order, v))
            return false;
    }
    return true;
}

static uint32_t node_of_rank(const struct wheeler_order *order, uint32_t rank)
{
    uint32_t v = 0;
    while (order->rank[v] != rank)
        v++;
    return v;
}

static struct shown show_end(const struct graph *graph, const struct wheeler_order *order,
                             uint32_t rank, uint64_t end)
{
    return show_edge(graph, node_of_rank(order, (uint32_t)end), node_of_rank(order, rank),
                     (uint32_t)(end >> 32));
}

static bool check_axioms(const struct sort_task *task, const struct wheeler_order *order)
{
    const struct graph *const graph = task->graph;
    for (uint32_t v = 0; v < graph->nodes; v++)
        order->ends[order->rank[v]] = find_ends(task, order, v);
    for (uint32_t rank = 2; rank < graph->nodes; rank++) {
        const uint64_t last = order->ends[rank - 1].last;
        const uint64_t first = order->ends[rank].first;
        if (!follows(order, rank))
            return fail(task->ctx, GLCP_ERROR_INPUT,
                        NOT_WHEELER "%s would have to come before %s, and then the edges %s and %s "
                                    "break Axiom %d",
                        show_node(graph, node_of_rank(order, rank - 1)).text,
                        show_node(graph, node_of_rank(order, rank)).text,
                        show_end(graph, order, rank - 1, last).text,
                        show_end(graph, order, rank, first).text, last >> 32 > first >> 32 ? 2 : 3);
    }
    return true;
}

static bool sort_spanning_tree(const struct sort_task *task, const struct traversal *traversal,
                               struct wheeler_order *order)
{
    const struct trie trie = {traversal->reached, traversal->parent, traversal->symbol};
    uint32_t *const rank = rank_trie(task->ctx, trie, alphabet_size(&task->graph->alphabet),
                                     &task->counters->edge_visits);
    const bool ok = rank != NULL && ALLOCATE(task->ctx, order->rank, trie.nodes);
    for (uint32_t i = 0; ok && i < trie.nodes; i++)
        order->rank[traversal->node[i]] = rank[i];
    release(task->ctx, rank);
    return ok;
}

bool find_wheeler_order(const struct sort_task *task, struct wheeler_order *order)
{
    struct context *const ctx = task->ctx;
    struct traversal traversal = {0};
    uint32_t source;
    bool ok = find_source(task, &source) && traverse(ctx, task->graph, source, &traversal) &&
              check_reachable(task, &traversal) && ALLOCATE(ctx, order->ends, task->graph->nodes);
    task->counters->edge_visits += traversal.edge_visits;
    if (ok && !(source == 0 && comes_in_order(task, order))) {
        ok = check_deterministic(task, &traversal);
        RELEASE(ctx, traversal.edges);
        ok = ok && sort_spanning_tree(task, &traversal, order) && check_axioms(task, order);
    }
    order->parents_first = traversal.node;
    traversal.node = NULL;
    traversal_free(ctx, &traversal);
    return ok;
}

void wheeler_order_free(struct context *ctx, struct wheeler_order *order)
{
    release(ctx, order->rank);
    release(ctx, order->ends);
    release(ctx, order->parents_first);
    *order = (struct wheeler_order){0};
}
