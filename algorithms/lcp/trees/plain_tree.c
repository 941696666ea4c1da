/* All bridges in one interval tree of plain words: O(log n) per stab, O(n log n) bits. */
#include "lcp/trees/bridges.h"
#include "lcp/trees/stabbing.h"

static inline uint32_t field(const void *tree, uint32_t interval, uint32_t which)
{
    return ((const struct interval_tree *)tree)->intervals[interval][which];
}

static inline void set_link(const void *tree, uint32_t interval, uint32_t which, uint32_t link)
{
    ((const struct interval_tree *)tree)->intervals[interval][which] = link;
}

static inline uint32_t head(const void *tree, uint32_t centre, uint32_t list)
{
    return ((const struct interval_tree *)tree)->heads[centre][list];
}

static inline void set_head(const void *tree, uint32_t centre, uint32_t list, uint32_t interval)
{
    ((const struct interval_tree *)tree)->heads[centre][list] = interval;
}

static uint32_t stab_and_remove(void *bridges, uint32_t i, uint32_t *labels,
                                struct counters *counters)
{
    const struct tree_storage storage = {field, set_link, head, set_head};
    const struct interval_tree tree = *(const struct interval_tree *)bridges;
    const uint32_t count = interval_tree_stab(storage, &tree, tree.size, i, labels, counters);
    for (uint32_t k = 0; k < count; k++)
        labels[k] = tree.intervals[labels[k]][LABEL];
    return count;
}

static void destroy(struct context *ctx, void *bridges)
{
    interval_tree_free(ctx, bridges);
    release(ctx, bridges);
}

static void *build(struct context *ctx, const struct fm_index *index, uint64_t block_size)
{
    (void)block_size;
    struct interval_tree *tree = NULL;
    struct bridge_cutter cutter;
    if (bridge_cutter_start(ctx, index, index->nodes - 1, &cutter) &&
        bridge_cutter_next_block(&cutter) && interval_tree_link(ctx, &cutter.tree) &&
        ALLOCATE(ctx, tree, 1)) {
        *tree = cutter.tree;
        cutter.tree = (struct interval_tree){0};
    }
    bridge_cutter_free(&cutter);
    return tree;
}

const struct stabbing plain_tree_stabbing = {build, stab_and_remove, destroy};
