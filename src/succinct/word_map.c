#include "succinct/word_map.h"

#include "base/memory.h"
#include "succinct/bits.h"

#include <string.h>

enum { FIRST_ROOM = 128 };

bool word_map_grow(struct context *ctx, struct word_map *map)
{
    const uint64_t room = max_u64(2 * map->room, FIRST_ROOM);
    struct word_map grown = {.room = room, .shift = 64 - bit_width(room), .age = 1};
    if (!ALLOCATE(ctx, grown.slots, 2 * room))
        return false;
    for (uint64_t i = 0; i < 2 * map->room; i++) {
        const struct word_slot slot = map->slots[i];
        uint32_t *const value = slot.age == map->age ? word_map_at(ctx, &grown, slot.key) : NULL;
        if (value != NULL)
            *value = slot.value;
    }
    release(ctx, map->slots);
    *map = grown;
    return true;
}

void word_map_clear(struct word_map *map)
{
    if (map->count > 0 && ++map->age == 0) {
        memset(map->slots, 0, 2 * map->room * sizeof *map->slots);
        map->age = 1;
    }
    map->count = 0;
}
