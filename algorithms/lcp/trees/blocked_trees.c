/* The structure of Lemma 14 and Appendix B: an interval tree for each block of Theta(sigma) nodes.
 *
 * A bridge is cut into a piece per block, and its pieces are doubly linked. Ends are relative to
 * the block and pointers to the block's pieces or its neighbours', so every field takes O(log
 * sigma) bits. A block is its list heads, then its pieces: six pointers, two ends and a label each.
 */
#include "lcp/trees/bridges.h"
#include "lcp/trees/stabbing.h"

/* Longer blocks cut fewer bridges; shorter ones have narrower fields and lower trees. */
enum { NODES_PER_LABEL = 8, WIDTH_BITS = 6, POINTERS = 6 };

/* The pieces of the same bridge in the neighbouring blocks. */
enum { EARLIER = INTERVAL_FIELDS, LATER };

struct blocked_trees {
    uint32_t block_size;
    uint32_t end_width;
    uint32_t label_width;
    uint64_t *directory; /* each block's first bit, above WIDTH_BITS bits for its pointers' width */
    uint64_t *words;
};

struct block {
    uint64_t *words;
    uint64_t heads;  /* the bit at which those of a centre 0 would start */
    uint64_t pieces; /* likewise for a piece 0 */
    uint32_t pointer_width, end_width, label_width, piece_width;
};

ALWAYS_INLINE struct block block_at(const struct blocked_trees *trees, uint32_t k)
{
    const uint64_t start = trees->directory[k] >> WIDTH_BITS;
    const uint32_t width = (uint32_t)(trees->directory[k] & bits_below(WIDTH_BITS));
    const uint32_t piece_width = POINTERS * width + 2 * trees->end_width + trees->label_width;
    return (struct block){.words = trees->words,
                          .heads = start - 2 * width,
                          .pieces = start + (uint64_t)trees->block_size * 2 * width - piece_width,
                          .pointer_width = width,
                          .end_width = trees->end_width,
                          .label_width = trees->label_width,
                          .piece_width = piece_width};
}

ALWAYS_INLINE uint64_t field_offset(const struct block *block, uint32_t piece, uint32_t which)
{
    const uint64_t start = block->pieces + (uint64_t)piece * block->piece_width;
    if (which >= FIRST && which <= LABEL)
        return start + POINTERS * block->pointer_width + (which - FIRST) * block->end_width;
    return start + (which < FIRST ? which : which - EARLIER + FIRST) * block->pointer_width;
}

ALWAYS_INLINE uint32_t field_width(const struct block *block, uint32_t which)
{
    if (which == FIRST || which == LAST)
        return block->end_width;
    return which == LABEL ? block->label_width : block->pointer_width;
}

static inline uint32_t field(const void *tree, uint32_t piece, uint32_t which)
{
    const struct block *const block = tree;
    return field_at(block->words, field_offset(block, piece, which), field_width(block, which));
}

static inline void set_piece(const void *tree, uint32_t piece, uint32_t which, uint32_t value)
{
    const struct block *const block = tree;
    set_field(block->words, field_offset(block, piece, which), field_width(block, which), value);
}

ALWAYS_INLINE uint64_t head_offset(const struct block *block, uint32_t centre, uint32_t list)
{
    return block->heads + (2 * (uint64_t)centre + list) * block->pointer_width;
}

static inline uint32_t head(const void *tree, uint32_t centre, uint32_t list)
{
    const struct block *const block = tree;
    return field_at(block->words, head_offset(block, centre, list), block->pointer_width);
}

static inline void set_head(const void *tree, uint32_t centre, uint32_t list, uint32_t piece)
{
    const struct block *const block = tree;
    set_field(block->words, head_offset(block, centre, list), block->pointer_width, piece);
}

static const struct tree_storage storage = {field, set_piece, head, set_head};

/* Deletes `piece` of the block beside block k, and the pieces beyond it in that direction. */
static void delete_pieces(const struct blocked_trees *trees, uint32_t k, uint32_t piece,
                          uint32_t direction, struct counters *counters)
{
    while (piece != 0) {
        k = direction == LATER ? k + 1 : k - 1;
        const struct block block = block_at(trees, k);
        const uint32_t centre = centre_of(field(&block, piece, FIRST), field(&block, piece, LAST));
        interval_unlink(storage, &block, piece, centre);
        counters->pieces_deleted++;
        piece = field(&block, piece, direction);
    }
}

static uint32_t stab_and_remove(void *bridges, uint32_t i, uint32_t *labels,
                                struct counters *counters)
{
    const struct blocked_trees *const trees = bridges;
    const uint32_t k = (i - 1) / trees->block_size;
    const struct block block = block_at(trees, k);
    const uint32_t count = interval_tree_stab(storage, &block, trees->block_size,
                                              i - k * trees->block_size, labels, counters);
    for (uint32_t s = 0; s < count; s++) {
        const uint32_t piece = labels[s];
        delete_pieces(trees, k, field(&block, piece, EARLIER), EARLIER, counters);
        delete_pieces(trees, k, field(&block, piece, LATER), LATER, counters);
        labels[s] = field(&block, piece, LABEL);
    }
    return count;
}

/* Counts each block's pieces, so that the trees are allocated once, at their exact size. */
static bool lay_out(struct context *ctx, const struct fm_index *index, uint32_t blocks,
                    struct blocked_trees *trees)
{
    struct bridge_cutter cutter;
    bool ok = bridge_cutter_start(ctx, index, trees->block_size, &cutter) &&
              ALLOCATE(ctx, trees->directory, (size_t)blocks + 1);
    for (uint32_t k = 0; ok && k < blocks; k++) {
        ok = bridge_cutter_next_block(&cutter);
        trees->directory[k] = cutter.tree.count;
    }
    bridge_cutter_free(&cutter);
    uint64_t start = 0;
    for (uint64_t k = 0, before = 0; ok && k < blocks; k++) {
        const uint64_t count = trees->directory[k];
        const uint32_t width = bit_width(max_u64(count, max_u64(before, trees->directory[k + 1])));
        trees->directory[k] = start << WIDTH_BITS | width;
        const struct block block = block_at(trees, (uint32_t)k);
        start = field_offset(&block, (uint32_t)count + 1, NEXT);
        before = count;
    }
    return ok && ALLOCATE(ctx, trees->words, words_for(start));
}

static void pack_block(const struct blocked_trees *trees, uint32_t k,
                       const struct bridge_cutter *cutter)
{
    const struct interval_tree *const tree = &cutter->tree;
    const struct block block = block_at(trees, k);
    const struct block before = block_at(trees, k > 0 ? k - 1 : 0);
    for (uint32_t centre = 1; centre <= tree->size; centre++)
        for (uint32_t list = BY_FIRST; list <= BY_LAST; list++)
            set_head(&block, centre, list, tree->heads[centre][list]);
    for (uint32_t piece = 1; piece <= tree->count; piece++) {
        for (uint32_t which = 0; which < INTERVAL_FIELDS; which++)
            set_piece(&block, piece, which, tree->intervals[piece][which]);
        if (cutter->earlier != NULL && cutter->earlier[piece] != 0) {
            set_piece(&block, piece, EARLIER, cutter->earlier[piece]);
            set_piece(&before, cutter->earlier[piece], LATER, piece);
        }
    }
}

static void destroy(struct context *ctx, void *bridges)
{
    struct blocked_trees *const trees = bridges;
    release(ctx, trees->directory);
    release(ctx, trees->words);
    release(ctx, trees);
}

/* Only the block in hand is ever held in plain words. */
static void *build(struct context *ctx, const struct fm_index *index, uint64_t block_size)
{
    struct blocked_trees *trees;
    if (!ALLOCATE(ctx, trees, 1))
        return NULL;
    const uint32_t positions = max_u32(index->nodes - 1, 1);
    const uint64_t wanted = (uint64_t)NODES_PER_LABEL * max_u32(index->sigma, 1) - 1;
    if (block_size == DERIVED)
        block_size = bits_below(bit_width(wanted));
    trees->block_size = max_u32((uint32_t)min_u64(block_size, positions), 1);
    trees->end_width = bit_width(trees->block_size);
    trees->label_width = bit_width(max_u32(index->sigma, 1) - 1);
    const uint32_t blocks = (positions - 1) / trees->block_size + 1;

    struct bridge_cutter cutter = {0};
    bool ok = lay_out(ctx, index, blocks, trees) &&
              bridge_cutter_start(ctx, index, trees->block_size, &cutter);
    for (uint32_t k = 0; ok && k < blocks; k++) {
        ok = bridge_cutter_next_block(&cutter) && interval_tree_link(ctx, &cutter.tree);
        if (ok)
            pack_block(trees, k, &cutter);
    }
    bridge_cutter_free(&cutter);
    if (ok)
        return trees;
    destroy(ctx, trees);
    return NULL;
}

const struct stabbing blocked_trees_stabbing = {build, stab_and_remove, destroy};
