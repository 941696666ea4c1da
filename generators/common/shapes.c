#include "common/shapes.h"

#include "succinct/bit_vector.h"

bool name_labels(struct context *ctx, uint64_t sigma, struct graph *graph)
{
    struct bit_vector used;
    bool ok = bit_vector_create(ctx, sigma, &used);
    for (uint32_t e = 0; ok && e < graph->edges; e++)
        set_bit(used.words, graph->label[e]);
    for (size_t i = 0; ok && i <= sigma / 64; i++)
        for (uint64_t word = used.words[i]; ok && word != 0; word &= word - 1)
            ok = alphabet_add_number(ctx, &graph->alphabet, 64 * i + lowest_one(word) + 1);
    if (ok && alphabet_size(&graph->alphabet) < sigma) {
        ok = bit_vector_index(ctx, &used, false);
        for (uint32_t e = 0; ok && e < graph->edges; e++)
            graph->label[e] = bit_vector_rank(&used, graph->label[e]);
    }
    bit_vector_free(ctx, &used);
    return ok;
}

bool allocate_tree(struct context *ctx, uint64_t nodes, struct graph *graph)
{
    if (!graph_allocate(ctx, nodes, nodes - 1, graph))
        return false;
    for (uint32_t v = 0; v < graph->nodes; v++)
        graph->first_in[v + 1] = v;
    return true;
}

bool allocate_path(struct context *ctx, uint64_t edges, struct graph *graph)
{
    if (!allocate_tree(ctx, edges + 1, graph))
        return false;
    for (uint32_t e = 0; e < graph->edges; e++)
        graph->from[e] = e;
    return true;
}
