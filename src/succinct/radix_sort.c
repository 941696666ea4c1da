#include "succinct/radix_sort.h"

#include "base/memory.h"
#include "base/threads.h"
#include "succinct/bits.h"

#include <stdlib.h>
#include <string.h>

/* Most significant digit first. A digit starts at the first bit in which the keys differ, so runs
 * of equal keys and long common prefixes cost one pass. */
enum { INSERTION_LIMIT = 24, DIGIT_BITS = 11, PARALLEL_FROM = 1 << 16 };

struct digit {
    uint32_t shift;
    uint32_t values;
};

static struct digit choose_digit(uint64_t differing, uint32_t count)
{
    const uint32_t bits = min_u32(min_u32(bit_width(count), DIGIT_BITS), bit_width(differing));
    return (struct digit){.shift = bit_width(differing) - bits, .values = 1U << bits};
}

static uint32_t digit_of(struct digit digit, uint64_t key)
{
    return (uint32_t)(key >> digit.shift) & (digit.values - 1);
}

/* Turns the counts into starts, and gives the largest. */
static uint32_t sum_counts(uint32_t *counts, uint32_t values)
{
    uint32_t largest = 0;
    for (uint32_t d = 0, start = 0; d < values; d++) {
        const uint32_t count = counts[d];
        largest = max_u32(largest, count);
        counts[d] = start;
        start += count;
    }
    return largest;
}

/* `to` may be `from`. */
static void insertion_sort(const struct keyed *from, struct keyed *to, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        const struct keyed item = from[i];
        uint32_t k = i;
        for (; k > 0 && to[k - 1].key > item.key; k--)
            to[k] = to[k - 1];
        to[k] = item;
    }
}

/* The recursion is as deep as a key has digits. */
static void sort_items(struct keyed *items, struct keyed *spare, uint32_t count)
{
    if (count <= INSERTION_LIMIT) {
        insertion_sort(items, items, count);
        return;
    }
    uint64_t differing = 0;
    for (uint32_t i = 1; i < count; i++)
        differing |= items[i].key ^ items[0].key;
    if (differing == 0)
        return;
    const struct digit digit = choose_digit(differing, count);
    uint32_t next[1 << DIGIT_BITS];
    memset(next, 0, digit.values * sizeof *next);
    for (uint32_t i = 0; i < count; i++)
        next[digit_of(digit, items[i].key)]++;
    const uint32_t largest = sum_counts(next, digit.values);
    for (uint32_t i = 0; i < count; i++)
        spare[next[digit_of(digit, items[i].key)]++] = items[i];
    /* One insertion sort over all small buckets is faster than one for each. */
    for (uint32_t d = 0, begin = 0; largest > INSERTION_LIMIT && d < digit.values;
         begin = next[d++])
        if (next[d] - begin > INSERTION_LIMIT)
            sort_items(spare + begin, items + begin, next[d] - begin);
    insertion_sort(spare, items, count);
}

struct bucketing {
    struct keyed *items, *spare;
    const uint32_t *ends;
    uint32_t room;
};

static void sort_small_buckets(void *job, struct piece piece)
{
    const struct bucketing *const all = job;
    struct keyed *const spare = all->spare + (size_t)piece.member * all->room;
    for (size_t d = piece.begin; d < piece.end; d++) {
        const uint32_t begin = d == 0 ? 0 : all->ends[d - 1];
        if (all->ends[d] - begin <= all->room)
            sort_items(all->items + begin, spare, all->ends[d] - begin);
    }
}

/* Threads take buckets as they come. One too large to give each thread room for goes first. */
static bool sort_buckets(struct context *ctx, struct keyed *items, const uint32_t *ends,
                         uint32_t buckets, uint32_t largest)
{
    const uint32_t count = ends[buckets - 1];
    const uint32_t threads = count >= PARALLEL_FROM ? team_limit(ctx) : 1;
    const uint32_t room = min_u32(largest, count / threads);
    struct keyed *spare;
    if (!ALLOCATE(ctx, spare, max_u32(largest, room * threads)))
        return false;
    for (uint32_t d = 0, begin = 0; d < buckets; begin = ends[d++])
        if (ends[d] - begin > room)
            sort_items(items + begin, spare, ends[d] - begin);
    team_for(ctx, buckets, threads > 1 ? 4 : buckets, sort_small_buckets,
             &(struct bucketing){items, spare, ends, room});
    release(ctx, spare);
    return true;
}

struct keyed *sort_keys(struct context *ctx, const uint64_t *keys, uint32_t count)
{
    struct keyed *items;
    if (!ALLOCATE(ctx, items, count))
        return NULL;
    uint64_t differing = 0;
    for (uint32_t i = 1; i < count; i++)
        differing |= keys[i] ^ keys[0];
    const struct digit digit = choose_digit(differing, max_u32(count, 1));
    uint32_t next[1 << DIGIT_BITS] = {0};
    for (uint32_t i = 0; i < count; i++)
        next[digit_of(digit, keys[i])]++;
    const uint32_t largest = sum_counts(next, digit.values);
    for (uint32_t i = 0; i < count; i++)
        items[next[digit_of(digit, keys[i])]++] = (struct keyed){keys[i], i};
    if (digit.shift > 0 && !sort_buckets(ctx, items, next, digit.values, largest))
        RELEASE(ctx, items);
    return items;
}

/* A reader asks for this once per statement, mostly for a few keys, which need no allocation. */
bool sort_distinct(struct context *ctx, uint64_t *keys, size_t *count)
{
    if (*count > UINT32_MAX)
        return fail(ctx, GLCP_ERROR_LIMIT, "%zu items are too many to sort", *count);
    const uint32_t given = (uint32_t)*count;
    struct keyed few[INSERTION_LIMIT];
    struct keyed *sorted = few;
    if (given <= INSERTION_LIMIT) {
        for (uint32_t i = 0; i < given; i++)
            few[i] = (struct keyed){keys[i], i};
        insertion_sort(few, few, given);
    } else if ((sorted = sort_keys(ctx, keys, given)) == NULL) {
        return false;
    }
    *count = 0;
    for (uint32_t i = 0; i < given; i++)
        if (i == 0 || sorted[i].key != sorted[i - 1].key)
            keys[(*count)++] = sorted[i].key;
    if (sorted != few)
        release(ctx, sorted);
    return true;
}

static int by_value(const void *a, const void *b)
{
    const uint64_t x = *(const uint64_t *)a;
    const uint64_t y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

void sort_few(uint64_t *keys, size_t count)
{
    if (count > 8)
        qsort(keys, count, sizeof *keys, by_value);
    for (size_t i = 1; i < count; i++) {
        for (size_t k = i; k > 0 && keys[k - 1] > keys[k]; k--) {
            const uint64_t key = keys[k];
            keys[k] = keys[k - 1];
            keys[k - 1] = key;
        }
    }
}
