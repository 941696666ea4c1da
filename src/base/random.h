/* Seeded pseudo-random numbers (SplitMix64): integers alone, so every platform gets the same. */
#ifndef GLCP_BASE_RANDOM_H
#define GLCP_BASE_RANDOM_H

#include <stdint.h>

struct random {
    uint64_t state;
};

static inline uint64_t mix_bits(uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

static inline struct random random_seeded(uint64_t seed)
{
    return (struct random){mix_bits(seed)};
}

static inline uint64_t random_next(struct random *random)
{
    random->state += 0x9e3779b97f4a7c15U;
    return mix_bits(random->state);
}

/* Uniform in [0, bound), for a bound above 0: the high half of a product, redrawn if it is one of
 * the few that would favour some values. */
static inline uint32_t random_below(struct random *random, uint32_t bound)
{
    for (;;) {
        const uint64_t product = (random_next(random) >> 32) * bound;
        if ((uint32_t)product >= bound || (uint32_t)product >= (0U - bound) % bound)
            return (uint32_t)(product >> 32);
    }
}

static inline void random_shuffle(struct random *random, uint32_t *items, uint32_t count)
{
    for (uint32_t i = count; i > 1; i--) {
        const uint32_t j = random_below(random, i);
        const uint32_t item = items[j];
        items[j] = items[i - 1];
        items[i - 1] = item;
    }
}

#endif
