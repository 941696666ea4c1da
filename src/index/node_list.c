#include "index/node_list.h"

bool node_list_create(struct context *ctx, uint32_t count, uint32_t nodes, struct node_list *list)
{
    list->count = count;
    return packed_create(ctx, count, bit_width(nodes - 1), &list->nodes) &&
           min_tree_create(ctx, count, &list->tree);
}

void node_list_free(struct context *ctx, struct node_list *list)
{
    RELEASE(ctx, list->nodes.words);
    RELEASE(ctx, list->tree.minima);
}

static void push(struct node_search *search, uint64_t item)
{
    size_t at = search->count++;
    for (; at > 0 && search->heap[(at - 1) / 2] > item; at = (at - 1) / 2)
        search->heap[at] = search->heap[(at - 1) / 2];
    search->heap[at] = item;
}

static uint64_t pop(struct node_search *search)
{
    uint64_t *const heap = search->heap;
    const uint64_t least = heap[0];
    const uint64_t item = heap[--search->count];
    size_t at = 0;
    for (size_t child = 1; child < search->count; at = child, child = 2 * at + 1) {
        child += child + 1 < search->count && heap[child + 1] < heap[child];
        if (heap[child] >= item)
            break;
        heap[at] = heap[child];
    }
    heap[at] = item;
    return least;
}

static void push_nodes(struct node_search *search, uint32_t begin, uint32_t end)
{
    for (uint32_t i = begin; i < end; i++)
        push(search, (uint64_t)packed_at(search->list->nodes, i) << 32);
}

static void push_entry(struct node_search *search, uint32_t entry)
{
    push(search, (uint64_t)search->list->tree.minima[entry] << 32 | (entry + 1));
}

bool node_search_start(struct context *ctx, const struct node_list *list, struct range stretch,
                       struct node_search *search)
{
    search->list = list;
    search->count = 0;
    if (!RESERVE(ctx, search->heap, 2 * MIN_BLOCK + MIN_COVER_ROOM))
        return false;
    const uint32_t first = (stretch.begin + MIN_BLOCK - 1) / MIN_BLOCK;
    const uint32_t last = max_u32(stretch.end / MIN_BLOCK, first);
    push_nodes(search, stretch.begin, min_u32(first * MIN_BLOCK, stretch.end));
    push_nodes(search, last * MIN_BLOCK, stretch.end);
    uint32_t entries[MIN_COVER_ROOM];
    for (uint32_t i = min_tree_cover(&list->tree, first, last, entries); i > 0; i--)
        push_entry(search, entries[i - 1]);
    return true;
}

bool node_search_next(struct context *ctx, struct node_search *search, uint32_t *node)
{
    const struct min_tree *const tree = &search->list->tree;
    while (search->count > 0 && RESERVE(ctx, search->heap, search->count + MIN_BLOCK)) {
        const uint64_t item = pop(search);
        *node = (uint32_t)(item >> 32);
        if ((uint32_t)item == 0)
            return true;
        uint32_t level = 0;
        while (tree->start[level + 1] < (uint32_t)item)
            level++;
        const uint32_t at = (uint32_t)item - 1 - tree->start[level];
        if (level == 0)
            push_nodes(search, at * MIN_BLOCK, (at + 1) * MIN_BLOCK);
        for (uint32_t k = 0; level > 0 && k < MIN_FANOUT; k++)
            push_entry(search, tree->start[level - 1] + at * MIN_FANOUT + k);
    }
    return false;
}
