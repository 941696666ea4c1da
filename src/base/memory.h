/* Counted allocation. Every block is zeroed and starts on a cache line.
 *
 * The account is not locked: members of a team allocate one at a time. */
#ifndef GLCP_BASE_MEMORY_H
#define GLCP_BASE_MEMORY_H

#include "base/context.h"

enum { CACHE_LINE = 64 };

/* `count` items of `size` bytes; a count of 0 is fine. */
void *allocate(struct context *ctx, size_t count, size_t size);
/* The same for a block that may never be touched in full, and so may be larger than memory. */
void *allocate_room(struct context *ctx, size_t count, size_t size);
/* NULL is fine. */
void release(struct context *ctx, void *block);

/* Both take the address of the block's pointer, which may hold NULL, and leave it alone on failure.
 * `resize` makes the block exactly this large; `reserve` at least, growing it geometrically. */
bool resize(struct context *ctx, void *pointer_address, size_t count, size_t size);
bool reserve(struct context *ctx, void *pointer_address, size_t count, size_t size);

/* The bytes that a block has room for; 0 for NULL. */
static inline size_t block_size(const void *block)
{
    return block == NULL ? 0 : *(const size_t *)((const char *)block - CACHE_LINE);
}

/* These three give true on success and take the item size from the pointer's type. */
// NOLINTBEGIN(bugprone-sizeof-expression): the items may well be pointers
#define ALLOCATE(ctx, pointer, count)                                                              \
    (((pointer) = allocate(ctx, count, sizeof *(pointer))) != NULL)
#define RESIZE(ctx, pointer, count) resize(ctx, (void *)&(pointer), count, sizeof *(pointer))
#define RESERVE(ctx, pointer, count)                                                               \
    (((pointer) != NULL && (size_t)(count) <= block_size(pointer) / sizeof *(pointer)) ||          \
     (reserve(ctx, (void *)&(pointer), count, sizeof *(pointer)) && (pointer) != NULL))
// NOLINTEND(bugprone-sizeof-expression)
#define RELEASE(ctx, pointer) (release(ctx, (void *)(pointer)), (pointer) = NULL)

char *copy_text(struct context *ctx, const char *text);
char *format_text(struct context *ctx, const char *format, ...) PRINTF_LIKE(2, 3);

/* Measures the peak of one phase, above what was live when it began. Meters nest. */
struct meter {
    int64_t base;
    int64_t outer_peak;
};
struct meter meter_start(struct context *ctx);
uint64_t meter_stop(struct context *ctx, struct meter meter);

#endif
