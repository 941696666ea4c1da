#include "succinct/bit_tree.h"

#include "base/memory.h"

bool bit_tree_create(struct context *ctx, uint64_t largest, struct bit_tree *tree)
{
    *tree = (struct bit_tree){0};
    do {
        largest /= 64;
        if (!ALLOCATE(ctx, tree->levels[tree->height], (size_t)largest + 1))
            return false;
        tree->height++;
    } while (largest > 0);
    return true;
}

void bit_tree_free(struct context *ctx, struct bit_tree *tree)
{
    for (uint32_t level = 0; level < tree->height; level++)
        release(ctx, tree->levels[level]);
    *tree = (struct bit_tree){0};
}

static size_t drain_word(struct bit_tree *tree, uint32_t level, uint64_t index, void *members,
                         size_t width, size_t count)
{
    for (uint64_t word = tree->levels[level][index]; word != 0; word &= word - 1) {
        const uint64_t child = index * 64 + lowest_one(word);
        if (level > 0)
            count = drain_word(tree, level - 1, child, members, width, count);
        else if (width == sizeof child)
            ((uint64_t *)members)[count++] = child;
        else
            ((uint32_t *)members)[count++] = (uint32_t)child;
    }
    tree->levels[level][index] = 0;
    return count;
}

size_t bit_tree_drain(struct bit_tree *tree, void *members, size_t width)
{
    return drain_word(tree, tree->height - 1, 0, members, width, 0);
}
