#include "succinct/level_queue.h"

#include "base/memory.h"

bool level_queue_create(struct context *ctx, uint32_t largest, struct level_queue *queue)
{
    /* A list entry is 32 bits, which stands for log n: a full list is as large as the bits. */
    *queue = (struct level_queue){.list_limit = largest / 32 + 1};
    return ALLOCATE(ctx, queue->current.list, queue->list_limit) &&
           ALLOCATE(ctx, queue->next.list, queue->list_limit) &&
           ALLOCATE(ctx, queue->current.bits, words_for(largest)) &&
           ALLOCATE(ctx, queue->next.bits, words_for(largest));
}

void level_queue_free(struct context *ctx, struct level_queue *queue)
{
    release(ctx, queue->current.list);
    release(ctx, queue->next.list);
    release(ctx, queue->current.bits);
    release(ctx, queue->next.bits);
    *queue = (struct level_queue){0};
}
