/* Gives a set of handles the numbers from 0, in ascending order.
 *
 * It takes memory in proportion to the lists that it is made from, however large the handles. */
#ifndef GLCP_FORMATS_TEXT_NUMBERING_H
#define GLCP_FORMATS_TEXT_NUMBERING_H

#include "formats/text/node_handles.h"

/* All zero is an empty list. */
struct handle_list {
    uint32_t *items;
    size_t count;
};

bool handle_list_add(struct context *ctx, struct handle_list *list, uint32_t handle);

/* The handles on one side of NAMED, as offsets from the least. They fall into buckets of 2^shift
 * offsets, and are held as bits if they lie close together, else as a sorted array. */
struct handle_set {
    uint32_t least;
    uint32_t range; /* all offsets are below it */
    uint32_t count;
    uint32_t shift;
    uint32_t *before; /* for each bucket, the members in earlier ones */
    uint64_t *bits;
    uint64_t *sorted;
};

/* All zero is safe to free. */
struct numbering {
    struct handle_set numbered;
    struct handle_set named;
};

bool numbering_create(struct context *ctx, const struct handle_list *lists, size_t list_count,
                      struct numbering *numbering);

static inline uint32_t numbering_count(const struct numbering *numbering)
{
    return numbering->numbered.count + numbering->named.count;
}

/* NO_NODE for a handle that is not in the set. */
uint32_t number_of(const struct numbering *numbering, uint32_t handle);

/* Replaces each handle of the list by its number. */
void renumber(const struct numbering *numbering, struct handle_list list);

/* The handle of each number, in a new array. */
uint32_t *numbering_handles(struct context *ctx, const struct numbering *numbering);

void numbering_free(struct context *ctx, struct numbering *numbering);

#endif
