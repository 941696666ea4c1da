/* Puts what a plug-in takes from malloc and its kin on a context's account, like any other memory.
 *
 * The build puts this header before each file of algorithms/, with GLCP_PLUG_IN, which renames
 * those calls. Only a block that was counted is taken off again. What passes the count is summed
 * apart: another library's block that a plug-in frees, a mapping, and the calls of other threads. A
 * report holds the count against resident memory for what is not seen at all. */
#ifndef GLCP_BASE_COUNTED_HEAP_H
#define GLCP_BASE_COUNTED_HEAP_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

struct context;

/* For this thread. The end gives the bytes that have passed the count since the beginning. */
void begin_counting_heap(struct context *ctx);
uint64_t end_counting_heap(void);

void *counted_malloc(size_t size);
void *counted_calloc(size_t count, size_t size);
void *counted_realloc(void *block, size_t size);
void *counted_reallocarray(void *block, size_t count, size_t size);
void *counted_aligned_alloc(size_t alignment, size_t size);
int counted_posix_memalign(void **memptr, size_t alignment, size_t size);
char *counted_strdup(const char *text);
char *counted_strndup(const char *text, size_t most);
void counted_free(void *block);
void *counted_mmap(void *place, size_t size, int protection, int flags, int file, off_t offset);

#ifdef GLCP_PLUG_IN
#define malloc counted_malloc
#define calloc counted_calloc
#define realloc counted_realloc
#define reallocarray counted_reallocarray
#define aligned_alloc counted_aligned_alloc
#define posix_memalign counted_posix_memalign
#define strdup counted_strdup
#define strndup counted_strndup
#define free counted_free
#define mmap counted_mmap
#endif

#endif
