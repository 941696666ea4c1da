#include "formats/text/node_handles.h"

#include "base/text.h"
#include "graph/node_names.h"

enum { LONGEST_SUFFIX = 32 };

void handles_settle_prefix(struct node_handles *handles, struct span name)
{
    size_t length = name.length;
    while (length > 0 && is_digit(name.text[length - 1]))
        length--;
    uint32_t number = 0;
    /* A start marker such as __start0 tends to come first, and is no model for the states. */
    if (length > MAX_PREFIX_LENGTH || span_starts_with(name, "__") ||
        !parse_handle_number(span_after(name, length), &number))
        return;
    handles->has_prefix = true;
    handles->prefix_length = length;
    memcpy(handles->prefix, name.text, length);
}

static bool check_length(struct context *ctx, struct span name, size_t limit)
{
    return name.length <= limit ||
           fail(ctx, GLCP_ERROR_LIMIT, "'%.*s...' is longer than the limit of %zu bytes",
                SHOWN(name), limit);
}

bool check_name_length(struct context *ctx, struct span name)
{
    return check_length(ctx, name, MAX_NAME_LENGTH);
}

bool check_name_with_suffix(struct context *ctx, struct span name)
{
    return check_length(ctx, name, MAX_NAME_LENGTH - LONGEST_SUFFIX);
}

bool handle_of(struct context *ctx, struct node_handles *handles, struct span name,
               uint32_t *handle)
{
    if (numbered_handle(handles, name, handle))
        return true;
    if (!check_name_length(ctx, name) || !name_table_add(ctx, &handles->others, name, handle))
        return false;
    *handle |= NAMED;
    return true;
}

struct span handle_text(const struct node_handles *handles, uint32_t handle, char *room)
{
    if (handle >= NAMED)
        return string_span(&handles->others.names, handle - NAMED);
    memcpy(room, handles->prefix, handles->prefix_length);
    const size_t digits = format_decimal(room + handles->prefix_length, handle);
    return (struct span){room, handles->prefix_length + digits};
}
