/* A growing list of byte strings in one pool. All zero is an empty list. */
#ifndef GLCP_BASE_STRING_LIST_H
#define GLCP_BASE_STRING_LIST_H

#include "base/context.h"

struct string_list {
    uint32_t count;
    char *pool;       /* each string is followed by a NUL */
    uint64_t *starts; /* count + 1 offsets into the pool */
};

bool string_list_add(struct context *ctx, struct string_list *list, const char *text,
                     size_t length);
void string_list_free(struct context *ctx, struct string_list *list);

static inline const char *string_at(const struct string_list *list, uint32_t index)
{
    return list->pool + list->starts[index];
}

static inline size_t string_length(const struct string_list *list, uint32_t index)
{
    return (size_t)(list->starts[index + 1] - list->starts[index] - 1);
}

static inline uint64_t pool_size(const struct string_list *list)
{
    return list->count == 0 ? 0 : list->starts[list->count];
}

#endif
