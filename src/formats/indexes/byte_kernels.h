/* The inner loops of the readers of triples and BWTs. Each takes whole blocks of KERNEL_BLOCK
 * bytes. */
#ifndef GLCP_FORMATS_INDEXES_BYTE_KERNELS_H
#define GLCP_FORMATS_INDEXES_BYTE_KERNELS_H

#include "base/context.h"

enum { KERNEL_BLOCK = 64 };

struct byte_kernels {
    /* Packs ASCII 0s and 1s, a block to a word, and adds to the count of ones. Stops before a block
     * that holds anything else, and gives the number of blocks done. */
    size_t (*pack_digits)(const char *text, size_t blocks, uint64_t *words, uint64_t *ones);

    void (*mark_bytes)(const uint8_t *bytes, size_t blocks, bool occurs[256]);

    /* Writes label_of each byte in `width` bits: 2, 4 or 8. It is 0 for bytes that do not occur. */
    void (*pack_labels)(const uint8_t *bytes, size_t blocks, const uint8_t label_of[256],
                        uint32_t width, uint8_t *packed);
};

const struct byte_kernels *byte_kernels(const struct context *ctx);

#endif
