/* Operations on words that AVX2 or BMI2 do in an instruction or two, each beside its scalar twin.
 *
 * A loop is written once, as an ALWAYS_INLINE function with a `vector` argument that it hands on to
 * these. DEFINE_TWINS compiles it twice, and the caller picks one by `ctx->vector`. */
#ifndef GLCP_SUCCINCT_WORD_KERNELS_H
#define GLCP_SUCCINCT_WORD_KERNELS_H

#include "succinct/bits.h"

#if HAVE_VECTOR_KERNELS
#include <immintrin.h>
#define TWIN(vector, name, ...) ((vector) ? name##_vector(__VA_ARGS__) : name##_scalar(__VA_ARGS__))
#define VECTOR_LOOP VECTOR_KERNEL __attribute__((flatten))
#else
#define TWIN(vector, name, ...) ((void)(vector), name##_scalar(__VA_ARGS__))
#define VECTOR_LOOP
#endif

/* Defines name_scalar and name_vector from `void name(bool vector, type *argument)`. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses
#define DEFINE_TWINS(name, type)                                                                   \
    static void name##_scalar(type *argument)                                                      \
    {                                                                                              \
        name(false, argument);                                                                     \
    }                                                                                              \
    VECTOR_LOOP static void name##_vector(type *argument)                                          \
    {                                                                                              \
        name(true, argument);                                                                      \
    }
// NOLINTEND(bugprone-macro-parentheses)
#define CHOOSE_TWIN(ctx, name) ((ctx)->vector ? name##_vector : name##_scalar)

/* The bits of `word` that `mask` selects, moved down to lie side by side. */
static inline uint64_t extract_bits_scalar(uint64_t word, uint64_t mask)
{
    uint64_t result = 0;
    for (word &= mask; word != 0; word &= word - 1)
        result |= (uint64_t)1 << count_ones(mask & bits_below(lowest_one(word)));
    return result;
}

/* The low bits of `word`, spread out over the ones of `mask`. */
static inline uint64_t deposit_bits_scalar(uint64_t word, uint64_t mask)
{
    uint64_t result = 0;
    for (; word != 0 && mask != 0; word >>= 1, mask &= mask - 1)
        result |= mask & -mask & -(word & 1);
    return result;
}

/* Bit i tells whether byte i of a cache line is `value`. */
static inline uint64_t equal_bytes_scalar(const uint8_t *line, uint8_t value)
{
    uint64_t result = 0;
    for (uint32_t i = 0; i < 64; i++)
        result |= (uint64_t)(line[i] == value) << i;
    return result;
}

/* Bit i tells whether masks[i], of four, shares a bit with `probe`. */
static inline uint32_t masks_meeting_scalar(const uint64_t *masks, uint64_t probe)
{
    uint32_t result = 0;
    for (uint32_t i = 0; i < 4; i++)
        result |= (uint32_t)((masks[i] & probe) != 0) << i;
    return result;
}

/* Sets byte i of a cache line to `value`, for each one i of `chosen`. */
static inline void fill_bytes_scalar(uint8_t *line, uint64_t chosen, uint8_t value)
{
    for (; chosen != 0; chosen &= chosen - 1)
        line[lowest_one(chosen)] = value;
}

/* Bit i is the bit at place `bit` of item i, for 64 items of `width` bytes: 1, 2, 4 or 8. */
static inline uint64_t bit_column_scalar(const void *items, uint32_t width, uint32_t bit)
{
    uint64_t result = 0;
    for (size_t i = 0; i < 64; i++)
        result |= (uint64_t)(((const uint8_t *)items)[i * width + bit / 8] >> bit % 8 & 1) << i;
    return result;
}

#if HAVE_VECTOR_KERNELS
VECTOR_KERNEL static inline uint64_t bit_column_vector(const void *items, uint32_t width,
                                                       uint32_t bit)
{
    uint64_t result = 0;
    for (uint32_t k = 0; k < 2 * width; k++) {
        const __m256i raised = _mm256_slli_epi64(_mm256_loadu_si256((const __m256i *)items + k),
                                                 (int)(8 * width - 1 - bit));
        const uint32_t tops =
            width == 8   ? (uint32_t)_mm256_movemask_pd(_mm256_castsi256_pd(raised))
            : width == 4 ? (uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(raised))
            : width == 2 ? _pext_u32((uint32_t)_mm256_movemask_epi8(raised), 0xaaaaaaaaU)
                         : (uint32_t)_mm256_movemask_epi8(raised);
        result |= (uint64_t)tops << k * (32 / width);
    }
    return result;
}

VECTOR_KERNEL static inline uint64_t extract_bits_vector(uint64_t word, uint64_t mask)
{
    return _pext_u64(word, mask);
}

VECTOR_KERNEL static inline uint64_t deposit_bits_vector(uint64_t word, uint64_t mask)
{
    return _pdep_u64(word, mask);
}

VECTOR_KERNEL static inline uint64_t equal_bytes_vector(const uint8_t *line, uint8_t value)
{
    const __m256i *const halves = (const __m256i *)line;
    const __m256i wanted = _mm256_set1_epi8((char)value);
    const uint32_t low = (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(halves[0], wanted));
    const uint32_t high = (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(halves[1], wanted));
    return (uint64_t)high << 32 | low;
}

VECTOR_KERNEL static inline uint32_t masks_meeting_vector(const uint64_t *masks, uint64_t probe)
{
    const __m256i shared =
        _mm256_and_si256(*(const __m256i *)masks, _mm256_set1_epi64x((long long)probe));
    const __m256i empty = _mm256_cmpeq_epi64(shared, _mm256_setzero_si256());
    return (uint32_t)_mm256_movemask_pd(_mm256_castsi256_pd(empty)) ^ 15;
}

VECTOR_KERNEL static inline void fill_bytes_vector(uint8_t *line, uint64_t chosen, uint8_t value)
{
    const long long ones = EACH_BYTE;
    const __m256i byte_of_bit = _mm256_setr_epi64x(0, ones, 2 * ones, 3 * ones);
    const __m256i bit_in_byte = _mm256_set1_epi64x((long long)0x8040201008040201U);
    __m256i *const halves = (__m256i *)line;
    for (uint32_t half = 0; half < 2; half++, chosen >>= 32) {
        const __m256i spread = _mm256_shuffle_epi8(_mm256_set1_epi32((int)chosen), byte_of_bit);
        const __m256i mask = _mm256_cmpeq_epi8(_mm256_and_si256(spread, bit_in_byte), bit_in_byte);
        halves[half] = _mm256_blendv_epi8(halves[half], _mm256_set1_epi8((char)value), mask);
    }
}
#endif

/* The place of the one that has `rank` ones below it. There must be such a one. */
ALWAYS_INLINE uint32_t select_in_word(bool vector, uint64_t word, uint32_t rank)
{
    return lowest_one(TWIN(vector, deposit_bits, (uint64_t)1 << rank, word));
}

#endif
