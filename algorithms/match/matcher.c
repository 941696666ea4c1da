#include "match/matcher.h"

#include <stdlib.h>

bool refuse_places(struct context *ctx)
{
    return fail(ctx, GLCP_ERROR_LIMIT, "more than %u places at once; ask for fewer", UINT32_MAX);
}

bool add_place(const struct match_task *task, uint32_t node)
{
    struct match_list *const found = task->found;
    if (found->place_count == UINT32_MAX)
        return refuse_places(task->ctx);
    if (!RESERVE(task->ctx, found->places, found->place_count + 1))
        return false;
    found->places[found->place_count++] = min_u32(node, index_nodes(task->index) - 1);
    return true;
}

bool add_places_of(const struct match_task *task, const struct node_list *list,
                   struct range stretch)
{
    bool ok = node_search_start(task->ctx, list, stretch, task->search);
    for (uint32_t added = 0, last = NO_NODE, node = 0;
         ok && added < task->options.most_places &&
         node_search_next(task->ctx, task->search, &node);
         last = node) {
        ok = node == last || add_place(task, node);
        added += node != last;
    }
    return task->ctx->status == GLCP_OK;
}

static int by_node(const void *a, const void *b)
{
    const uint32_t x = *(const uint32_t *)a;
    const uint32_t y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

bool add_match(const struct match_task *task, struct match match)
{
    struct match_list *const found = task->found;
    if (!RESERVE(task->ctx, found->items, found->count + 1))
        return false;
    const struct match last = found->count > 0 ? found->items[found->count - 1] : (struct match){0};
    match.first_place = last.first_place + last.places;
    const uint32_t added = (uint32_t)found->place_count - match.first_place;
    if (added > 1)
        qsort(found->places + match.first_place, added, sizeof *found->places, by_node);
    match.places = min_u32(added, task->options.most_places);
    found->place_count = (size_t)match.first_place + match.places;
    found->items[found->count++] = match;
    return true;
}

void match_list_free(struct context *ctx, struct match_list *list)
{
    release(ctx, list->items);
    release(ctx, list->places);
    *list = (struct match_list){0};
}
