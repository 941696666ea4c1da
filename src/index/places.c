#include "index/places.h"

#include "succinct/radix_sort.h"

enum { LOOKAHEAD = 32 };

/* Each string's first node, and the others, each below its string. */
struct owners {
    uint32_t *first;
    uint64_t *is_owned;
    uint64_t *others;
    size_t other_count;
};

ALWAYS_INLINE bool own(struct context *ctx, struct owners *owners, uint32_t string, uint32_t node)
{
    if (!bit_at(owners->is_owned, string)) {
        set_bit(owners->is_owned, string);
        owners->first[string] = node;
        return true;
    }
    if (!RESERVE(ctx, owners->others, owners->other_count + 1))
        return false;
    owners->others[owners->other_count++] = (uint64_t)string << 32 | node;
    return true;
}

static bool find_owners(struct context *ctx, const struct unfolding *unfolding, const uint32_t *map,
                        uint32_t strings, struct owners *owners)
{
    const uint32_t copies = unfolding->tracks[unfolding->track_count].copy;
    bool ok = ALLOCATE(ctx, owners->first, strings) &&
              ALLOCATE(ctx, owners->is_owned, words_for(strings));
    for (uint32_t t = 0; ok && t < unfolding->track_count; t++) {
        const struct track *const track = &unfolding->tracks[t];
        for (uint32_t v = track->copy, node = track->node; ok && v < track[1].copy; v++, node++) {
            for (uint32_t side = 0; side < 2 && copies - v > LOOKAHEAD; side++) {
                const uint32_t ahead = map[2 * (v + LOOKAHEAD) + side];
                __builtin_prefetch(&owners->first[ahead], 1);
                __builtin_prefetch(&owners->is_owned[ahead / 64], 1);
            }
            ok = own(ctx, owners, map[2 * v], node) &&
                 (map[2 * v + 1] == map[2 * v] || own(ctx, owners, map[2 * v + 1], node));
        }
    }
    RELEASE(ctx, owners->is_owned);
    return ok;
}

/* A string whose value is less than all that follow it so far. */
struct valley {
    uint32_t string, value;
};

struct booking {
    uint32_t *last_string; /* by node, plus 1 */
    struct valley *valleys;
    size_t depth;
    uint32_t total;
};

/* Once a string's first node is listed, its entry of `counts` holds the repeats booked there. */
ALWAYS_INLINE void book(struct booking *booking, uint32_t string, uint32_t node, uint32_t *counts)
{
    const uint32_t after_last = booking->last_string[node];
    booking->last_string[node] = string + 1;
    if (after_last == 0)
        return;
    size_t high = booking->depth - 1;
    for (size_t low = after_last == string ? high : 0; low < high;) {
        const size_t middle = low + (high - low) / 2;
        const bool is_after = booking->valleys[middle].string >= after_last;
        high = is_after ? middle : high;
        low = is_after ? low : middle + 1;
    }
    counts[booking->valleys[high].string]++;
    booking->total++;
}

ALWAYS_INLINE bool note_value(struct context *ctx, struct booking *booking, struct valley valley)
{
    while (booking->depth > 0 && booking->valleys[booking->depth - 1].value >= valley.value)
        booking->depth--;
    if (!RESERVE(ctx, booking->valleys, booking->depth + 1))
        return false;
    booking->valleys[booking->depth++] = valley;
    return true;
}

/* Leaves each string's repeats in `owners->first`, unless there can be none. */
static bool list_nodes(struct context *ctx, uint32_t nodes, const struct lcp_table *lcp,
                       const struct owners *owners, struct places *places)
{
    struct booking booking = {0};
    const struct node_list list = places->list;
    uint32_t *const first = owners->first;
    const bool has_repeats = list.count > nodes;
    bool ok = !has_repeats || ALLOCATE(ctx, booking.last_string, nodes);
    size_t other = 0;
    for (uint32_t x = 0, longs = 0; ok && x < lcp->count; x++) {
        uint32_t node = first[x];
        if (has_repeats) {
            if (lcp->count - x > LOOKAHEAD)
                __builtin_prefetch(&booking.last_string[first[x + LOOKAHEAD]], 1);
            const bool is_long = lcp->bytes[x] == UINT8_MAX;
            const uint32_t long_value = packed_at(lcp->longs, longs) - 1;
            longs += is_long;
            first[x] = 0;
            ok =
                note_value(ctx, &booking, (struct valley){x, is_long ? long_value : lcp->bytes[x]});
        }
        for (; ok; node = (uint32_t)owners->others[other++]) {
            node_list_put(&list, x + (uint32_t)other, node);
            if (has_repeats)
                book(&booking, x, node, first);
            if (other == owners->other_count || owners->others[other] >> 32 != x)
                break;
        }
        if (places->ties.total > 0)
            set_bit(places->ties.bits.words, x + other);
    }
    places->repeats.total = booking.total;
    release(ctx, booking.last_string);
    release(ctx, booking.valleys);
    return ok;
}

static bool tally_create(struct context *ctx, uint32_t strings, struct tally *tally)
{
    return tally->total == 0 ||
           bit_vector_create(ctx, (uint64_t)strings + tally->total, &tally->bits);
}

static bool tally_finish(struct context *ctx, struct tally *tally)
{
    return tally->total == 0 || bit_vector_index(ctx, &tally->bits, true);
}

bool places_build(struct context *ctx, const struct unfolding *unfolding, uint32_t **map,
                  const struct lcp_table *lcp, struct places *places)
{
    const uint32_t strings = lcp->count;
    struct owners owners = {0};
    bool ok = find_owners(ctx, unfolding, *map, strings, &owners);
    RELEASE(ctx, *map);
    ok = ok && sort_distinct(ctx, owners.others, &owners.other_count);
    places->ties.total = (uint32_t)owners.other_count;
    ok = ok && tally_create(ctx, strings, &places->ties) &&
         node_list_create(ctx, strings + places->ties.total, unfolding->nodes, &places->list) &&
         list_nodes(ctx, unfolding->nodes, lcp, &owners, places) &&
         tally_create(ctx, strings, &places->repeats);
    if (ok)
        min_tree_finish(&places->list.tree);
    for (uint64_t x = 0, sum = 0; ok && places->repeats.total > 0 && x < strings; x++)
        set_bit(places->repeats.bits.words, x + (sum += owners.first[x]));
    release(ctx, owners.first);
    release(ctx, owners.others);
    return ok && tally_finish(ctx, &places->ties) && tally_finish(ctx, &places->repeats);
}

void places_free(struct context *ctx, struct places *places)
{
    node_list_free(ctx, &places->list);
    bit_vector_free(ctx, &places->ties.bits);
    bit_vector_free(ctx, &places->repeats.bits);
}
