#include "base/memory.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* A block follows a cache line that holds its size. Large blocks are mappings of their own: they
 * come zeroed, go back to the system when freed, grow without a copy and can use huge pages. */
enum { HEADER = CACHE_LINE, HUGE_PAGE = 2 << 20 };

struct header {
    size_t bytes, padding;
};

/* Touching a tail of this many bytes takes longer in small pages than in one huge page. Padding to
 * that end may add a little to any run, and a share to a large one. */
enum { LEAST_PADDED_TAIL = 192 << 10, FREE_PADDING = 2 << 20, BYTES_PER_PADDING = 12 };

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define __SANITIZE_ADDRESS__ 1
#endif
#endif

static bool is_mapped(size_t bytes)
{
#ifdef __SANITIZE_ADDRESS__
    return bytes == SIZE_MAX; /* never: the sanitizer guards only what malloc gives */
#else
    return bytes >= 128 << 10;
#endif
}

static size_t mapping_length(struct header header)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    return (HEADER + header.bytes + page - 1) / page * page + header.padding;
}

static struct header header_of(const char *block)
{
    struct header header = {0};
    if (block != NULL)
        memcpy(&header, block - HEADER, sizeof header);
    return header;
}

static size_t padding_for(size_t bytes, int64_t live, int64_t other_padding)
{
    if (!is_mapped(bytes))
        return 0;
    const size_t tail = mapping_length((struct header){bytes, 0}) % HUGE_PAGE;
    const int64_t room = FREE_PADDING + live / BYTES_PER_PADDING - other_padding;
    /* A short tail gains less for more, and leaves room for others. */
    const size_t claim = (HUGE_PAGE - tail) * (tail < HUGE_PAGE / 2 ? 2 : 1);
    return tail >= LEAST_PADDED_TAIL && (int64_t)claim <= room ? HUGE_PAGE - tail : 0;
}

static char *map_aligned(size_t length, int flags)
{
    const size_t slack = length >= HUGE_PAGE ? HUGE_PAGE : 0;
    char *const raw = mmap(NULL, length + slack, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
    if (raw == MAP_FAILED)
        return NULL;
    if (slack == 0)
        return raw;
    const size_t skip = (HUGE_PAGE - (uintptr_t)raw % HUGE_PAGE) % HUGE_PAGE;
    if (skip > 0)
        munmap(raw, skip);
    munmap(raw + skip + length, slack - skip);
    madvise(raw + skip, length, MADV_HUGEPAGE);
    return raw + skip;
}

static char *obtain(struct header header, int flags)
{
    if (is_mapped(header.bytes))
        return map_aligned(mapping_length(header), flags);
    void *start = NULL;
    return posix_memalign(&start, CACHE_LINE, HEADER + header.bytes) == 0
               ? memset(start, 0, HEADER + header.bytes)
               : NULL;
}

static void give_back(char *start, struct header header)
{
    if (is_mapped(header.bytes))
        munmap(start, mapping_length(header));
    else
        free(start);
}

static char *remap(char *start, struct header old, struct header header)
{
    const size_t old_length = mapping_length(old);
    const size_t length = mapping_length(header);
    if (header.bytes < old.bytes)
        memset(start + HEADER + header.bytes, 0,
               (old.bytes < length - HEADER ? old.bytes : length - HEADER) - header.bytes);
    if (length <= old_length) {
        if (length < old_length)
            munmap(start + length, old_length - length);
        return start;
    }
    char *const target = map_aligned(length, 0);
    if (target == NULL)
        return NULL;
    if (mremap(start, old_length, length, MREMAP_MAYMOVE | MREMAP_FIXED, target) == MAP_FAILED) {
        munmap(target, length);
        return NULL;
    }
    madvise(target, length, MADV_HUGEPAGE);
    return target;
}

/* Small pages that are moved stay small, so a block that has no huge one yet is copied. */
static char *move(char *start, struct header old, struct header header)
{
    if (is_mapped(old.bytes) && is_mapped(header.bytes) &&
        (mapping_length(old) >= HUGE_PAGE || mapping_length(header) < HUGE_PAGE))
        return remap(start, old, header);
    char *const target = obtain(header, 0);
    if (target != NULL) {
        memcpy(target + HEADER, start + HEADER,
               old.bytes < header.bytes ? old.bytes : header.bytes);
        give_back(start, old);
    }
    return target;
}

static void *reallocate(struct context *ctx, char *block, size_t count, size_t size, int flags)
{
    size_t bytes = 0;
    if (!may_go_on(ctx))
        return NULL;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4) {
        set_error(ctx, GLCP_ERROR_MEMORY, "out of memory: %zu items of %zu bytes", count, size);
        return NULL;
    }
    const struct header old = header_of(block);
    const int64_t live = ctx->live_bytes + (int64_t)bytes - (int64_t)old.bytes;
    if (ctx->memory_limit != 0 && live > 0 && (uint64_t)live > ctx->memory_limit) {
        set_error(ctx, GLCP_ERROR_MEMORY, "out of memory: over the limit of %" PRIu64 " bytes",
                  ctx->memory_limit);
        return NULL;
    }
    const int64_t other_padding = ctx->padding_bytes - (int64_t)old.padding;
    const struct header header = {bytes, padding_for(bytes, live, other_padding)};
    char *start = NULL;
    if (++ctx->allocations != ctx->failing_allocation)
        start = block == NULL ? obtain(header, flags) : move(block - HEADER, old, header);
    if (start == NULL) {
        set_error(ctx, GLCP_ERROR_MEMORY, "out of memory: cannot allocate %zu bytes", bytes);
        return NULL;
    }
    memcpy(start, &header, sizeof header);
    ctx->padding_bytes = other_padding + (int64_t)header.padding;
    ctx->live_bytes = live;
    if (live > ctx->peak_bytes)
        ctx->peak_bytes = live;
    return start + HEADER;
}

void *allocate(struct context *ctx, size_t count, size_t size)
{
    return reallocate(ctx, NULL, count, size, 0);
}

void *allocate_room(struct context *ctx, size_t count, size_t size)
{
    return reallocate(ctx, NULL, count, size, MAP_NORESERVE);
}

void release(struct context *ctx, void *block)
{
    if (block == NULL)
        return;
    const struct header header = header_of(block);
    ctx->live_bytes -= (int64_t)header.bytes;
    ctx->padding_bytes -= (int64_t)header.padding;
    give_back((char *)block - HEADER, header);
}

bool resize(struct context *ctx, void *pointer_address, size_t count, size_t size)
{
    void *block = NULL;
    memcpy(&block, pointer_address, sizeof block);
    block = reallocate(ctx, block, count, size, 0);
    if (block != NULL)
        memcpy(pointer_address, &block, sizeof block);
    return block != NULL;
}

bool reserve(struct context *ctx, void *pointer_address, size_t count, size_t size)
{
    void *block = NULL;
    memcpy(&block, pointer_address, sizeof block);
    const size_t room = block_size(block) / size;
    if (block != NULL && count <= room)
        return true;
    size_t grown = room + room / 2 + 8;
    if (grown * size >= HUGE_PAGE - HUGE_PAGE / 4) /* then it fills whole huge pages */
        grown = (((HEADER + grown * size) / HUGE_PAGE + 1) * HUGE_PAGE - HEADER) / size;
    return resize(ctx, pointer_address, count > grown ? count : grown, size);
}

char *copy_text(struct context *ctx, const char *text)
{
    return format_text(ctx, "%s", text);
}

char *format_text(struct context *ctx, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *const text = allocate(ctx, size, 1);
    if (text != NULL) {
        va_start(arguments, format);
        vsnprintf(text, size, format, arguments);
        va_end(arguments);
    }
    return text;
}

struct meter meter_start(struct context *ctx)
{
    const struct meter meter = {.base = ctx->live_bytes, .outer_peak = ctx->peak_bytes};
    ctx->peak_bytes = ctx->live_bytes;
    return meter;
}

uint64_t meter_stop(struct context *ctx, struct meter meter)
{
    const uint64_t peak = (uint64_t)(ctx->peak_bytes - meter.base);
    if (meter.outer_peak > ctx->peak_bytes)
        ctx->peak_bytes = meter.outer_peak;
    return peak;
}
