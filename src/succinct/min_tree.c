#include "succinct/min_tree.h"

#include "base/memory.h"

struct min_tree min_tree_shape(uint32_t count)
{
    struct min_tree tree = {0};
    for (uint32_t size = count / MIN_BLOCK + 1;;) {
        const uint32_t nodes = (size + MIN_FANOUT - 1) / MIN_FANOUT;
        tree.size[tree.height] = size;
        tree.start[tree.height + 1] = tree.start[tree.height] + nodes * MIN_FANOUT;
        tree.height++;
        if (size == 1)
            return tree;
        size = nodes;
    }
}

bool min_tree_create(struct context *ctx, uint32_t count, struct min_tree *tree)
{
    *tree = min_tree_shape(count);
    if (!ALLOCATE(ctx, tree->minima, tree->start[tree->height]))
        return false;
    for (uint32_t i = 0; i < tree->start[tree->height]; i++)
        tree->minima[i] = UINT32_MAX;
    return true;
}

void min_tree_finish(const struct min_tree *tree)
{
    for (uint32_t level = 0; level + 1 < tree->height; level++) {
        const uint32_t *const below = tree->minima + tree->start[level];
        uint32_t *const above = tree->minima + tree->start[level + 1];
        for (uint32_t i = 0; i < tree->size[level]; i++)
            above[i / MIN_FANOUT] = min_u32(above[i / MIN_FANOUT], below[i]);
    }
}

uint32_t min_tree_cover(const struct min_tree *tree, uint32_t begin, uint32_t end,
                        uint32_t *entries)
{
    uint32_t count = 0;
    for (uint32_t level = 0; begin < end; level++, begin /= MIN_FANOUT, end /= MIN_FANOUT) {
        while (begin < end && begin % MIN_FANOUT != 0)
            entries[count++] = tree->start[level] + begin++;
        while (begin < end && end % MIN_FANOUT != 0)
            entries[count++] = tree->start[level] + --end;
    }
    return count;
}

/* The first entry below `bound` from `at` on, up or down, among the siblings of `sibling`. */
static uint32_t first_below(const struct min_tree *tree, uint32_t level, uint32_t sibling,
                            uint32_t at, bool up, uint32_t bound)
{
    for (; at / MIN_FANOUT == sibling / MIN_FANOUT; at = up ? at + 1 : at - 1)
        if (at < tree->size[level] && tree->minima[tree->start[level] + at] < bound)
            return at;
    return NO_BLOCK;
}

uint32_t min_tree_nearest(const struct min_tree *tree, uint32_t block, bool after, uint32_t bound)
{
    uint32_t level = 0;
    uint32_t found = NO_BLOCK;
    for (uint32_t at = block; found == NO_BLOCK && level < tree->height; at /= MIN_FANOUT)
        found = first_below(tree, level++, at, after ? at + 1 : at - 1, after, bound);
    while (found != NO_BLOCK && --level > 0) {
        const uint32_t child = found * MIN_FANOUT + (after ? 0 : MIN_FANOUT - 1);
        found = first_below(tree, level - 1, child, child, after, bound);
    }
    return found;
}
