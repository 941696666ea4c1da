#include "base/string_list.h"

#include "base/memory.h"

#include <string.h>

bool string_list_add(struct context *ctx, struct string_list *list, const char *text, size_t length)
{
    if (!RESERVE(ctx, list->starts, (size_t)list->count + 2))
        return false;
    const size_t start = (size_t)list->starts[list->count];
    if (!RESERVE(ctx, list->pool, start + length + 1))
        return false;
    memcpy(list->pool + start, text, length);
    list->pool[start + length] = '\0';
    list->starts[++list->count] = start + length + 1;
    return true;
}

void string_list_free(struct context *ctx, struct string_list *list)
{
    release(ctx, list->pool);
    release(ctx, list->starts);
    *list = (struct string_list){0};
}
