#include "index/paths.h"

#include "succinct/radix_sort.h"

#include <string.h>

static bool list_exits(struct context *ctx, const uint32_t *target_of, struct paths *paths)
{
    uint64_t *keys = NULL;
    struct keyed *sorted = NULL;
    bool ok = ALLOCATE(ctx, keys, paths->listed);
    for (uint32_t e = 0; ok && e < paths->listed; e++)
        keys[e] = (uint64_t)paths->edges[e].from * paths->sigma + paths->edges[e].label;
    ok = ok && (sorted = sort_keys(ctx, keys, paths->listed)) != NULL;
    release(ctx, keys);
    ok =
        ok && ALLOCATE(ctx, paths->has_exit, words_for(paths->nodes)) &&
        ALLOCATE(ctx, paths->targets, paths->listed) &&
        sparse_set_create(ctx, (uint64_t)paths->nodes * paths->sigma, paths->listed, &paths->exits);
    for (uint32_t i = 0; ok && i < paths->listed; i++) {
        set_bit(paths->has_exit, paths->edges[sorted[i].index].from);
        sparse_set_put(&paths->exits, i, sorted[i].key);
        paths->targets[i] = target_of[sorted[i].index];
    }
    if (ok)
        sparse_set_finish(&paths->exits);
    release(ctx, sorted);
    return ok;
}

bool paths_build(struct context *ctx, const struct chains *chains, uint32_t sigma,
                 struct paths *paths)
{
    *paths = (struct paths){(uint32_t)chains->nodes, sigma, (uint32_t)chains->count,
                            .listed = (uint32_t)chains->listed};
    uint32_t *target_of = NULL;
    bool ok = ALLOCATE(ctx, paths->labels, (size_t)paths->nodes + 1) &&
              (paths->is_head = ranked_bits_create(ctx, paths->nodes)) != NULL &&
              ALLOCATE(ctx, paths->first_edge, (size_t)paths->heads + 1) &&
              ALLOCATE(ctx, paths->edges, paths->listed) && ALLOCATE(ctx, target_of, paths->listed);
    if (ok)
        memcpy(paths->labels, chains->labels, paths->nodes);
    for (uint32_t c = 0; ok && c <= paths->heads; c++) {
        const struct head *const head = &chains->heads[c];
        paths->labels[head->node] = 0;
        set_ranked_bit(paths->is_head, head->node);
        paths->first_edge[c] = (uint32_t)head->first_edge;
        for (uint64_t e = head->first_edge; c < paths->heads && e < head[1].first_edge; e++) {
            paths->edges[e] =
                (struct listed_edge){(uint32_t)chains->edges[e].from, chains->edges[e].label};
            target_of[e] = (uint32_t)head->node;
        }
    }
    if (ok)
        count_ranks(paths->is_head, paths->nodes);
    ok = ok && list_exits(ctx, target_of, paths);
    release(ctx, target_of);
    return ok;
}

void paths_free(struct context *ctx, struct paths *paths)
{
    RELEASE(ctx, paths->labels);
    RELEASE(ctx, paths->is_head);
    RELEASE(ctx, paths->first_edge);
    RELEASE(ctx, paths->edges);
    RELEASE(ctx, paths->has_exit);
    sparse_set_free(ctx, &paths->exits);
    RELEASE(ctx, paths->targets);
}
