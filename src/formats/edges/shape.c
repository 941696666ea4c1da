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

/* A count of nodes may take in those that no edge touches, so the greatest number bears it out too.
 */
static bool counts_nodes(const struct numbering *nodes, uint64_t count)
{
    const uint64_t end = (uint64_t)nodes->numbered.least + nodes->numbered.range;
    return count == numbering_count(nodes) ||
           (count > numbering_count(nodes) && nodes->named.count == 0 && count == end);
}

/* `n m` or `m n`, and then perhaps the count of labels, or a number that is none of them; or else n
 * or m alone, where that is no node. Where the labels stand in the middle, the third column holds
 * about n names. */
static bool find_counts(struct builder *builder, const struct stray_rows *strays, bool *found)
{
    const struct edge_list *const edges = &builder->edges;
    const uint64_t *const top = strays->top_numbers;
    const size_t count = strays->top_number_count;
    const uint32_t own = strays->top_line == strays->first_line;
    const uint64_t rows = strays->rows - own;
    if (count == 0 || rows < 2 || (count > 1 && top[0] != rows && top[1] != rows))
        return true;
    const struct handle_list ends[] = {{edges->from + own, edges->count - own},
                                       {edges->to + own, edges->count - own}};
    const uint32_t labels = builder->labels.symbols.names.count;
    const uint64_t n = top[count > 1 && top[0] == rows];
    struct numbering nodes = {0};
    struct numbering second = {0};
    const bool ok = numbering_create(builder->ctx, ends, COUNT_OF(ends), &nodes) &&
                    numbering_create(builder->ctx, &ends[1], 1, &second);
    if (ok && count == 1)
        *found = (n == rows || counts_nodes(&nodes, n)) && n < NAMED &&
                 number_of(&nodes, (uint32_t)n) == NO_NODE;
    else if (ok && count == ROLES && top[2] == numbering_count(&second) && top[2] < labels)
        *found = top[1] == rows && top[2] > 1 && n + 1 >= labels && n <= labels + 1;
    if (ok && count > 1 && counts_nodes(&nodes, n))
        *found |= count < ROLES || top[2] == labels ||
                  !recurs(edges->label, edges->count, edges->label[0]);
    numbering_free(builder->ctx, &nodes);
    numbering_free(builder->ctx, &second);
    return ok;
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

enum { FEW_SYMBOLS = 64 };

/* Whether the rows are a DFA with the second column as its symbols, which is either complete, or no
 * DFA with the third. Neither column has more than FEW_SYMBOLS names. */
static bool find_middle_dfa(struct builder *builder, const struct numbering *first,
                            const struct numbering *second, bool *found)
{
    const struct edge_list *const edges = &builder->edges;
    struct {
        uint64_t second, third;
    } *seen = NULL;
    if (!ALLOCATE(builder->ctx, seen, numbering_count(first)))
        return false;
    uint64_t second_repeats = 0;
    uint64_t third_repeats = 0;
    for (uint32_t e = 0; e < edges->count && second_repeats == 0; e++) {
        const uint32_t state = number_of(first, edges->from[e]);
        const uint64_t middle = (uint64_t)1 << number_of(second, edges->to[e]);
        const uint64_t last = (uint64_t)1 << edges->label[e];
        second_repeats |= seen[state].second & middle;
        third_repeats |= seen[state].third & last;
        seen[state].second |= middle;
        seen[state].third |= last;
    }
    release(builder->ctx, seen);
    *found = second_repeats == 0 &&
             (third_repeats != 0 ||
              edges->count == (uint64_t)numbering_count(first) * numbering_count(second));
    return true;
}

/* The signs of a label in the middle, where the second column has fewer names than the third or
 * shares none with it:
 * - the first column shares far more names with the third than with the second;
 * - the third has little but the first's names, and the rows are a DFA that way;
 * - no edge would follow another, and the few names of the second column are no more like nodes
 *   than the many of the third. */
static bool doubt_middle(struct builder *builder, const struct stray_rows *strays)
{
    struct context *const ctx = builder->ctx;
    const struct edge_list *const edges = &builder->edges;
    const uint32_t labels = builder->labels.symbols.names.count;
    struct handle_list third = {0};
    struct numbering first = {0};
    struct numbering second = {0};
    uint32_t *middle = NULL;
    bool found = false;
    bool ok = find_label_nodes(builder, &third) &&
              ((third.count == 0 && builder->handles.others.names.count == 0) ||
               numbering_create(ctx, &(struct handle_list){edges->to, edges->count}, 1, &second));
    const uint32_t count = numbering_count(&second);
    const bool stands_apart =
        ok && third.count > 0 && count_members(&second, third.items, third.count) == 0;
    const bool has_fewer = count > 0 && count < labels;
    if (ok && (stands_apart || has_fewer)) {
        ok = numbering_create(ctx, &(struct handle_list){edges->from, edges->count}, 1, &first) &&
             (middle = numbering_handles(ctx, &second)) != NULL;
        const uint64_t shared = ok ? count_members(&first, middle, count) : 0;
        const uint64_t outer = ok ? count_members(&first, third.items, third.count) : 0;
        found = ((has_fewer || shared == 0) && outer > 2 * shared) ||
                (shared == 0 && count > 1 && count <= labels / 2 &&
                 (third.count > 0 || second.numbered.count == 0));
        if (ok && !found && labels <= FEW_SYMBOLS && count > 1 && 3 * count <= 2 * labels &&
            outer > count && outer + 1 >= labels)
            ok = find_middle_dfa(builder, &first, &second, &found);
    }
    if (ok && found)
        warn_at(builder->reading, strays->first_line,
                "the third column is taken as the label, but looks more like nodes than the second "
                "does: give --columns from,label,to if the label is in the middle, or else "
                "--columns from,to,label");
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
    bool has_counts = false;
    if (!builder_settle(builder) ||
        (!columns->top_is_data && !find_counts(builder, strays, &has_counts)))
        return false;
    const uint64_t line = has_counts ? strays->top_line : strays->first_line;
    if (has_counts ||
        (!columns->top_is_data && top_could_be_header(builder, strays, columns->separator)))
        warn_at(builder->reading, line,
                "this line is taken as %s, but could be %s: give --skip-lines %" PRIu64
                " if it is one, or else --skip-lines %" PRIu64,
                line == strays->first_line ? "an edge" : "a node",
                has_counts ? "a count of what follows" : "a header", line, line - 1);
    return columns->named > 0 || doubt_middle(builder, strays);
}
