/* Numbers the distinct strings that it is shown, from 0, in the order in which they come. */
#ifndef GLCP_FORMATS_TEXT_NAME_TABLE_H
#define GLCP_FORMATS_TEXT_NAME_TABLE_H

#include "base/span.h"
#include "base/string_list.h"

enum { NAME_BATCH = 128 };

/* All zero is an empty table. */
struct name_table {
    struct string_list names;
    struct name_slot *slots;
    uint32_t shift; /* a name's place is its hash shifted right by this */
    uint64_t seed;  /* differs from run to run, so that no file can make its names collide */
};

/* A name is new if the index that it gets is the former count of names. */
bool name_table_add(struct context *ctx, struct name_table *table, struct span name,
                    uint32_t *index);

/* The same for up to NAME_BATCH names in turn, but with their cache misses overlapped. */
bool name_table_add_batch(struct context *ctx, struct name_table *table,
                          const struct string_list *batch, uint32_t *indexes);

bool name_table_find(const struct name_table *table, struct span name, uint32_t *index);

void name_table_free(struct context *ctx, struct name_table *table);

static inline struct span string_span(const struct string_list *list, uint32_t index)
{
    return (struct span){string_at(list, index), string_length(list, index)};
}

#endif
