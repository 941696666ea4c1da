#include "lcp/packed/byte_lines.h"

#include "base/threads.h"

enum { BLOCKS_PER_SUPERBLOCK = SUPERBLOCK_EDGES / RANK_BLOCK_EDGES };

ALWAYS_INLINE void unpack(const uint8_t *restrict packed, uint32_t width, size_t count,
                          uint8_t *restrict labels)
{
    const uint32_t per_byte = 8 / width;
    for (size_t i = 0; i < (count + per_byte - 1) / per_byte; i++)
        for (uint32_t k = 0; k < per_byte; k++)
            labels[i * per_byte + k] = (uint8_t)(packed[i] >> k * width & bits_below(width));
}

static void copy_labels(const struct forest *forest, size_t superblock, uint8_t *labels)
{
    const size_t begin = superblock * SUPERBLOCK_EDGES;
    const size_t count = min_u64(forest_edges(forest) - begin, SUPERBLOCK_EDGES);
    const uint32_t width = forest->labels.width;
    const uint8_t *const packed = (const uint8_t *)forest->labels.words + begin * width / 8;
    if (width == 2)
        unpack(packed, 2, count, labels + begin);
    else if (width == 4)
        unpack(packed, 4, count, labels + begin);
    else
        unpack(packed, 8, count, labels + begin);
}

/* Four tables, so that a run of one label does not queue on one counter. */
typedef uint16_t label_counts[4][256];

static void count_line(const uint8_t *line, label_counts counts)
{
    for (uint32_t i = 0; i < 64; i += 4)
        for (uint32_t k = 0; k < 4; k++)
            counts[k][line[i + k]]++;
}

/* Fills in the superblock's ranks, and leaves its totals as the next one's first targets. */
static void count_superblock(const struct byte_lines *layout, size_t superblock, size_t blocks)
{
    const uint32_t sigma = layout->sigma;
    label_counts counts = {{0}};
    const size_t first = superblock * BLOCKS_PER_SUPERBLOCK;
    for (size_t block = first; block < min_u64(first + BLOCKS_PER_SUPERBLOCK, blocks); block++) {
        const uint8_t *const labels = layout->labels + block * RANK_BLOCK_EDGES;
        uint16_t *const ranks = layout->ranks + block * sigma;
        count_line(labels, counts);
        for (uint32_t c = 0; c < sigma; c++)
            ranks[c] = (uint16_t)(counts[0][c] + counts[1][c] + counts[2][c] + counts[3][c]);
        count_line(labels + 64, counts);
    }
    for (uint32_t c = 0; c < sigma; c++)
        layout->first_target[(superblock + 1) * sigma + c] =
            (uint32_t)counts[0][c] + counts[1][c] + counts[2][c] + counts[3][c];
}

struct filling {
    const struct forest *forest;
    const struct byte_lines *layout;
    size_t blocks;
};

static void fill_superblocks(void *job, struct piece piece)
{
    const struct filling *const filling = job;
    for (size_t superblock = piece.begin; superblock < piece.end; superblock++) {
        copy_labels(filling->forest, superblock, filling->layout->labels);
        count_superblock(filling->layout, superblock, filling->blocks);
    }
}

bool byte_lines_build(struct context *ctx, const struct forest *forest, void *state)
{
    struct byte_lines *const layout = state;
    const uint32_t sigma = layout->sigma = alphabet_size(&forest->alphabet);
    const size_t blocks = forest_edges(forest) / RANK_BLOCK_EDGES + 1;
    const size_t superblocks = forest_edges(forest) / SUPERBLOCK_EDGES + 1;
    layout->edges = (position)forest_edges(forest);
    layout->line_count = layout->edges / 64 + 1;
    if (sigma > 256 || !node_lines_build(ctx, forest, &layout->nodes) ||
        !ALLOCATE(ctx, layout->labels, blocks * RANK_BLOCK_EDGES) ||
        !ALLOCATE(ctx, layout->seen_gaps, blocks * 2) ||
        !ALLOCATE(ctx, layout->ranks, blocks * sigma) ||
        !ALLOCATE(ctx, layout->first_target, (superblocks + 1) * sigma))
        return false;
    team_for(ctx, superblocks, 4, fill_superblocks, &(struct filling){forest, layout, blocks});
    for (uint32_t c = 0; c < sigma; c++)
        layout->first_target[c] = (position)forest->first_with[c];
    for (size_t i = sigma; i < superblocks * sigma; i++)
        layout->first_target[i] += layout->first_target[i - sigma];
    set_bit(layout->seen_gaps, 0);
    set_bit(layout->seen_gaps, forest_edges(forest));
    return true;
}

void byte_lines_clear(struct context *ctx, void *state)
{
    struct byte_lines *const layout = state;
    node_lines_free(ctx, &layout->nodes);
    release(ctx, layout->labels);
    release(ctx, layout->seen_gaps);
    release(ctx, layout->ranks);
    release(ctx, layout->first_target);
}
