/* Algorithm 1 with word-parallel stabbing, on the first layout that suits the forest. */
#include "lcp/packed/layout.h"

static const struct layout *const layouts[] = {&mask_layout, &byte_layout, &linked_layout};

struct packed_index {
    const struct layout *layout;
    void *state;
    uint32_t sigma;
    position own_sources; /* each with a border before it */
    position *borders;
};

static void drop_layout(struct context *ctx, struct packed_index *index)
{
    if (index->state != NULL)
        index->layout->clear(ctx, index->state);
    RELEASE(ctx, index->state);
}

static void free_index(struct context *ctx, void *own_index)
{
    struct packed_index *const index = own_index;
    drop_layout(ctx, index);
    release(ctx, index->borders);
    release(ctx, index);
}

static void *build_index(struct context *ctx, const struct forest *forest)
{
    struct packed_index *index;
    if (!ALLOCATE(ctx, index, 1))
        return NULL;
    index->sigma = alphabet_size(&forest->alphabet);
    index->own_sources = forest->is_classic ? (position)forest->sources : 0;
    if (ALLOCATE(ctx, index->borders, index->sigma))
        for (uint32_t c = 0; c < index->sigma; c++)
            index->borders[c] = (position)forest->first_with[c];
    for (size_t i = 0; ctx->status == GLCP_OK && i < COUNT_OF(layouts); i++) {
        index->layout = layouts[i];
        index->state = allocate(ctx, 1, index->layout->size);
        if (index->state != NULL && index->layout->build(ctx, forest, index->state))
            return index;
        drop_layout(ctx, index);
    }
    free_index(ctx, index);
    return NULL;
}

static bool run(const struct lcp_task *task)
{
    const struct packed_index *const index = task->own_index;
    struct sweep sweep;
    const bool ok =
        sweep_start(task, index->state, index->own_sources, index->borders, index->sigma, &sweep) &&
        index->layout->run(&sweep);
    sweep_free(&sweep);
    return ok;
}

extern const struct algorithm stab_packed_algorithm_wide;

const struct algorithm OF_WIDTH(stab_packed_algorithm) = {
    .name = "stab-packed",
    .summary = "Algorithm 1 with word-parallel stabbing and threads (the default)",
    .run = run,
    .build_index = build_index,
    .free_index = free_index,
    .wide = &stab_packed_algorithm_wide,
};
