/* The .glcp file: a header, sections padded with zeros to whole blocks, and a u64 checksum of all
 * that. Numbers are little-endian. With n nodes, m edges and r name runs, the sections are:
 *
 *   alphabet  the label names in order, each ended by a NUL
 * for a graph
 *   offsets   n + 1 u32: the edges into node v are those from offset v up to offset v + 1
 *   origins   m u32
 *   labels    m u32, from 0
 *   runs      r of (u32 first node, i32 step, u64 start), as in graph/node_names.h
 *   stems     r strings, each ended by a NUL
 * for a pseudoforest
 *   OUT       n + m bits, the lowest first: for each node a 0 per out-edge, then a 1
 *   L         m labels of 2, 4, 8, 16 or 32 bits, the least that holds them
 *
 * An index file starts with its own magic and a u32 for the version. Its arrays follow as they lie
 * in memory, in the order of index/index_file.c, padded and summed in the same way. */
#ifndef GLCP_FORMATS_NATIVE_LAYOUT_H
#define GLCP_FORMATS_NATIVE_LAYOUT_H

#include "base/random.h"

#include <stddef.h>
#include <string.h>

/* The magic's high bit and line ends show a transfer in text mode. */
#define GLCP_SIGNATURE "\x89GLCP"
#define GLCP_MAGIC GLCP_SIGNATURE "\r\n\x1a"
#define INDEX_SIGNATURE GLCP_SIGNATURE "X"
#define INDEX_MAGIC INDEX_SIGNATURE "\r\n"

enum { GLCP_FILE_VERSION = 2, INDEX_FILE_VERSION = 1, GLCP_LANES = 4, GLCP_BLOCK = 8 * GLCP_LANES };
enum { GLCP_HOLDS_GRAPH = 1, GLCP_HOLDS_FOREST = 2 };

struct glcp_header {
    char magic[8];
    uint32_t version;
    uint32_t kind;
    uint64_t nodes;
    uint64_t edges;
    uint64_t labels;
    uint64_t label_bytes;
    uint64_t name_runs;
    uint64_t stem_bytes;
};

/* From version 2, after the header. A file that needs none of it is written as version 1. */
struct glcp_extension {
    uint64_t classic; /* a graph's records, or 1 for a BWT */
    uint64_t kmer_size;
    uint64_t zeros[2];
};

_Static_assert(sizeof(struct glcp_header) == (size_t)2 * GLCP_BLOCK, "the header is whole blocks");

static inline uint64_t padded_size(uint64_t bytes)
{
    return (bytes + GLCP_BLOCK - 1) / GLCP_BLOCK * GLCP_BLOCK;
}

/* Word i goes to lane i % 4, so four multiplications run at once. Each step is one to one in the
 * lane and in the word: damage to a single word always shows. All zero is the start. */
struct file_checksum {
    uint64_t lanes[GLCP_LANES];
};

/* `size` is whole blocks. */
static inline void file_checksum_add(struct file_checksum *checksum, const void *data, size_t size)
{
    struct file_checksum sum = *checksum;
    for (size_t at = 0; at < size; at += GLCP_BLOCK) {
        for (size_t k = 0; k < GLCP_LANES; k++) {
            uint64_t word;
            memcpy(&word, (const char *)data + at + k * sizeof word, sizeof word);
            const uint64_t product = (sum.lanes[k] + word + 1) * 0x9e3779b97f4a7c15U;
            sum.lanes[k] = product ^ product >> 32;
        }
    }
    *checksum = sum;
}

static inline uint64_t file_checksum_value(const struct file_checksum *checksum)
{
    uint64_t value = 0;
    for (size_t k = 0; k < GLCP_LANES; k++)
        value = mix_bits(value ^ checksum->lanes[k]);
    return value;
}

#endif
