/* The queue W of Section 4 in O(n) bits: positions are popped from one level and pushed to the
 * next. A level is a list until it has more than n / log n positions, then a bit vector. */
#ifndef GLCP_SUCCINCT_LEVEL_QUEUE_H
#define GLCP_SUCCINCT_LEVEL_QUEUE_H

#include "base/context.h"
#include "succinct/bits.h"

/* A list is popped in the order it was pushed, a bit vector in ascending order. */
struct queue_level {
    uint32_t count;
    uint32_t *list;
    uint64_t *bits; /* all zero unless the level is past the list's limit */
};

/* All zero is safe to free. */
struct level_queue {
    uint32_t list_limit;
    uint32_t popped;
    size_t word; /* no bit of the current level is left before it */
    struct queue_level current, next;
};

/* For positions from 0 to `largest`, none of them twice in a level. Both levels start empty. */
bool level_queue_create(struct context *ctx, uint32_t largest, struct level_queue *queue);
void level_queue_free(struct context *ctx, struct level_queue *queue);

static inline void level_queue_push(struct level_queue *queue, uint32_t position)
{
    struct queue_level *const next = &queue->next;
    if (next->count < queue->list_limit) {
        next->list[next->count++] = position;
        return;
    }
    if (next->count++ == queue->list_limit)
        for (uint32_t i = 0; i < queue->list_limit; i++)
            set_bit(next->bits, next->list[i]);
    set_bit(next->bits, position);
}

/* False once the current level is used up. */
static inline bool level_queue_pop(struct level_queue *queue, uint32_t *position)
{
    struct queue_level *const current = &queue->current;
    if (queue->popped == current->count)
        return false;
    if (current->count <= queue->list_limit) {
        *position = current->list[queue->popped++];
        return true;
    }
    while (current->bits[queue->word] == 0)
        queue->word++;
    uint64_t *const word = &current->bits[queue->word];
    *position = (uint32_t)(queue->word * 64 + lowest_one(*word));
    *word &= *word - 1;
    queue->popped++;
    return true;
}

/* Makes the next level the current one, which must be used up. False if it is empty. */
static inline bool level_queue_advance(struct level_queue *queue)
{
    const struct queue_level used = queue->current;
    queue->current = queue->next;
    queue->next = used;
    queue->next.count = queue->popped = 0;
    queue->word = 0;
    return queue->current.count > 0;
}

#endif
