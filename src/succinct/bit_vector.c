#include "succinct/bit_vector.h"

#include "base/memory.h"

static size_t block_count(const struct bit_vector *bits)
{
    return (size_t)(bits->size / RANK_BLOCK + 1);
}

bool bit_vector_create(struct context *ctx, uint64_t size, struct bit_vector *bits)
{
    *bits = (struct bit_vector){.size = size};
    return ALLOCATE(ctx, bits->words, block_count(bits) * 4 + 1);
}

static bool index_select(struct context *ctx, struct bit_vector *bits, uint32_t ones)
{
    const size_t hints = ones / SELECT_STEP + 2;
    if (!ALLOCATE(ctx, bits->select_hints, hints))
        return false;
    uint32_t block = 0;
    for (size_t i = 0; i < hints; i++) {
        while (block + 1 < block_count(bits) && bits->blocks[block + 1].before <= i * SELECT_STEP)
            block++;
        bits->select_hints[i] = block;
    }
    return true;
}

bool bit_vector_index(struct context *ctx, struct bit_vector *bits, bool with_select)
{
    if (!ALLOCATE(ctx, bits->blocks, block_count(bits)))
        return false;
    uint32_t ones = 0;
    for (size_t b = 0; b < block_count(bits); b++) {
        bits->blocks[b].before = ones;
        for (size_t word = 0; word < 4; word++) {
            bits->blocks[b].within[word] = (uint8_t)(ones - bits->blocks[b].before);
            ones += count_ones(bits->words[4 * b + word]);
        }
    }
    return !with_select || index_select(ctx, bits, ones);
}

void bit_vector_free(struct context *ctx, struct bit_vector *bits)
{
    release(ctx, bits->words);
    release(ctx, bits->blocks);
    release(ctx, bits->select_hints);
    *bits = (struct bit_vector){0};
}
