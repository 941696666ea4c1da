/* Bits of any number, each word beside the count of the ones before it: a rank is one cache miss.
 */
#ifndef GLCP_SUCCINCT_RANKED_BITS_H
#define GLCP_SUCCINCT_RANKED_BITS_H

#include "base/memory.h"
#include "succinct/bits.h"

struct ranked_word {
    uint64_t bits, before;
};

/* All bits 0, with a spare word. Set them, then call count_ranks. */
static inline struct ranked_word *ranked_bits_create(struct context *ctx, uint64_t size)
{
    return allocate(ctx, words_for(size), sizeof(struct ranked_word));
}

static inline void set_ranked_bit(struct ranked_word *words, uint64_t i)
{
    words[i / 64].bits |= (uint64_t)1 << i % 64;
}

ALWAYS_INLINE bool ranked_bit_at(const struct ranked_word *words, uint64_t i)
{
    return words[i / 64].bits >> i % 64 & 1;
}

/* Gives the number of ones. */
static inline uint64_t count_ranks(struct ranked_word *words, uint64_t size)
{
    uint64_t ones = 0;
    for (size_t w = 0; w < words_for(size); w++) {
        words[w].before = ones;
        ones += count_ones(words[w].bits);
    }
    return ones;
}

/* The ones before bit i. */
ALWAYS_INLINE uint64_t rank_at(const struct ranked_word *words, uint64_t i)
{
    return words[i / 64].before + count_ones(words[i / 64].bits & bits_below(i % 64));
}

#endif
