/* The bench's memory: taken piece by piece, and given back all at once down to a mark.
 *
 * Jansson allocates here too, so no JSON value is ever freed or has its references counted. Running
 * out ends the program with status 3, which loses nothing: stored results survive any sudden end.
 */
#ifndef GLCP_BENCH_POOL_H
#define GLCP_BENCH_POOL_H

#include "base/context.h"

/* Zeroed. */
void *pool_take(size_t count, size_t size) __attribute__((returns_nonnull));
char *pool_text(const char *format, ...) PRINTF_LIKE(1, 2) __attribute__((returns_nonnull));

/* Whatever is older than a mark must not be made to point to anything newer. */
struct pool_block;
struct pool_block *pool_mark(void);
void pool_release(struct pool_block *mark);

/* Makes room for one more item, and a zeroed one after it, in an array that began as NULL. */
void *pool_grow(void *array, size_t count, size_t size) __attribute__((returns_nonnull));

// NOLINTBEGIN(bugprone-sizeof-expression): the items may well be pointers
#define TAKE(pointer, count) ((pointer) = pool_take(count, sizeof *(pointer)))
/* The address of a new, zeroed last item. */
#define PUSH(array, count)                                                                         \
    ((array) = pool_grow((void *)(array), count, sizeof *(array)), &(array)[(count)++])
// NOLINTEND(bugprone-sizeof-expression)

#endif
