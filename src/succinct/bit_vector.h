/* A bit vector with rank and select, of fewer than 2^32 ones. */
#ifndef GLCP_SUCCINCT_BIT_VECTOR_H
#define GLCP_SUCCINCT_BIT_VECTOR_H

#include "base/context.h"
#include "succinct/word_kernels.h"

enum { RANK_BLOCK = 256, SELECT_STEP = 128 };

struct rank_block {
    uint32_t before;   /* the ones before the block */
    uint8_t within[4]; /* the ones of the block before each of its words */
};

/* All zero is safe to free. */
struct bit_vector {
    uint64_t size;
    uint64_t *words;
    struct rank_block *blocks;
    uint32_t *select_hints; /* the block of every SELECT_STEP-th one, then the last block */
};

/* All bits 0. Set them in `words`, then call bit_vector_index. */
bool bit_vector_create(struct context *ctx, uint64_t size, struct bit_vector *bits);
bool bit_vector_index(struct context *ctx, struct bit_vector *bits, bool with_select);
void bit_vector_free(struct context *ctx, struct bit_vector *bits);

/* The ones before bit i, for i up to the size. */
ALWAYS_INLINE uint32_t bit_vector_rank(const struct bit_vector *bits, uint64_t i)
{
    const struct rank_block *const block = &bits->blocks[i / RANK_BLOCK];
    return block->before + block->within[i / 64 % 4] +
           count_ones(bits->words[i / 64] & bits_below(i % 64));
}

/* The place of the one that has `rank` ones before it. */
ALWAYS_INLINE uint64_t bit_vector_select(bool vector, const struct bit_vector *bits, uint32_t rank)
{
    uint32_t low = bits->select_hints[rank / SELECT_STEP];
    for (uint32_t high = bits->select_hints[rank / SELECT_STEP + 1]; low < high;) {
        const uint32_t middle = high - (high - low) / 2;
        const bool reached = bits->blocks[middle].before <= rank;
        low = reached ? middle : low;
        high = reached ? high : middle - 1;
    }
    const struct rank_block *const block = &bits->blocks[low];
    rank -= block->before;
    const uint32_t word = (uint32_t)(block->within[1] <= rank) + (block->within[2] <= rank) +
                          (block->within[3] <= rank);
    const uint64_t index = (uint64_t)low * 4 + word;
    return index * 64 + select_in_word(vector, bits->words[index], rank - block->within[word]);
}

#endif
