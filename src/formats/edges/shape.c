#include "formats/edges/shape.h"

#include <inttypes.h>

static bool recurs(const uint32_t *items, uint32_t count, uint32_t item)
{
    for (uint32_t i = 1; i < count; i++)
        if (items[i] == item)
            return true;
    return false;
}

static bool is_only_number(const struct string_list *names, uint32_t symbol)
{
    for (uint32_t s = 0; s < names->count; s++)
        if (is_number(string_span(names, s)) != (s == symbol))
            return false;
    return true;
}

/* The names in a header occur nowhere below it, but for the 0,1,2 of a data frame. */
static bool top_could_be_header(const struct builder *builder, const struct stray_rows *strays,
                                char separator)
{
    const struct edge_list *const edges = &builder->edges;
    if (strays->top_is_zero_to_two && (separator == ',' || separator == ';'))
        return true;
    if (recurs(edges->label, edges->count, edges->label[0]))
        return false;
    if (strays->top_roles > 1 ||
        (strays->top_counts_up && is_only_number(&builder->labels.symbols.names, edges->label[0])))
        return true;
    if (!strays->top_counts_up &&
        (strays->top_has_numbers || (strays->top_label_length == 1 && strays->rows == 2)))
        return false;
    const uint32_t ends[] = {edges->from[0], edges->to[0]};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (recurs(edges->from, edges->count, ends[i]) || recurs(edges->to, edges->count, ends[i]))
            return false;
    return true;
}

/* The handles that the labels would have as nodes. */
static bool find_label_nodes(struct builder *builder, struct handle_list *nodes)
{
    struct node_handles *const handles = &builder->handles;
    const struct string_list *const names = &builder->labels.symbols.names;
    for (uint32_t s = 0; s < names->count; s++) {
        uint32_t handle = 0;
        const bool is_numbered =
            handles->has_prefix && numbered_handle(handles, string_span(names, s), &handle);
        if ((is_numbered || name_table_find(&handles->others, string_span(names, s), &handle)) &&
            !handle_list_add(builder->ctx, nodes, is_numbered ? handle : handle | NAMED))
            return false;
    }
    return true;
}

static uint32_t count_members(const struct numbering *set, const uint32_t *handles, size_t count)
{
    uint32_t members = 0;
    for (size_t i = 0; i < count; i++)
        members += number_of(set, handles[i]) != NO_NODE;
    return members;
}

/* The first column shares names with the third, and the second shares none; or, where all are
 * numbers, the second has fewer names than the third, and shares far fewer. */
static bool doubt_middle(struct builder *builder, const struct stray_rows *strays)
{
    struct context *const ctx = builder->ctx;
    const struct edge_list *const edges = &builder->edges;
    struct handle_list third = {0};
    struct numbering first = {0};
    struct numbering second = {0};
    uint32_t *middle = NULL;
    bool ok = find_label_nodes(builder, &third) &&
              (third.count == 0 ||
               numbering_create(ctx, &(struct handle_list){edges->to, edges->count}, 1, &second));
    const uint32_t count = numbering_count(&second);
    const bool stands_apart =
        ok && count > 0 && count_members(&second, third.items, third.count) == 0;
    const bool has_fewer = count > 0 && count < builder->labels.symbols.names.count;
    if (ok && (stands_apart || has_fewer)) {
        ok = numbering_create(ctx, &(struct handle_list){edges->from, edges->count}, 1, &first) &&
             (middle = numbering_handles(ctx, &second)) != NULL;
        const uint64_t shared = ok ? count_members(&first, middle, count) : 0;
        if (ok && (has_fewer || shared == 0) &&
            count_members(&first, third.items, third.count) > 2 * shared)
            warn_at(
                builder->reading, strays->first_line,
                "the third column is taken as the label, but it shares its names with the first: "
                "give --columns from,label,to if the label is in the middle, or else --columns "
                "from,to,label");
    }
    release(ctx, third.items);
    release(ctx, middle);
    numbering_free(ctx, &first);
    numbering_free(ctx, &second);
    return ok;
}

bool doubt_shape(struct builder *builder, const struct stray_rows *strays,
                 const struct columns *columns)
{
    if (columns->header != NULL || strays->rows < 2)
        return true;
    if (!builder_settle(builder))
        return false;
    if (!columns->top_is_data && top_could_be_header(builder, strays, columns->separator))
        warn_at(builder->reading, strays->first_line,
                "this line is taken as an edge, but could be a header: give --skip-lines %" PRIu64
                " if it is one, or else --skip-lines %" PRIu64,
                strays->first_line, strays->first_line - 1);
    return columns->named > 0 || doubt_middle(builder, strays);
}
