#include "lcp/trees/interval_tree.h"

#include "base/memory.h"

#include <string.h>

static void push_front(struct interval_tree *tree, uint32_t interval, uint32_t list)
{
    uint32_t *const fields = tree->intervals[interval];
    uint32_t *const head = &tree->heads[centre_of(fields[FIRST], fields[LAST])][list];
    fields[NEXT + list] = *head;
    fields[PREVIOUS + list] = 0;
    if (*head != 0)
        tree->intervals[*head][PREVIOUS + list] = interval;
    *head = interval;
}

bool interval_tree_link(struct context *ctx, struct interval_tree *tree)
{
    if (!RESERVE(ctx, tree->heads, (size_t)tree->size + 1))
        return false;
    memset(tree->heads, 0, ((size_t)tree->size + 1) * sizeof *tree->heads);
    /* A bucket sort by first position, in the BY_LAST links, which are not yet in use. */
    for (uint32_t interval = 1; interval <= tree->count; interval++) {
        uint32_t *const bucket = &tree->heads[tree->intervals[interval][FIRST]][BY_LAST];
        tree->intervals[interval][NEXT + BY_LAST] = *bucket;
        *bucket = interval;
    }
    for (uint32_t first = tree->size; first > 0; first--) {
        for (uint32_t interval = tree->heads[first][BY_LAST]; interval != 0;
             interval = tree->intervals[interval][NEXT + BY_LAST])
            push_front(tree, interval, BY_FIRST);
        tree->heads[first][BY_LAST] = 0;
    }
    for (uint32_t interval = 1; interval <= tree->count; interval++)
        push_front(tree, interval, BY_LAST);
    return true;
}

void interval_tree_free(struct context *ctx, struct interval_tree *tree)
{
    release(ctx, tree->intervals);
    release(ctx, tree->heads);
    *tree = (struct interval_tree){0};
}
