/* A list of nodes that gives the least few of any stretch, without a look at the others. */
#ifndef GLCP_INDEX_NODE_LIST_H
#define GLCP_INDEX_NODE_LIST_H

#include "succinct/min_tree.h"
#include "succinct/packed.h"
#include "succinct/wavelet_tree.h"

/* All zero is safe to free. */
struct node_list {
    uint32_t count;
    struct packed nodes;
    struct min_tree tree;
};

/* Put each node, in any order, and then call min_tree_finish. */
bool node_list_create(struct context *ctx, uint32_t count, uint32_t nodes, struct node_list *list);
void node_list_free(struct context *ctx, struct node_list *list);

ALWAYS_INLINE void node_list_put(const struct node_list *list, uint32_t place, uint32_t node)
{
    packed_set(list->nodes, place, node);
    list->tree.minima[place / MIN_BLOCK] = min_u32(list->tree.minima[place / MIN_BLOCK], node);
}

/* Goes through the nodes of a stretch in ascending order, with their repeats. All zero is ready to
 * start. Release `heap` to free it. */
struct node_search {
    const struct node_list *list;
    uint64_t *heap; /* a node, or the least under an entry of the tree, above that entry plus 1 */
    size_t count;
};

bool node_search_start(struct context *ctx, const struct node_list *list, struct range stretch,
                       struct node_search *search);

/* False at the end, or on an error. */
bool node_search_next(struct context *ctx, struct node_search *search, uint32_t *node);

#endif
