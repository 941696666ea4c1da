#include "lcp/trees/bridges.h"

static void find_origin(struct bridge_cutter *cutter)
{
    const uint32_t edges = cutter->index->nodes - cutter->index->sources;
    cutter->origin = cutter->edge < edges ? (uint32_t)next_edge_origin(&cutter->cursor) : NO_NODE;
}

bool bridge_cutter_start(struct context *ctx, const struct fm_index *index, uint32_t block_size,
                         struct bridge_cutter *cutter)
{
    *cutter = (struct bridge_cutter){.ctx = ctx,
                                     .index = index,
                                     .block_size = block_size,
                                     .cursor = edge_cursor_start(index->out.words),
                                     .tree = {.size = block_size},
                                     .ok = true};
    find_origin(cutter);
    /* One block has fewer pieces than nodes, and a size known beforehand leaves no slack. */
    const bool one_block = block_size >= index->nodes - 1;
    return ALLOCATE(ctx, cutter->open, index->sigma) &&
           (one_block ? ALLOCATE(ctx, cutter->tree.intervals, index->nodes)
                      : ALLOCATE(ctx, cutter->earlier, block_size));
}

/* Definition 17: the piece of the open bridge of `label` that ends at position `last`. */
ALWAYS_INLINE uint32_t insert(struct bridge_cutter *cutter, uint32_t last, uint32_t label)
{
    const struct open_bridge open = cutter->open[label];
    if (open.first == 0 || open.first > last)
        return 0;
    const uint32_t piece = cutter->tree.count + 1;
    if (!RESERVE(cutter->ctx, cutter->tree.intervals, (size_t)piece + 1) ||
        (cutter->earlier != NULL && !RESERVE(cutter->ctx, cutter->earlier, (size_t)piece + 1))) {
        cutter->ok = false;
        return 0;
    }
    uint32_t *const fields = cutter->tree.intervals[piece];
    fields[FIRST] = max_u32(open.first, cutter->block_start + 1) - cutter->block_start;
    fields[LAST] = last - cutter->block_start;
    fields[LABEL] = label;
    if (cutter->earlier != NULL)
        cutter->earlier[piece] = open.piece;
    return cutter->tree.count = piece;
}

ALWAYS_INLINE void cut_block(bool vector, struct bridge_cutter *cutter)
{
    (void)vector;
    const struct fm_index *const index = cutter->index;
    const uint32_t last =
        (uint32_t)min_u64((uint64_t)cutter->block_start + cutter->block_size, index->nodes - 1);
    cutter->tree.count = 0;
    for (; cutter->ok && cutter->origin <= last; find_origin(cutter)) {
        uint32_t target;
        const uint32_t label = fm_follow_edge(index, cutter->edge++, &target);
        insert(cutter, cutter->origin, label);
        const bool is_last = bit_at(index->borders.words, (uint64_t)target + 1);
        cutter->open[label] = (struct open_bridge){.first = is_last ? 0 : cutter->origin + 1};
    }
    for (uint32_t label = 0; cutter->ok && label < index->sigma; label++)
        cutter->open[label].piece = insert(cutter, last, label);
    cutter->block_start = last;
}
DEFINE_TWINS(cut_block, struct bridge_cutter)

bool bridge_cutter_next_block(struct bridge_cutter *cutter)
{
    CHOOSE_TWIN(cutter->ctx, cut_block)(cutter);
    return cutter->ok &&
           report_progress(cutter->ctx, "bridges", cutter->block_start, cutter->index->nodes);
}

void bridge_cutter_free(struct bridge_cutter *cutter)
{
    release(cutter->ctx, cutter->open);
    release(cutter->ctx, cutter->earlier);
    interval_tree_free(cutter->ctx, &cutter->tree);
    *cutter = (struct bridge_cutter){0};
}
