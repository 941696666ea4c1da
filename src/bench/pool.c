#include "bench/pool.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct pool_block {
    struct pool_block *older;
    max_align_t data[];
};

static struct pool_block *newest;

void *pool_take(size_t count, size_t size)
{
    size_t bytes = 0;
    const bool fits = !__builtin_mul_overflow(count, size, &bytes) && bytes < SIZE_MAX / 2;
    struct pool_block *const block = fits ? calloc(1, sizeof *block + bytes) : NULL;
    if (block == NULL) {
        fputs("glcp: out of memory\n", stderr);
        exit(3);
    }
    block->older = newest;
    newest = block;
    return block->data;
}

char *pool_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *const text = pool_take(size, 1);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

struct pool_block *pool_mark(void)
{
    return newest;
}

void pool_release(struct pool_block *mark)
{
    while (newest != mark) {
        struct pool_block *const block = newest;
        newest = block->older;
        free(block);
    }
}

void *pool_grow(void *array, size_t count, size_t size)
{
    if (array != NULL && (count & (count - 1)) != 0)
        return array;
    void *const larger = pool_take(2 * count + 2, size);
    return array != NULL ? memcpy(larger, array, count * size) : larger;
}

static void *take_for_json(size_t size)
{
    return pool_take(size, 1);
}

static void keep_for_json(void *block)
{
    (void)block;
}

__attribute__((constructor)) static void serve_json(void)
{
    json_set_alloc_funcs(take_for_json, keep_for_json);
}
