#include "graph/chains.h"

#include <inttypes.h>

bool chains_begin(struct context *ctx, uint64_t nodes, struct chains *chains)
{
    *chains = (struct chains){.nodes = nodes};
    if (nodes > MAX_CHAIN_NODES)
        return fail(ctx, GLCP_ERROR_LIMIT, "%" PRIu64 " nodes are past the limit of %" PRIu64,
                    nodes, MAX_CHAIN_NODES);
    return ALLOCATE(ctx, chains->labels, nodes) &&
           (chains->is_head = ranked_bits_create(ctx, nodes)) != NULL;
}

bool chains_expect(struct context *ctx, struct chains *chains, uint64_t heads, uint64_t edges)
{
    return RESERVE(ctx, chains->heads, heads + 1) && RESERVE(ctx, chains->edges, edges);
}

bool chains_add_head(struct context *ctx, struct chains *chains, uint64_t node)
{
    if (!RESERVE(ctx, chains->heads, chains->count + 1))
        return false;
    chains->heads[chains->count++] = (struct head){node, chains->listed};
    set_ranked_bit(chains->is_head, node);
    return true;
}

bool chains_add_edge(struct context *ctx, struct chains *chains, uint64_t from, uint32_t label)
{
    if (!RESERVE(ctx, chains->edges, chains->listed + 1))
        return false;
    chains->edges[chains->listed++] = (struct in_edge){from, label};
    return true;
}

bool chains_finish(struct context *ctx, struct chains *chains)
{
    if (!RESIZE(ctx, chains->heads, chains->count + 1) ||
        !RESIZE(ctx, chains->edges, chains->listed))
        return false;
    chains->heads[chains->count] = (struct head){chains->nodes, chains->listed};
    count_ranks(chains->is_head, chains->nodes);
    return true;
}

void chains_free(struct context *ctx, struct chains *chains)
{
    release(ctx, chains->labels);
    release(ctx, chains->heads);
    release(ctx, chains->edges);
    release(ctx, chains->is_head);
    *chains = (struct chains){0};
}
