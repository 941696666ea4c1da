#include "formats/text/numbering.h"

#include "graph/graph.h"
#include "succinct/bits.h"
#include "succinct/radix_sort.h"

/* Bits are used if they take no more room than the handles in the lists do. */
enum { BITS_PER_MENTION = 32, WORD_SHIFT = 6 };

bool handle_list_add(struct context *ctx, struct handle_list *list, uint32_t handle)
{
    if (!RESERVE(ctx, list->items, list->count + 1))
        return false;
    list->items[list->count++] = handle;
    return true;
}

struct mentions {
    const struct handle_list *lists;
    size_t list_count;
    uint32_t side; /* 0 or NAMED */
};

/* Sets `least` and `range`, and counts the mentions on this side. */
static size_t measure(struct mentions mentions, struct handle_set *set)
{
    uint32_t least = UINT32_MAX;
    uint32_t end = 0;
    size_t count = 0;
    for (size_t l = 0; l < mentions.list_count; l++) {
        const struct handle_list list = mentions.lists[l];
        for (size_t i = 0; i < list.count; i++) {
            const uint32_t value = list.items[i] ^ mentions.side;
            const uint32_t inside = (value >> 31) - 1;
            least = min_u32(least, value);
            end = max_u32(end, (value + 1) & inside);
            count += inside & 1;
        }
    }
    set->least = least ^ mentions.side;
    set->range = count > 0 ? end - least : 0;
    return count;
}

static bool hold_as_bits(struct context *ctx, struct mentions mentions, struct handle_set *set)
{
    const uint32_t least = set->least;
    const uint32_t range = set->range;
    const size_t words = words_for(range);
    set->shift = WORD_SHIFT;
    if (!ALLOCATE(ctx, set->bits, words) || !ALLOCATE(ctx, set->before, words))
        return false;
    uint64_t *const bits = set->bits;
    for (size_t l = 0; l < mentions.list_count; l++) {
        const struct handle_list list = mentions.lists[l];
        for (size_t i = 0; i < list.count; i++)
            if (list.items[i] - least < range)
                set_bit(bits, list.items[i] - least);
    }
    for (size_t w = 0; w < words; w++) {
        set->before[w] = set->count;
        set->count += count_ones(bits[w]);
    }
    return true;
}

static bool hold_sorted(struct context *ctx, struct mentions mentions, size_t count,
                        struct handle_set *set)
{
    if (!ALLOCATE(ctx, set->sorted, count))
        return false;
    count = 0;
    for (size_t l = 0; l < mentions.list_count; l++)
        for (size_t i = 0; i < mentions.lists[l].count; i++)
            if (mentions.lists[l].items[i] - set->least < set->range)
                set->sorted[count++] = mentions.lists[l].items[i] - set->least;
    if (!sort_distinct(ctx, set->sorted, &count) || !RESIZE(ctx, set->sorted, count))
        return false;
    set->count = (uint32_t)count;
    set->shift = min_u32(bit_width(set->range / max_u32(set->count, 1)), 31);
    const size_t buckets = (size_t)(set->range >> set->shift) + 1;
    if (!ALLOCATE(ctx, set->before, buckets + 1))
        return false;
    for (size_t i = 0; i < count; i++)
        set->before[(set->sorted[i] >> set->shift) + 1]++;
    for (size_t b = 0; b < buckets; b++)
        set->before[b + 1] += set->before[b];
    return true;
}

static bool create_set(struct context *ctx, struct mentions mentions, struct handle_set *set)
{
    const size_t count = measure(mentions, set);
    if (count == 0)
        return true;
    return set->range / BITS_PER_MENTION <= count ? hold_as_bits(ctx, mentions, set)
                                                  : hold_sorted(ctx, mentions, count, set);
}

bool numbering_create(struct context *ctx, const struct handle_list *lists, size_t list_count,
                      struct numbering *numbering)
{
    *numbering = (struct numbering){0};
    return create_set(ctx, (struct mentions){lists, list_count, 0}, &numbering->numbered) &&
           create_set(ctx, (struct mentions){lists, list_count, NAMED}, &numbering->named) &&
           check_graph_size(ctx, numbering_count(numbering), 0);
}

ALWAYS_INLINE uint32_t rank_in(const struct handle_set *set, uint32_t handle)
{
    const uint32_t offset = handle - set->least;
    if (offset >= set->range)
        return NO_NODE;
    if (set->count == set->range)
        return offset;
    const uint32_t bucket = offset >> set->shift;
    uint32_t low = set->before[bucket];
    if (set->bits != NULL)
        return bit_at(set->bits, offset)
                   ? low + count_ones(set->bits[bucket] & bits_below(offset % 64))
                   : NO_NODE;
    for (uint32_t high = set->before[bucket + 1]; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (set->sorted[middle] == offset)
            return middle;
        if (set->sorted[middle] < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return NO_NODE;
}

uint32_t number_of(const struct numbering *numbering, uint32_t handle)
{
    if (handle < NAMED)
        return rank_in(&numbering->numbered, handle);
    const uint32_t rank = rank_in(&numbering->named, handle);
    return rank == NO_NODE ? NO_NODE : numbering->numbered.count + rank;
}

void renumber(const struct numbering *numbering, struct handle_list list)
{
    const struct numbering local = *numbering;
    for (size_t i = 0; i < list.count; i++)
        list.items[i] = number_of(&local, list.items[i]);
}

static void list_members(const struct handle_set *set, uint32_t *handles)
{
    for (uint32_t i = 0; set->sorted != NULL && i < set->count; i++)
        handles[i] = set->least + (uint32_t)set->sorted[i];
    for (uint32_t w = 0; set->bits != NULL && w <= set->range / 64; w++)
        for (uint64_t word = set->bits[w]; word != 0; word &= word - 1)
            *handles++ = set->least + w * 64 + lowest_one(word);
}

uint32_t *numbering_handles(struct context *ctx, const struct numbering *numbering)
{
    uint32_t *handles;
    if (!ALLOCATE(ctx, handles, numbering_count(numbering)))
        return NULL;
    list_members(&numbering->numbered, handles);
    list_members(&numbering->named, handles + numbering->numbered.count);
    return handles;
}

static void free_set(struct context *ctx, struct handle_set *set)
{
    RELEASE(ctx, set->before);
    RELEASE(ctx, set->bits);
    RELEASE(ctx, set->sorted);
}

void numbering_free(struct context *ctx, struct numbering *numbering)
{
    free_set(ctx, &numbering->numbered);
    free_set(ctx, &numbering->named);
}
