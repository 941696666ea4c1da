/* Appends bits to zeroed words that have room for them. */
#ifndef GLCP_SUCCINCT_BIT_WRITER_H
#define GLCP_SUCCINCT_BIT_WRITER_H

#include "succinct/bits.h"

struct bit_writer {
    uint64_t *words;
    uint64_t size; /* in bits */
};

/* `bits` has no one beyond the lowest `count`. */
ALWAYS_INLINE void write_bits(struct bit_writer *writer, uint64_t bits, uint64_t count)
{
    uint64_t *const word = writer->words + writer->size / 64;
    word[0] |= bits << writer->size % 64;
    word[1] = bits >> 1 >> (63 - writer->size % 64);
    writer->size += count;
}

static inline void write_all_bits(struct bit_writer *writer, struct bit_writer from)
{
    for (uint64_t done = 0; done < from.size; done += 64)
        write_bits(writer, from.words[done / 64], min_u64(64, from.size - done));
}

#endif
