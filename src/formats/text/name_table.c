#include "formats/text/name_table.h"

#include "base/cpu.h"
#include "base/random.h"
#include "graph/graph.h"

/* Open addressing, at most half full. */
struct name_slot {
    uint32_t hash;
    uint32_t entry; /* the name's index + 1; 0 in a free slot */
};

enum { FIRST_SHIFT = 28 };

static uint32_t hash_of(const struct name_table *table, struct span name)
{
    uint64_t hash = table->seed + name.length;
    uint64_t word = 0;
    size_t i = 0;
    for (; i + sizeof word <= name.length; i += sizeof word) {
        memcpy(&word, name.text + i, sizeof word);
        hash = mix_bits(hash ^ word);
    }
    for (word = 0; i < name.length; i++)
        word = word << 8 | (uint8_t)name.text[i];
    return (uint32_t)(mix_bits(hash ^ word) >> 32);
}

static uint32_t last_slot(uint32_t shift)
{
    return UINT32_MAX >> shift;
}

/* The first slot from `place` on that is free or has this hash. */
static uint32_t next_candidate(const struct name_table *table, uint32_t place, uint32_t hash)
{
    while (table->slots[place].entry != 0 && table->slots[place].hash != hash)
        place = (place + 1) & last_slot(table->shift);
    return place;
}

/* The name's slot, or the free one where it belongs. */
static struct name_slot *slot_for(const struct name_table *table, struct span name, uint32_t hash)
{
    for (uint32_t place = hash >> table->shift;; place = (place + 1) & last_slot(table->shift)) {
        place = next_candidate(table, place, hash);
        struct name_slot *const slot = &table->slots[place];
        if (slot->entry == 0 || spans_equal(string_span(&table->names, slot->entry - 1), name))
            return slot;
    }
}

/* Places follow the high bits of the hash, so the slots move over in one forward sweep. */
static bool make_room(struct context *ctx, struct name_table *table, uint32_t more)
{
    const uint64_t needed = 2 * ((uint64_t)table->names.count + more);
    if (table->slots != NULL && needed <= last_slot(table->shift))
        return true;
    uint32_t shift = FIRST_SHIFT;
    while (needed > last_slot(shift))
        shift--;
    struct name_slot *slots;
    if (!ALLOCATE(ctx, slots, (size_t)last_slot(shift) + 1))
        return false;
    if (table->slots == NULL)
        table->seed = mix_bits((uint64_t)(clock_seconds() * 1e9) ^ (uintptr_t)slots);
    for (uint64_t old = 0; table->slots != NULL && old <= last_slot(table->shift); old++) {
        if (table->slots[old].entry == 0)
            continue;
        uint32_t place = table->slots[old].hash >> shift;
        while (slots[place].entry != 0)
            place = (place + 1) & last_slot(shift);
        slots[place] = table->slots[old];
    }
    release(ctx, table->slots);
    table->slots = slots;
    table->shift = shift;
    return true;
}

static bool add_hashed(struct context *ctx, struct name_table *table, struct span name,
                       uint32_t hash, uint32_t *index)
{
    struct name_slot *const slot = slot_for(table, name, hash);
    if (slot->entry == 0) {
        if (table->names.count == MAX_NODES)
            return fail(ctx, GLCP_ERROR_LIMIT, "more names than the limit of %u", MAX_NODES);
        if (!string_list_add(ctx, &table->names, name.text, name.length))
            return false;
        *slot = (struct name_slot){hash, table->names.count};
    }
    *index = slot->entry - 1;
    return true;
}

bool name_table_add(struct context *ctx, struct name_table *table, struct span name,
                    uint32_t *index)
{
    return make_room(ctx, table, 1) && add_hashed(ctx, table, name, hash_of(table, name), index);
}

/* A look-up follows three pointers: slot, offset, text. Each gets a round of prefetches. */
bool name_table_add_batch(struct context *ctx, struct name_table *table,
                          const struct string_list *batch, uint32_t *indexes)
{
    const uint32_t count = batch->count;
    if (!make_room(ctx, table, count))
        return false;
    uint32_t hashes[NAME_BATCH];
    for (uint32_t i = 0; i < count; i++) {
        hashes[i] = hash_of(table, string_span(batch, i));
        __builtin_prefetch(&table->slots[hashes[i] >> table->shift]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t place = next_candidate(table, hashes[i] >> table->shift, hashes[i]);
        indexes[i] = table->slots[place].entry;
        if (indexes[i] != 0)
            __builtin_prefetch(&table->names.starts[indexes[i] - 1]);
    }
    for (uint32_t i = 0; i < count; i++)
        if (indexes[i] != 0)
            __builtin_prefetch(string_at(&table->names, indexes[i] - 1));
    for (uint32_t i = 0; i < count; i++)
        if (!add_hashed(ctx, table, string_span(batch, i), hashes[i], &indexes[i]))
            return false;
    return true;
}

bool name_table_find(const struct name_table *table, struct span name, uint32_t *index)
{
    const uint32_t entry =
        table->slots == NULL ? 0 : slot_for(table, name, hash_of(table, name))->entry;
    *index = entry - 1;
    return entry != 0;
}

void name_table_free(struct context *ctx, struct name_table *table)
{
    string_list_free(ctx, &table->names);
    RELEASE(ctx, table->slots);
}
