/* Runs ahead of a pass over the order, and has the cache fetch the children of the chains' ends.
 *
 * Those are three misses away, each found by the one before: the chain, its list and the list's
 * items. A block of entries takes one of them at each turn. An entry that changes after the scout
 * has passed only costs its misses. */
#ifndef GLCP_REDUCE_INDUCE_SCOUT_H
#define GLCP_REDUCE_INDUCE_SCOUT_H

#include "reduce/induce/inducing.h"

enum { BLOCK = 64, STAGES = 4, SCOUT_LEAD = (STAGES - 1) * BLOCK };

/* All zero is ready to start. */
struct scout {
    uint32_t turn;
    uint32_t counts[STAGES];
    position ends[STAGES][BLOCK]; /* of the last few blocks: positions, and then their chains */
};

/* Looking at a block costs about an eighth of what one end's misses do. */
static inline bool needs_scout(const struct level *level)
{
    return level->chains > level->size / (8 * BLOCK);
}

/* `ahead` is the block that the pass will reach after SCOUT_LEAD entries. */
ALWAYS_INLINE void scout_block(bool vector, uint32_t width, const struct level *level,
                               struct scout *scout, const position *ahead)
{
    uint8_t cells[BLOCK];
#pragma GCC unroll 8
    for (uint32_t j = 0; j < BLOCK; j++) {
        const size_t x = min_u64(ahead[j] & ~LAST_OF_TIE, level->size); /* a code is past it */
        cells[j] = (uint8_t)cell_in(width, level->cells, x + 1);
    }
    const uint32_t turn = scout->turn++;
    position *ends = scout->ends[turn % STAGES];
    uint32_t count = 0;
    for (uint64_t bits = TWIN(vector, bit_column, cells, 1, 2); bits != 0; bits &= bits - 1) {
        ends[count] = ahead[lowest_one(bits)] & ~LAST_OF_TIE;
        __builtin_prefetch(&level->starts[(ends[count++] + 1) / 64]);
    }
    scout->counts[turn % STAGES] = count;
    ends = scout->ends[(turn - 1) % STAGES];
    for (uint32_t k = 0; k < scout->counts[(turn - 1) % STAGES]; k++) {
        ends[k] = chain_at(level, ends[k]);
        __builtin_prefetch(&level->first_child[ends[k]]);
    }
    ends = scout->ends[(turn - 2) % STAGES];
    for (uint32_t k = 0; k < scout->counts[(turn - 2) % STAGES]; k++)
        __builtin_prefetch(&level->children[level->first_child[ends[k]]]);
}

#endif
