/* The `checksum` of a result: the sum, modulo 2^64, of a term per value. A sum does not depend on
 * order, so a stream of pairs has the checksum of its array. */
#ifndef GLCP_PIPELINE_CHECKSUM_H
#define GLCP_PIPELINE_CHECKSUM_H

#include <stdint.h>

#define CHECKSUM_FIRST UINT64_C(0x9e3779b97f4a7c15)
#define CHECKSUM_LAST UINT64_C(0xbf58476d1ce4e5b9)

static inline uint64_t checksum_folded(uint64_t product)
{
    return product ^ product >> 29;
}

/* `index` is from 0; an infinite `value` is UINT32_MAX. */
static inline uint64_t checksum_term(uint64_t index, uint32_t value)
{
    const uint64_t word = (index << 32 | index >> 32) ^ value;
    return checksum_folded((word + 1) * CHECKSUM_FIRST) * CHECKSUM_LAST;
}

#endif
