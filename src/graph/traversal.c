#include "graph/traversal.h"

#include "succinct/bits.h"

enum { LOOKAHEAD = 16 };

static void turn_edges(const struct graph *graph, struct traversal *traversal)
{
    uint32_t *const first = traversal->first_out;
    for (uint32_t e = 0; e < graph->edges; e++, traversal->edge_visits++)
        first[graph->from[e] + 2]++;
    for (uint32_t v = 0; v < graph->nodes; v++)
        first[v + 2] += first[v + 1];
    uint32_t e = 0;
    for (uint32_t v = 0; v < graph->nodes; v++) {
        for (; e < graph->first_in[v + 1]; e++) {
            if (graph->edges - e > LOOKAHEAD)
                __builtin_prefetch(&first[graph->from[e + LOOKAHEAD] + 1], 1);
            traversal->edges[first[graph->from[e] + 1]++] = (struct out_edge){v, graph->label[e]};
        }
    }
    traversal->edge_visits += e;
}

static void search(uint32_t root, struct traversal *traversal)
{
    const struct traversal t = *traversal;
    uint32_t reached = 1;
    uint64_t visits = 0;
    t.node[0] = root;
    set_bit(t.is_reached, root);
    for (uint32_t i = 0; i < reached; i++) {
        if (reached - i > 2 * LOOKAHEAD) {
            __builtin_prefetch(&t.first_out[t.node[i + 2 * LOOKAHEAD]]);
            __builtin_prefetch(&t.edges[t.first_out[t.node[i + LOOKAHEAD]]]);
        }
        for (uint32_t e = t.first_out[t.node[i]], end = t.first_out[t.node[i] + 1]; e < end; e++) {
            /* Written in any case, and kept if the node is new. */
            t.node[reached] = t.edges[e].to;
            t.parent[reached] = i;
            t.symbol[reached] = t.edges[e].label + 1;
            reached += !bit_at(t.is_reached, t.edges[e].to);
            set_bit(t.is_reached, t.edges[e].to);
            visits++;
        }
    }
    traversal->reached = reached;
    traversal->edge_visits += visits;
}

bool traverse(struct context *ctx, const struct graph *graph, uint32_t root,
              struct traversal *traversal)
{
    const size_t n = graph->nodes;
    *traversal = (struct traversal){0};
    if (!ALLOCATE(ctx, traversal->first_out, n + 2) ||
        !ALLOCATE(ctx, traversal->edges, graph->edges) ||
        !ALLOCATE(ctx, traversal->is_reached, words_for(n)) ||
        !ALLOCATE(ctx, traversal->node, n + 1) || !ALLOCATE(ctx, traversal->parent, n + 1) ||
        !ALLOCATE(ctx, traversal->symbol, n + 1))
        return false;
    turn_edges(graph, traversal);
    search(root, traversal);
    return true;
}

void traversal_free(struct context *ctx, struct traversal *traversal)
{
    release(ctx, traversal->first_out);
    release(ctx, traversal->edges);
    release(ctx, traversal->is_reached);
    release(ctx, traversal->node);
    release(ctx, traversal->parent);
    release(ctx, traversal->symbol);
    *traversal = (struct traversal){0};
}
