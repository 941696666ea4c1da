#include "reduce/refine/partition.h"

#include "base/memory.h"

#include <string.h>

enum { LOOKAHEAD = 8 };

/* Gives the places from `begin` to `end` a block of their own. */
static uint32_t make_block(struct partition *partition, uint32_t begin, uint32_t end)
{
    if (end - begin == 1)
        return NO_BLOCK;
    uint32_t record = partition->free_record;
    if (record == NO_BLOCK)
        record = partition->records_used++;
    else
        partition->free_record = partition->blocks[record].begin;
    partition->blocks[record] = (struct block){.begin = begin, .end = end};
    return record;
}

bool partition_index(struct context *ctx, struct partition *partition)
{
    const uint32_t size = partition->size;
    partition->free_record = NO_BLOCK;
    if (!ALLOCATE(ctx, partition->members, size) || !ALLOCATE(ctx, partition->blocks, size / 2 + 1))
        return false;
    for (uint32_t begin = 0, end = 1; begin < size; begin = end++) {
        while (end < size && !bit_at(partition->starts.words, end))
            end++;
        const uint32_t block = make_block(partition, begin, end);
        for (uint32_t place = begin; place < end; place++) {
            if (size - place > 4 * LOOKAHEAD)
                __builtin_prefetch(&partition->members[partition->order[place + 4 * LOOKAHEAD]], 1);
            partition->members[partition->order[place]] = (struct member){place, block};
        }
        partition->block_count++;
    }
    return true;
}

/* Room for `more` splitters. The used-up front is dropped once it is half of the queue. */
static bool reserve_queue(struct context *ctx, struct partition *partition, size_t more)
{
    const size_t waiting = partition->queue_end - partition->queue_head;
    if (partition->queue_head > waiting) {
        memcpy(partition->queue, partition->queue + partition->queue_head,
               waiting * sizeof *partition->queue);
        partition->queue_head = 0;
        partition->queue_end = waiting;
    }
    return RESERVE(ctx, partition->queue, partition->queue_end + more);
}

bool partition_queue(struct context *ctx, struct partition *partition, struct splitter splitter)
{
    if (!reserve_queue(ctx, partition, 1))
        return false;
    partition->queue[partition->queue_end++] = splitter;
    return true;
}

/* The moved strings become a new block, unless they are all of the old one. */
static void cut_block(struct partition *partition, uint32_t record, bool to_front)
{
    struct block *const block = &partition->blocks[record];
    const struct block old = *block;
    block->moved = 0;
    if (old.moved == old.end - old.begin)
        return;
    const uint32_t cut = to_front ? old.begin + old.moved : old.end - old.moved;
    const uint32_t begin = to_front ? old.begin : cut;
    *(to_front ? &block->begin : &block->end) = cut;
    if (block->end - block->begin == 1) {
        partition->members[partition->order[block->begin]].block = NO_BLOCK;
        block->begin = partition->free_record;
        partition->free_record = record;
    }
    const uint32_t fresh = make_block(partition, begin, begin + old.moved);
    for (uint32_t place = begin; place < begin + old.moved; place++)
        partition->members[partition->order[place]].block = fresh;
    set_bit(partition->starts.words, cut);
    partition->block_count++;
    partition->queue[partition->queue_end++] =
        (struct splitter){cut - old.begin <= old.end - cut ? old.begin : old.end, cut};
}

/* Each step of the chain from a string to the one that it will change places with is fetched a
 * little earlier than the next. */
ALWAYS_INLINE void prefetch_moves(const struct partition *partition, const uint32_t *moves)
{
    __builtin_prefetch(&partition->members[moves[3 * LOOKAHEAD]], 1);
    const struct member later = partition->members[moves[2 * LOOKAHEAD]];
    __builtin_prefetch(&partition->blocks[later.block + 1] - 1, 1);
    __builtin_prefetch(&partition->order[later.place], 1);
    const struct member soon = partition->members[moves[LOOKAHEAD]];
    if (soon.block != NO_BLOCK) {
        const struct block block = partition->blocks[soon.block];
        const uint32_t other = soon.place == block.begin ? block.end - 1 : block.begin;
        __builtin_prefetch(&partition->members[partition->order[other]], 1);
    }
}

/* True if it is the first string of its block to move. */
ALWAYS_INLINE bool move_to_end(const struct partition *partition, uint32_t string, bool to_front)
{
    struct member *const member = &partition->members[string];
    if (member->block == NO_BLOCK)
        return false;
    struct block *const block = &partition->blocks[member->block];
    const uint32_t place = to_front ? block->begin + block->moved : block->end - 1 - block->moved;
    const uint32_t other = partition->order[place];
    partition->order[member->place] = other;
    partition->members[other].place = member->place;
    partition->order[place] = string;
    member->place = place;
    return block->moved++ == 0;
}

bool partition_split(struct context *ctx, struct partition *partition,
                     const struct splitter *splitters, const uint32_t *ends, size_t count,
                     const uint32_t *moves)
{
    const uint32_t total = ends[count - 1];
    if (!reserve_queue(ctx, partition, total) ||
        !RESERVE(ctx, partition->touched, (size_t)total + 1))
        return false;
    uint32_t next = 0;
    for (size_t i = 0; i < count; i++) {
        const bool to_front = is_first_part(splitters[i]);
        uint32_t touched = 0;
        for (; next < ends[i]; next++) {
            if (total - next > 3 * LOOKAHEAD)
                prefetch_moves(partition, moves + next);
            partition->touched[touched] = partition->members[moves[next]].block;
            touched += move_to_end(partition, moves[next], to_front);
        }
        for (uint32_t k = 0; k < touched; k++)
            cut_block(partition, partition->touched[k], to_front);
    }
    return true;
}

void partition_finish(struct context *ctx, struct partition *partition)
{
    RELEASE(ctx, partition->order);
    RELEASE(ctx, partition->blocks);
    RELEASE(ctx, partition->queue);
    RELEASE(ctx, partition->touched);
}

void partition_free(struct context *ctx, struct partition *partition)
{
    partition_finish(ctx, partition);
    RELEASE(ctx, partition->members);
    bit_vector_free(ctx, &partition->starts);
}
