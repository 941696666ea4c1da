#include "reduce/induce/strings.h"

#include "reduce/induce/choices.h"
#include "reduce/induce/recursion.h"

static bool find_shared(struct context *ctx, const struct chains *chains, const uint32_t *choices,
                        position *is_shared)
{
    position *parent;
    if (!ALLOCATE(ctx, parent, chains->count))
        return false;
    for (uint64_t c = 0; c < chains->count; c++) {
        const struct in_edge *const edge = chosen_edge(chains, choices, c, INFIMUM);
        is_shared[c] = choices[2 * c] != choices[2 * c + 1] ? false
                       : edge == NULL                       ? true
                                                            : INHERITED;
        parent[c] = is_shared[c] == INHERITED ? (position)chain_of(chains, edge->from) : 0;
    }
    inherit(is_shared, parent, (position)chains->count, true, NULL);
    release(ctx, parent);
    return true;
}

static bool find_places(struct context *ctx, const struct chains *chains, const uint32_t *choices,
                        struct strings *strings)
{
    position *is_shared = NULL;
    const bool ok = ALLOCATE(ctx, strings->places, 2 * chains->count) &&
                    ALLOCATE(ctx, is_shared, chains->count) &&
                    find_shared(ctx, chains, choices, is_shared);
    position next[2] = {0};
    for (uint64_t c = 0; ok && c < chains->count; c++) {
        strings->places[2 * c] = next[is_shared[c]];
        next[is_shared[c]] += (position)(chains->heads[c + 1].node - chains->heads[c].node);
    }
    for (uint64_t c = 0; ok && c < chains->count; c++) {
        strings->places[2 * c] += is_shared[c] ? 0 : next[true];
        strings->places[2 * c + 1] = strings->places[2 * c] + (is_shared[c] ? 0 : next[false]);
    }
    strings->shared = next[true];
    strings->level.size = next[true] + 2 * next[false];
    release(ctx, is_shared);
    return ok;
}

ALWAYS_INLINE void copy_labels(uint32_t width, void *restrict cells, const uint8_t *restrict labels,
                               size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_cell(width, cells, i, ((position)labels[i] + 1) << SYMBOL_SHIFT);
}

/* Gives the head's link. */
static struct link lay_out_chain(const struct chains *chains, const uint32_t *choices,
                                 const struct strings *strings, uint64_t chain, uint32_t side)
{
    const struct level *const level = &strings->level;
    const struct head *const head = &chains->heads[chain];
    const struct in_edge *const edge = chosen_edge(chains, choices, chain, side);
    const position place = strings->places[2 * chain + side];
    FOR_WIDTH(level->width, copy_labels, (char *)level->cells + (size_t)place * level->width,
              chains->labels + head->node, head[1].node - head->node);
    put_cell(level->width, level->cells, place,
             edge != NULL ? ((position)edge->label + 1) << SYMBOL_SHIFT : TYPE_FLAT);
    if (edge == NULL)
        return (struct link){place, NO_POSITION};
    const uint64_t above = chain_of(chains, edge->from);
    return (struct link){place, strings->places[2 * above + side] +
                                    (position)(edge->from - chains->heads[above].node)};
}

static bool lay_out(const struct sort_task *task, const uint32_t *choices, struct strings *strings)
{
    struct context *const ctx = task->ctx;
    const struct chains *const chains = &task->graph->chains;
    struct level *const level = &strings->level;
    level->symbols = (position)alphabet_size(&task->graph->alphabet) + 1;
    level->width = level->symbols <= 1 << (8 - SYMBOL_SHIFT)    ? 1
                   : level->symbols <= 1 << (16 - SYMBOL_SHIFT) ? 2
                                                                : sizeof(position);
    struct link *links = NULL;
    size_t count = 0;
    bool ok = level->symbols <= MAX_SYMBOLS && find_places(ctx, chains, choices, strings) &&
              (level->cells = allocate(ctx, (size_t)level->size + 2, level->width)) != NULL &&
              ALLOCATE(ctx, links, 2 * chains->count);
    for (uint64_t c = 0; ok && c < chains->count; c++) {
        const uint32_t sides = strings->places[2 * c] < strings->shared ? 1 : 2;
        for (uint32_t side = 0; side < sides; side++) {
            links[count] = lay_out_chain(chains, choices, strings, c, side);
            count +=
                links[count].parent == NO_POSITION || links[count].parent + 1 != links[count].at;
        }
    }
    strings->doubled = task->graph->records > 0 ? 0 : strings->shared;
    level->codes = !task->needs_map;
    level->coded_from = task->needs_repeats ? strings->doubled : 0;
    ok = ok && level_link(ctx, level, links, count);
    release(ctx, links);
    /* Only a level with more samples than there are symbols could still send the graph on. */
    if (ok && task->spent != NULL && level->size / 2 <= MAX_SYMBOLS)
        RELEASE(ctx, task->spent->labels);
    return ok;
}

bool sort_chains(const struct sort_task *task, const uint32_t *choices)
{
    struct context *const ctx = task->ctx;
    struct strings strings = {0};
    const bool ok = lay_out(task, choices, &strings) &&
                    ALLOCATE(ctx, strings.order, (size_t)strings.level.size + ORDER_SLACK) &&
                    sort_level(task, &strings.level, strings.order) &&
                    write_reduction(task, &strings);
    release(ctx, strings.level.cells);
    level_free(ctx, &strings.level);
    release(ctx, strings.places);
    release(ctx, strings.order);
    return ok;
}
