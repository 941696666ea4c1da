/* Bits in arrays of 64-bit words: bit i is bit i % 64 of word i / 64. */
#ifndef GLCP_SUCCINCT_BITS_H
#define GLCP_SUCCINCT_BITS_H

#include "base/cpu.h"

#include <stddef.h>

/* Whole words are read from and written to files, and packed fields are loaded across bytes. */
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "glcp needs a little-endian machine");

/* Times a byte, this is a word of eight such bytes. */
#define EACH_BYTE 0x0101010101010101U

static inline uint64_t words_filled_by(uint64_t bits)
{
    return bits / 64 + (bits % 64 != 0);
}

/* Words for `bits` bits and a spare one, so that a read may run one word past the end. */
static inline size_t words_for(uint64_t bits)
{
    return (size_t)(bits / 64 + 2);
}

static inline bool bit_at(const uint64_t *words, uint64_t i)
{
    return words[i / 64] >> i % 64 & 1;
}

static inline void set_bit(uint64_t *words, uint64_t i)
{
    words[i / 64] |= (uint64_t)1 << i % 64;
}

/* The bits below bit `count`, for a count under 64. */
ALWAYS_INLINE uint64_t bits_below(uint64_t count)
{
    return ((uint64_t)1 << count) - 1;
}

/* The 64 bits from bit i on. */
ALWAYS_INLINE uint64_t word_at(const uint64_t *words, uint64_t i)
{
    return words[i / 64] >> i % 64 | words[i / 64 + 1] << 1 << (63 - i % 64);
}

ALWAYS_INLINE uint32_t count_ones(uint64_t word)
{
    return (uint32_t)__builtin_popcountll(word);
}

/* These two need a word that is not 0. */
ALWAYS_INLINE uint32_t lowest_one(uint64_t word)
{
    return (uint32_t)__builtin_ctzll(word);
}

ALWAYS_INLINE uint32_t highest_one(uint64_t word)
{
    return 63 - (uint32_t)__builtin_clzll(word);
}

/* The bits that it takes to write `value`; 0 for 0. */
static inline uint32_t bit_width(uint64_t value)
{
    return value == 0 ? 0 : highest_one(value) + 1;
}

static inline uint32_t min_u32(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline uint32_t max_u32(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static inline uint64_t min_u64(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t max_u64(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

#endif
