#include "formats/dot/subgraphs.h"

#include "succinct/radix_sort.h"

#include <inttypes.h>

/* `previous` and `latest` are 1 + an index into the stretches, or 0. */
struct stretch {
    size_t start;
    size_t end;
    size_t previous;
};

struct named_subgraph {
    struct defaults own;
    size_t latest;
};

static bool find_named(struct context *ctx, struct subgraphs *subgraphs, uint64_t parent,
                       struct span name, uint32_t *index)
{
    if (!check_name_length(ctx, name))
        return false;
    char *const key = format_text(ctx, "%" PRIu64 " %.*s", parent, (int)name.length, name.text);
    const bool ok = key != NULL && name_table_add(ctx, &subgraphs->names, span_of(key), index) &&
                    RESERVE(ctx, subgraphs->named, subgraphs->names.names.count);
    release(ctx, key);
    return ok;
}

/* The graph's identity is 0, a named subgraph's is odd and an anonymous one's even. */
bool subgraph_open(struct context *ctx, struct subgraphs *subgraphs, const struct scope *parent,
                   const struct span *name, struct scope *scope)
{
    if (parent->depth == MAX_NESTING)
        return fail(ctx, GLCP_ERROR_LIMIT, "subgraphs nest deeper than the limit of %d",
                    MAX_NESTING);
    *scope = (struct scope){.depth = parent->depth + 1,
                            .inherited = defaults_over(parent->inherited, parent->own),
                            .nodes = {.start = subgraphs->members.count, .is_subgraph = true}};
    if (name == NULL) {
        scope->identity = 2 * ++subgraphs->anonymous;
        return true;
    }
    uint32_t index = 0;
    if (!find_named(ctx, subgraphs, parent->identity, *name, &index))
        return false;
    scope->identity = 2 * (uint64_t)index + 1;
    scope->nodes.named = index + 1;
    scope->own = subgraphs->named[index].own;
    return true;
}

bool subgraph_close(struct context *ctx, struct subgraphs *subgraphs, struct scope *scope)
{
    scope->nodes.end = subgraphs->members.count;
    if (scope->nodes.named == 0)
        return true;
    struct named_subgraph *const named = &subgraphs->named[scope->nodes.named - 1];
    named->own = scope->own;
    if (scope->nodes.start == scope->nodes.end)
        return true;
    if (!RESERVE(ctx, subgraphs->stretches, subgraphs->stretch_count + 1))
        return false;
    subgraphs->stretches[subgraphs->stretch_count++] =
        (struct stretch){scope->nodes.start, scope->nodes.end, named->latest};
    named->latest = subgraphs->stretch_count;
    subgraphs->pinned = scope->nodes.end;
    return true;
}

static bool add_stretch(struct context *ctx, const struct subgraphs *subgraphs,
                        struct stretch stretch, struct node_set *nodes)
{
    if (!RESERVE(ctx, nodes->handles, nodes->count + stretch.end - stretch.start))
        return false;
    for (size_t i = stretch.start; i < stretch.end; i++)
        nodes->handles[nodes->count++] = subgraphs->members.items[i];
    return true;
}

bool gather_nodes(struct builder *builder, const struct subgraphs *subgraphs,
                  struct operand operand, struct node_set *nodes)
{
    struct stretch stretch = {operand.start, operand.end, 0};
    if (operand.named != 0)
        stretch = (struct stretch){.previous = subgraphs->named[operand.named - 1].latest};
    nodes->count = 0;
    while (add_stretch(builder->ctx, subgraphs, stretch, nodes)) {
        if (stretch.previous != 0) {
            stretch = subgraphs->stretches[stretch.previous - 1];
            continue;
        }
        const size_t mentions = nodes->count;
        /* Repeats make no edges, but a file could have them gathered again and again. */
        return !operand.is_subgraph ||
               (sort_distinct(builder->ctx, nodes->handles, &nodes->count) &&
                builder_expand(builder, mentions - nodes->count));
    }
    return false;
}

void subgraphs_free(struct context *ctx, struct subgraphs *subgraphs)
{
    name_table_free(ctx, &subgraphs->names);
    RELEASE(ctx, subgraphs->members.items);
    RELEASE(ctx, subgraphs->named);
    RELEASE(ctx, subgraphs->stretches);
}
