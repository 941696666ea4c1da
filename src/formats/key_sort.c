#include "formats/key_sort.h"

#include "base/memory.h"

#include <string.h>

enum { FEW_KEYS = 64, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

static void sort_by_insertion(uint64_t *keys, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const uint64_t key = keys[i];
        size_t place = i;
        for (; place > 0 && keys[place - 1] > key; place--)
            keys[place] = keys[place - 1];
        keys[place] = key;
    }
}

static void distribute(const uint64_t *from, uint64_t *to, size_t count, uint32_t shift)
{
    size_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[(from[i] >> shift) % DIGITS + 1]++;
    for (size_t digit = 0; digit < DIGITS; digit++)
        next[digit + 1] += next[digit];
    for (size_t i = 0; i < count; i++)
        to[next[(from[i] >> shift) % DIGITS]++] = from[i];
}

static bool sort_by_digits(struct context *ctx, uint64_t *keys, size_t count)
{
    uint64_t *spare;
    if (!ALLOCATE(ctx, spare, count))
        return false;
    uint64_t varying = 0;
    for (size_t i = 0; i < count; i++)
        varying |= keys[i] ^ keys[0];
    uint64_t *sorted = keys;
    for (uint32_t shift = 0; shift < 64; shift += DIGIT_BITS) {
        if ((varying >> shift) % DIGITS == 0)
            continue;
        uint64_t *const target = sorted == keys ? spare : keys;
        distribute(sorted, target, count, shift);
        sorted = target;
    }
    if (sorted != keys)
        memcpy(keys, sorted, count * sizeof *keys);
    release(ctx, spare);
    return true;
}

bool sort_distinct(struct context *ctx, uint64_t *keys, size_t *count)
{
    if (*count <= FEW_KEYS)
        sort_by_insertion(keys, *count);
    else if (!sort_by_digits(ctx, keys, *count))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < *count; i++)
        if (kept == 0 || keys[i] != keys[kept - 1])
            keys[kept++] = keys[i];
    *count = kept;
    return true;
}
