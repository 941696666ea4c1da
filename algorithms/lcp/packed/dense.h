/* Large levels as bit vectors: all the stabs of a line at once, in a few operations per label.
 * Most values of a genome or a random text lie in a dozen such levels. */
#ifndef GLCP_LCP_PACKED_DENSE_H
#define GLCP_LCP_PACKED_DENSE_H

#include "lcp/packed/sweep.h"

#define sweep_dense_levels OF_WIDTH(sweep_dense_levels)
#define move_to_bits OF_WIDTH(move_to_bits)

/* One level: from `sweep->candidates` to `sweep->targets`. Gives how many positions got a value. */
typedef bool dense_level_function(struct sweep *sweep, size_t *settled);

/* Whether a level of `size` positions is better off as bits: it has `smallest` or more; or the
 * levels are yet to peak and the next will if they go on growing, and that should never be a list.
 */
static inline bool is_dense(const struct sweep *sweep, uint64_t size, uint64_t smallest)
{
    return size >= smallest || (!sweep->has_peaked && size >= smallest / 16 &&
                                size * size >= smallest * sweep->last_size);
}

/* The seen bits of a layout: a word for each 64 positions, `stride` words apart. */
struct seen_words {
    const uint64_t *first;
    size_t stride;
};

/* Goes through levels from the one in the list, for as long as they are dense. */
bool sweep_dense_levels(struct sweep *sweep, dense_level_function *level, size_t smallest,
                        struct seen_words seen);

/* Empties a list into a bit vector. */
void move_to_bits(struct bucket *list, uint64_t *bits);

/* Gives the level's value to the unseen candidates of a word, marks them seen, and gives them. */
ALWAYS_INLINE uint64_t settle_word(bool vector, struct lcp_array array, uint32_t value, size_t word,
                                   uint64_t *candidates, uint64_t *seen)
{
    const uint64_t positions = candidates[word] & ~*seen;
    candidates[word] = array.cells == NULL ? positions : 0;
    if (positions == 0)
        return 0;
    *seen |= positions;
    if (array.cells == NULL)
        return positions;
    if (array.width == 1)
        TWIN(vector, fill_bytes, (uint8_t *)array.cells + 64 * word, positions,
             (uint8_t)(value + 1));
    else
        for (uint64_t rest = positions; rest != 0; rest &= rest - 1)
            lcp_array_set(array, (position)(64 * word) + lowest_one(rest), value);
    return positions;
}

/* The edges of `mask` whose bridges contain one of `positions`: for each position, the first edge
 * from it on. An addition carries the position's bit there, or out of the word. */
ALWAYS_INLINE uint64_t bridge_ends(uint64_t mask, uint64_t positions, bool *beyond)
{
    uint64_t sum;
    *beyond = __builtin_add_overflow(~mask, positions & ~mask, &sum);
    return (sum | positions) & mask;
}

/* The forward steps from `positions` along the edges of `mask`, counted from the first edge's. */
ALWAYS_INLINE uint64_t forward_steps(bool vector, uint64_t mask, uint64_t positions)
{
    bool beyond;
    const uint64_t ends = bridge_ends(mask, positions, &beyond);
    /* A carry out of the word means a mask of fewer than 64 edges. */
    return TWIN(vector, extract_bits, ends, mask) | (uint64_t)beyond << count_ones(mask) % 64;
}

/* What a share sets for one label is one stretch of a bit vector. Only the words at the two ends of
 * that can also be another thread's. */
struct stretch {
    position first_word, last_word;
};

// NOLINTNEXTLINE(readability-non-const-parameter): stored to
ALWAYS_INLINE void add_word(uint64_t *words, struct stretch own, position word, uint64_t bits)
{
    if (word > own.first_word && word < own.last_word)
        words[word] |= bits;
    else if (bits != 0)
        __atomic_fetch_or(&words[word], bits, __ATOMIC_RELAXED);
}

/* Sets bit `first` + i for each one i of `bits`. */
ALWAYS_INLINE void add_bits(uint64_t *words, struct stretch own, position first, uint64_t bits)
{
    add_word(words, own, first / 64, bits << first % 64);
    add_word(words, own, first / 64 + 1, bits >> 1 >> (63 - first % 64));
}

#endif
