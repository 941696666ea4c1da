#include "base/counted_heap.h"

#include <malloc.h>
#include <stdlib.h>

static _Thread_local struct context *account;

void count_heap_in(struct context *ctx)
{
    account = ctx;
}

static void *book(void *block, size_t freed)
{
    if (account != NULL) {
        account->live_bytes += (int64_t)malloc_usable_size(block) - (int64_t)freed;
        if (account->live_bytes > account->peak_bytes)
            account->peak_bytes = account->live_bytes;
    }
    return block;
}

void *counted_malloc(size_t size)
{
    return book(malloc(size), 0);
}

void *counted_calloc(size_t count, size_t size)
{
    return book(calloc(count, size), 0);
}

void *counted_realloc(void *block, size_t size)
{
    const size_t before = malloc_usable_size(block);
    void *const moved = realloc(block, size);
    return book(moved, moved != NULL || size == 0 ? before : 0);
}

void *counted_aligned_alloc(size_t alignment, size_t size)
{
    return book(aligned_alloc(alignment, size), 0);
}

int counted_posix_memalign(void **block, size_t alignment, size_t size)
{
    const int failure = posix_memalign(block, alignment, size);
    book(failure == 0 ? *block : NULL, 0);
    return failure;
}

void counted_free(void *block)
{
    book(NULL, malloc_usable_size(block));
    free(block);
}
