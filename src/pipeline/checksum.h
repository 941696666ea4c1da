/* The `checksum` of a result: the sum, modulo 2^64, of a term per value. A sum does not depend on
 * order, so a stream of pairs has the checksum of its array. */
#ifndef GLCP_PIPELINE_CHECKSUM_H
#define GLCP_PIPELINE_CHECKSUM_H

#include <stdint.h>

/* `index` is from 0; an infinite `value` is UINT32_MAX. */
static inline uint64_t checksum_term(uint64_t index, uint32_t value)
{
    const uint64_t product = (((index << 32 | index >> 32) ^ value) + 1) * 0x9e3779b97f4a7c15U;
    return (product ^ product >> 29) * 0xbf58476d1ce4e5b9U;
}

#endif
