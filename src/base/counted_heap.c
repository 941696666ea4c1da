#include "base/counted_heap.h"

#include "base/context.h"

#include <errno.h>
#include <malloc.h>
#include <stdatomic.h>

/* The counted blocks are a set of addresses, kept as a bit for each place where a block can begin.
 * That costs a few percent of a heap of tiny blocks, and leaves the blocks themselves alone. */
enum { GRAIN = 8, PAGE = 4096, FIRST_SLOTS = 64 };

struct page {
    uintptr_t number; /* from 1; 0 in a free slot */
    uint64_t starts[PAGE / GRAIN / 64];
};

struct ledger {
    struct context *ctx; /* NULL while nothing is counted */
    struct page *pages;  /* a hash table, at most half full */
    size_t slots, used;
    size_t held; /* by the blocks of the set */
    uint64_t passed, passed_elsewhere_before;
};

static _Thread_local struct ledger ledger;

/* A thread without a ledger cannot tell whose work it does, so this goes against all who count. */
static _Atomic uint64_t passed_elsewhere;

void begin_counting_heap(struct context *ctx)
{
    ledger = (struct ledger){.ctx = ctx, .passed_elsewhere_before = passed_elsewhere};
}

uint64_t end_counting_heap(void)
{
    const uint64_t passed = ledger.passed + passed_elsewhere - ledger.passed_elsewhere_before;
    free(ledger.pages);
    ledger = (struct ledger){0};
    return passed;
}

static void let_pass(size_t bytes)
{
    if (ledger.ctx != NULL)
        ledger.passed += bytes;
    else
        passed_elsewhere += bytes;
}

/* The page's slot, or the free one that it would get. */
static struct page *slot_of(uintptr_t number)
{
    size_t slot = (size_t)(number * UINT64_C(0x9e3779b97f4a7c15) >> 32) & (ledger.slots - 1);
    while (ledger.pages[slot].number != 0 && ledger.pages[slot].number != number)
        slot = (slot + 1) & (ledger.slots - 1);
    return &ledger.pages[slot];
}

static bool make_room(void)
{
    if (2 * ledger.used < ledger.slots)
        return true;
    const struct ledger old = ledger;
    const size_t slots = old.slots > 0 ? 2 * old.slots : FIRST_SLOTS;
    struct page *const pages = calloc(slots, sizeof *pages);
    if (pages == NULL)
        return false;
    ledger.pages = pages;
    ledger.slots = slots;
    for (size_t i = 0; i < old.slots; i++)
        if (old.pages[i].number != 0)
            *slot_of(old.pages[i].number) = old.pages[i];
    free(old.pages);
    return true;
}

/* Puts the address in the set or takes it out, and tells whether it was in. */
static bool set_counted(uintptr_t address, bool is_counted)
{
    const uintptr_t number = address / PAGE + 1;
    struct page *const page = slot_of(number);
    uint64_t *const word = &page->starts[address % PAGE / GRAIN / 64];
    const uint64_t bit = UINT64_C(1) << address / GRAIN % 64;
    const bool was_counted = (*word & bit) != 0;
    *word = is_counted ? *word | bit : *word & ~bit;
    if (is_counted && page->number == 0) {
        page->number = number;
        ledger.used++;
    }
    return was_counted;
}

static void *put_on(void *block)
{
    if (block == NULL)
        return NULL;
    const size_t bytes = malloc_usable_size(block);
    struct context *const ctx = ledger.ctx;
    if (ctx == NULL || !make_room()) {
        let_pass(bytes);
        return block;
    }
    /* If the address is in the set, a library freed its last block, which is still on the count. */
    if (set_counted((uintptr_t)block, true))
        let_pass(bytes);
    ledger.held += bytes;
    ctx->live_bytes += (int64_t)bytes;
    if (ctx->live_bytes > ctx->peak_bytes)
        ctx->peak_bytes = ctx->live_bytes;
    return block;
}

static void take_off(void *block)
{
    if (block == NULL)
        return;
    const size_t bytes = malloc_usable_size(block);
    size_t counted = 0;
    if (ledger.slots > 0 && set_counted((uintptr_t)block, false)) {
        /* A library, such as getline, may have grown it in place. */
        counted = bytes < ledger.held ? bytes : ledger.held;
        ledger.held -= counted;
        ledger.ctx->live_bytes -= (int64_t)counted;
    }
    let_pass(bytes - counted);
}

void *counted_malloc(size_t size)
{
    return put_on(malloc(size));
}

void *counted_calloc(size_t count, size_t size)
{
    return put_on(calloc(count, size));
}

void *counted_realloc(void *block, size_t size)
{
    take_off(block);
    void *const moved = realloc(block, size);
    if (moved == NULL && size > 0)
        put_on(block);
    return put_on(moved);
}

void *counted_reallocarray(void *block, size_t count, size_t size)
{
    size_t bytes = 0;
    if (!__builtin_mul_overflow(count, size, &bytes))
        return counted_realloc(block, bytes);
    errno = ENOMEM;
    return NULL;
}

void *counted_aligned_alloc(size_t alignment, size_t size)
{
    return put_on(aligned_alloc(alignment, size));
}

int counted_posix_memalign(void **memptr, size_t alignment, size_t size)
{
    const int failure = posix_memalign(memptr, alignment, size);
    put_on(failure == 0 ? *memptr : NULL);
    return failure;
}

char *counted_strdup(const char *text)
{
    return put_on(strdup(text));
}

char *counted_strndup(const char *text, size_t most)
{
    return put_on(strndup(text, most));
}

void counted_free(void *block)
{
    take_off(block);
    free(block);
}

/* How much of a mapping is ever touched is not known. */
void *counted_mmap(void *place, size_t size, int protection, int flags, int file, off_t offset)
{
    void *const mapping = mmap(place, size, protection, flags, file, offset);
    if (mapping != MAP_FAILED)
        let_pass(size);
    return mapping;
}
