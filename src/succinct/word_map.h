/* A hash table from 64-bit keys to 32-bit values, which is emptied in constant time. */
#ifndef GLCP_SUCCINCT_WORD_MAP_H
#define GLCP_SUCCINCT_WORD_MAP_H

#include "base/context.h"
#include "base/cpu.h"

struct word_slot {
    uint64_t key;
    uint32_t value;
    uint32_t age; /* the slot is free unless this is the table's */
};

/* All zero is empty. Release `slots` to free it. */
struct word_map {
    struct word_slot *slots;
    uint64_t count, room;
    uint32_t shift, age;
};

bool word_map_grow(struct context *ctx, struct word_map *map);
void word_map_clear(struct word_map *map);

/* The key's value, which is 0 if the key is new. NULL on an error. */
ALWAYS_INLINE uint32_t *word_map_at(struct context *ctx, struct word_map *map, uint64_t key)
{
    if (map->count == map->room && !word_map_grow(ctx, map))
        return NULL;
    uint64_t at = key * UINT64_C(0x9e3779b97f4a7c15) >> map->shift;
    for (; map->slots[at].age == map->age; at = (at + 1) & (2 * map->room - 1))
        if (map->slots[at].key == key)
            return &map->slots[at].value;
    map->slots[at] = (struct word_slot){key, 0, map->age};
    map->count++;
    return &map->slots[at].value;
}

#endif
