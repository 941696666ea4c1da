/* An ordered partition of the strings, refined by splitting blocks in two.
 *
 * Strings in an earlier block are smaller. Each split queues its smaller part as a splitter, so a
 * string is in O(log n) of them. A splitter stays the same set however it is split later. */
#ifndef GLCP_REDUCE_REFINE_PARTITION_H
#define GLCP_REDUCE_REFINE_PARTITION_H

#include "succinct/bit_vector.h"

#define NO_BLOCK UINT32_MAX

/* The first or last part of a block that was split, as the places from the outer end to the cut:
 * `outer` < `inner` for a first part, and the other way round for a last part. */
struct splitter {
    uint32_t outer, inner;
};

struct member {
    uint32_t place; /* in `order` */
    uint32_t block; /* NO_BLOCK once it is alone */
};

/* A block of two or more. A free record chains to the next through `begin`. */
struct block {
    uint32_t begin, end;
    uint32_t moved;
};

/* All zero is safe to free. */
struct partition {
    uint32_t size;
    uint32_t *order;
    struct bit_vector starts; /* the places at which a block starts */
    uint32_t block_count;
    struct member *members;
    struct block *blocks;
    uint32_t records_used, free_record;
    struct splitter *queue;
    size_t queue_head, queue_end;
    uint32_t *touched;
};

/* Makes the blocks, once `order` and `starts` are filled in. */
bool partition_index(struct context *ctx, struct partition *partition);

bool partition_queue(struct context *ctx, struct partition *partition, struct splitter splitter);

/* For each of `count` splitters in turn, with its strings moves[ends[i - 1]] to moves[ends[i] - 1]:
 * splits these off their blocks, to the front for a first part and to the back for a last part. */
bool partition_split(struct context *ctx, struct partition *partition,
                     const struct splitter *splitters, const uint32_t *ends, size_t count,
                     const uint32_t *moves);

/* Frees all but `members` and `starts`, which give each string's rank. */
void partition_finish(struct context *ctx, struct partition *partition);
void partition_free(struct context *ctx, struct partition *partition);

static inline bool is_first_part(struct splitter splitter)
{
    return splitter.outer < splitter.inner;
}

#endif
