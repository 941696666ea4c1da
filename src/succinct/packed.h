/* Packed integers: fields of up to 32 bits, laid end to end. */
#ifndef GLCP_SUCCINCT_PACKED_H
#define GLCP_SUCCINCT_PACKED_H

#include "base/memory.h"
#include "succinct/bits.h"

#include <string.h>

/* The field of `width` bits that starts at bit `offset`, in words sized by words_for. */
ALWAYS_INLINE uint32_t field_at(const uint64_t *words, uint64_t offset, uint32_t width)
{
    uint64_t window;
    memcpy(&window, (const char *)words + offset / 8, sizeof window);
    return (uint32_t)(window >> offset % 8 & bits_below(width));
}

/* Stores whole words, so that neighbouring fields can be set in turn without a stall. */
ALWAYS_INLINE void set_field(uint64_t *words, uint64_t offset, uint32_t width, uint32_t value)
{
    uint64_t *const word = words + offset / 64;
    const uint32_t shift = offset % 64;
    word[0] = (word[0] & ~(bits_below(width) << shift)) | (uint64_t)value << shift;
    if (shift + width > 64)
        word[1] =
            (word[1] & ~bits_below(shift + width - 64)) | (uint64_t)value >> 1 >> (63 - shift);
}

struct packed {
    uint64_t *words;
    uint32_t width;
};

static inline bool packed_create(struct context *ctx, uint64_t count, uint32_t width,
                                 struct packed *packed)
{
    packed->width = width;
    return ALLOCATE(ctx, packed->words, words_for(count * width));
}

ALWAYS_INLINE uint32_t packed_at(struct packed packed, uint64_t i)
{
    return field_at(packed.words, i * packed.width, packed.width);
}

ALWAYS_INLINE void packed_set(struct packed packed, uint64_t i, uint32_t value)
{
    set_field(packed.words, i * packed.width, packed.width, value);
}

#endif
