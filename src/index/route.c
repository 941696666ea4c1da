#include "index/route.h"

/* Consecutive nodes of the path, as the search backwards has them on its stack. */
struct stretch {
    uint32_t first, last;
    uint32_t rest;      /* the symbols that are yet to be spelled, that of `first` among them */
    struct range edges; /* into `first`, yet to be tried */
};

/* Goes back along the chain, and leaves the edges of the node where that ends. */
static bool enter(struct context *ctx, const struct paths *paths, const uint32_t *symbols,
                  struct route *route, struct stretch *stretch)
{
    while (!ranked_bit_at(paths->is_head, stretch->first)) {
        if (paths->labels[stretch->first] != symbols[stretch->rest - 1])
            return true;
        if (--stretch->rest == 0)
            return true;
        stretch->first--;
    }
    uint32_t *const seen =
        word_map_at(ctx, &route->seen, (uint64_t)stretch->first << 32 | stretch->rest);
    if (seen != NULL && (*seen)++ == 0)
        stretch->edges = edges_into(paths, stretch->first);
    return seen != NULL;
}

/* A search in depth, which comes to no head twice with the same symbols left. */
static bool find_path(struct context *ctx, const struct paths *paths, struct match_query match,
                      uint32_t place, struct route *route, size_t *depth)
{
    word_map_clear(&route->seen);
    *depth = 0;
    for (uint32_t node = place, rest = match.length; rest > 0;) {
        if (!RESERVE(ctx, route->stretches, *depth + 1))
            return false;
        struct stretch *top = &route->stretches[(*depth)++];
        *top = (struct stretch){node, node, .rest = rest};
        if (!enter(ctx, paths, match.symbols, route, top))
            return false;
        for (rest = top->rest; rest > 0;) {
            if (top->edges.begin == top->edges.end) {
                if (--*depth == 0)
                    return fail(ctx, GLCP_ERROR_INPUT,
                                "the index is damaged: no path spells one of its matches");
                top--;
                continue;
            }
            const struct listed_edge edge = paths->edges[top->edges.begin++];
            if (edge.label == match.symbols[top->rest - 1]) {
                node = edge.from;
                rest = top->rest - 1;
                break;
            }
        }
    }
    return true;
}

static bool add_strand(struct context *ctx, const struct string_list *stems, uint32_t number,
                       struct route *route)
{
    if (!RESERVE(ctx, route->strands, route->count + 1))
        return false;
    route->strands[route->count++] = string_span(stems, number);
    return true;
}

static uint32_t first_link_into(const struct detours *detours, uint32_t entered)
{
    uint32_t low = 0;
    for (uint32_t high = detours->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (detours->links[middle] >> 32 < entered)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Adds the fewest strands that the links pass through where an edge leads from `from` to `to`. A
 * search in breadth notes for each the one after it, plus 1. */
static bool add_detour(struct context *ctx, const struct match_index *index, uint32_t from,
                       uint32_t to, struct route *route)
{
    const struct detours *const detours = &index->names.detours;
    word_map_clear(&route->seen);
    size_t count = 0;
    uint32_t here = to;
    for (size_t next = 0;; here = route->queue[next++]) {
        bool has_arrived = false;
        for (uint32_t i = first_link_into(detours, here);
             i < detours->count && detours->links[i] >> 32 == here; i++) {
            const uint32_t before = (uint32_t)detours->links[i];
            has_arrived |= before == from;
            if (before < index->paths.nodes)
                continue;
            uint32_t *const after = word_map_at(ctx, &route->seen, before);
            if (after == NULL || !RESERVE(ctx, route->queue, count + 1))
                return false;
            if (*after == 0) {
                *after = here + 1;
                route->queue[count++] = before;
            }
        }
        if (has_arrived)
            break;
        if (next == count)
            return true;
    }
    for (count = 0; here != to; count++) {
        const uint32_t *const after = word_map_at(ctx, &route->seen, here);
        if (after == NULL)
            return false;
        route->queue[count] = here;
        here = *after - 1;
    }
    while (count > 0)
        if (!add_strand(ctx, &detours->strands, route->queue[--count] - index->paths.nodes, route))
            return false;
    return true;
}

/* An edge into a strand leads to its first base, and may leave the strand before at any base. */
bool find_route(struct context *ctx, const struct match_index *index, struct match_query match,
                uint32_t place, struct route *route)
{
    const struct node_names *const names = &index->names;
    size_t depth = 0;
    route->count = 0;
    if (!find_path(ctx, &index->paths, match, place, route, &depth))
        return false;
    uint32_t entered = NO_NODE;
    uint32_t last_end = 0;
    for (const struct stretch *stretch = route->stretches; stretch < route->stretches + depth;
         stretch++) {
        for (uint32_t run = run_of(names, stretch->last), node = stretch->last;; run--) {
            if (entered == NO_NODE)
                last_end = run + 1 < names->stems.count ? names->runs[run + 1].first_node
                                                        : index->paths.nodes;
            else if (names->detours.count > 0 && !add_detour(ctx, index, node, entered, route))
                return false;
            if (!add_strand(ctx, &names->stems, run, route))
                return false;
            entered = names->runs[run].first_node;
            if (entered <= stretch->first)
                break;
            node = entered - 1;
        }
    }
    route->start = route->stretches[depth - 1].first - entered;
    route->length = route->start + match.length + (last_end - 1 - place);
    return true;
}

void route_free(struct context *ctx, struct route *route)
{
    release(ctx, route->strands);
    release(ctx, route->stretches);
    release(ctx, route->seen.slots);
    release(ctx, route->queue);
    *route = (struct route){0};
}
