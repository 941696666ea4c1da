#include "graph/fm_index.h"

bool fm_index_build(struct context *ctx, const struct forest *forest, struct fm_index *index)
{
    *index = (struct fm_index){.nodes = (uint32_t)forest->nodes,
                               .sources = (uint32_t)forest->sources,
                               .is_classic = forest->is_classic,
                               .sigma = alphabet_size(&forest->alphabet)};
    if (!wavelet_tree_build(ctx, forest->labels, (uint32_t)forest_edges(forest), index->sigma,
                            &index->labels) ||
        !bit_vector_create(ctx, forest_out_bits(forest), &index->out) ||
        !bit_vector_create(ctx, (uint64_t)forest->nodes + 1, &index->borders))
        return false;
    memcpy(index->out.words, forest->out, (size_t)(forest_out_bits(forest) + 7) / 8);
    for (uint32_t c = 0; c <= index->sigma; c++)
        set_bit(index->borders.words, forest->first_with[c]);
    return bit_vector_index(ctx, &index->out, true) &&
           bit_vector_index(ctx, &index->borders, false);
}

void fm_index_free(struct context *ctx, struct fm_index *index)
{
    wavelet_tree_free(ctx, &index->labels);
    bit_vector_free(ctx, &index->out);
    bit_vector_free(ctx, &index->borders);
}

struct parent_search {
    const struct fm_index *index;
    uint32_t *parent;
    uint64_t steps;
};

ALWAYS_INLINE void find_parents(bool vector, struct parent_search *search)
{
    (void)vector;
    const struct fm_index *const index = search->index;
    for (uint32_t v = 0; v < index->sources; v++)
        search->parent[v] = v;
    struct edge_cursor cursor = edge_cursor_start(index->out.words);
    for (uint32_t e = 0; e < index->nodes - index->sources; e++, search->steps++) {
        uint32_t target;
        fm_follow_edge(index, e, &target);
        search->parent[target] = (uint32_t)next_edge_origin(&cursor);
    }
}
DEFINE_TWINS(find_parents, struct parent_search)

uint32_t *fm_parents(struct context *ctx, const struct fm_index *index, uint64_t *forward_steps)
{
    struct parent_search search = {.index = index};
    if (ALLOCATE(ctx, search.parent, index->nodes))
        CHOOSE_TWIN(ctx, find_parents)(&search);
    *forward_steps += search.steps;
    return search.parent;
}
