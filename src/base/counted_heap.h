/* Puts what a plug-in takes from malloc and its kin on a context's account, like any other memory.
 *
 * The build renames those calls in the files of algorithms/. It sees neither other libraries nor
 * other threads; a report holds the count against resident memory for those. */
#ifndef GLCP_BASE_COUNTED_HEAP_H
#define GLCP_BASE_COUNTED_HEAP_H

#include "base/context.h"

/* For this thread, until the next call; NULL counts nothing. */
void count_heap_in(struct context *ctx);

void *counted_malloc(size_t size);
void *counted_calloc(size_t count, size_t size);
void *counted_realloc(void *block, size_t size);
void *counted_aligned_alloc(size_t alignment, size_t size);
int counted_posix_memalign(void **block, size_t alignment, size_t size);
void counted_free(void *block);

#endif
