#include "reduce/induce/strings.h"

#include "reduce/induce/choices.h"
#include "reduce/induce/recursion.h"

#include <string.h>

/* What is known of a chain on one side. */
enum { IS_SHARED = 1, FOLLOWS = 2, IS_PLACED = 4 };

struct layout {
    const struct chains *chains;
    const uint32_t *choices;
    struct strings *strings;
    uint8_t *states; /* like the places */
};

ALWAYS_INLINE position length_of(const struct chains *chains, uint64_t chain)
{
    return (position)(chains->heads[chain + 1].node - chains->heads[chain].node);
}

/* The places are not yet in use, and lend their room. */
ALWAYS_INLINE void find_shared(bool vector, struct layout *layout)
{
    (void)vector;
    const struct chains chains = *layout->chains;
    const uint32_t *const choices = layout->choices;
    position *const is_shared = layout->strings->places;
    position *const parent = is_shared + chains.count;
    for (uint64_t c = 0; c < chains.count; c++) {
        const struct in_edge *const edge = chosen_edge(&chains, choices, c, INFIMUM);
        is_shared[c] = edge == NULL;
        if (edge == NULL || choices[2 * c] != choices[2 * c + 1])
            continue;
        const position above = parent[c] = (position)chain_of(&chains, edge->from);
        is_shared[c] = above < c ? is_shared[above] : INHERITED;
    }
    inherit(is_shared, parent, (position)chains.count, true, NULL);
    position shared = 0;
    for (uint64_t c = 0; c < chains.count; c++) {
        layout->states[c] = layout->states[chains.count + c] = is_shared[c] ? IS_SHARED : 0;
        shared += is_shared[c] ? length_of(&chains, c) : 0;
    }
    layout->strings->shared = shared;
    layout->strings->level.size = 2 * (position)chains.nodes - shared;
}
DEFINE_TWINS(find_shared, struct layout)

/* Until a chain has its place, that holds the chain that follows it. The infima's side places the
 * shared chains. Cycles are left for a second pass. */
ALWAYS_INLINE void find_places(bool vector, const struct layout *layout, struct piece piece)
{
    (void)vector;
    const struct chains chains = *layout->chains;
    const position shared = layout->strings->shared;
    for (uint32_t side = (uint32_t)piece.begin; side < piece.end; side++) {
        position *const places = layout->strings->places + side * chains.count;
        uint8_t *const states = layout->states + side * chains.count;
        memset(places, 0xff, chains.count * sizeof *places);
        for (uint64_t c = 0; c < chains.count; c++) {
            const struct in_edge *const edge = chosen_edge(&chains, layout->choices, c, side);
            if (edge == NULL)
                continue;
            const uint64_t above = chain_of(&chains, edge->from);
            const bool follows = (chains.heads[above + 1].node == edge->from + 1) &
                                 (places[above] == NO_POSITION) &
                                 (((states[above] ^ states[c]) & IS_SHARED) == 0);
            places[above] ^= (places[above] ^ (position)c) & -(position)follows;
            states[c] |= (uint8_t)(follows * FOLLOWS);
        }
        position next[2] = {shared + side * ((position)chains.nodes - shared), 0};
        for (uint32_t pass = 0; pass < 2; pass++) {
            const uint32_t barred = IS_PLACED | (pass == 0 ? FOLLOWS : 0) | side * IS_SHARED;
            for (uint64_t first = 0; first < chains.count; first++) {
                if ((states[first] & barred) != 0)
                    continue;
                position *const place = &next[states[first] & IS_SHARED];
                set_start(&layout->strings->level, *place);
                position c = (position)first;
                do {
                    const position follower = places[c];
                    places[c] = *place;
                    *place += length_of(&chains, c);
                    states[c] |= IS_PLACED;
                    c = follower;
                } while (c != NO_POSITION && c != first);
            }
        }
    }
}
DEFINE_PIECE_TWINS(find_places)

ALWAYS_INLINE void copy_labels(uint32_t width, void *restrict cells, const uint8_t *restrict labels,
                               size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_cell(width, cells, i, ((position)labels[i] + 1) << SYMBOL_SHIFT);
}

ALWAYS_INLINE void lay_out_side(uint32_t width, const struct layout *layout, struct piece piece,
                                uint32_t side)
{
    const struct chains chains = *layout->chains;
    const struct level level = layout->strings->level;
    const position *const places = layout->strings->places + side * chains.count;
    for (uint64_t c = piece.begin; c < piece.end; c++) {
        const position place = places[c];
        if (side == SUPREMUM && place < layout->strings->shared)
            continue;
        const struct in_edge *const edge = chosen_edge(&chains, layout->choices, c, side);
        put_cell(width, level.cells, place,
                 edge != NULL ? ((position)edge->label + 1) << SYMBOL_SHIFT : TYPE_FLAT);
        copy_labels(width, (char *)level.cells + ((size_t)place + 1) * width,
                    chains.labels + chains.heads[c].node + 1, length_of(&chains, c) - 1);
        if (!ranked_bit_at(level.starts, place))
            continue;
        const uint64_t above = edge != NULL ? chain_of(&chains, edge->from) : 0;
        level.parent[rank_at(level.starts, place)] =
            edge != NULL ? places[above] + (position)(edge->from - chains.heads[above].node)
                         : NO_POSITION;
    }
}

ALWAYS_INLINE void lay_out_chains(bool vector, const struct layout *layout, struct piece piece)
{
    (void)vector;
    for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
        FOR_WIDTH(layout->strings->level.width, lay_out_side, layout, piece, side);
}
DEFINE_PIECE_TWINS(lay_out_chains)

static bool place_chains(struct context *ctx, struct layout *layout)
{
    struct strings *const strings = layout->strings;
    struct level *const level = &strings->level;
    const uint64_t count = layout->chains->count;
    if (!ALLOCATE(ctx, strings->places, 2 * count) || !ALLOCATE(ctx, layout->states, 2 * count))
        return false;
    CHOOSE_TWIN(ctx, find_shared)(layout);
    if ((level->starts = ranked_bits_create(ctx, level->size)) == NULL)
        return false;
    team_for(ctx, 2, count > GRAIN ? 1 : 2, CHOOSE_TWIN(ctx, find_places), layout);
    for (uint64_t c = 0; c < count; c++)
        if ((layout->states[c] & IS_SHARED) != 0)
            strings->places[count + c] = strings->places[c];
    level->paths = (position)count_ranks(level->starts, level->size);
    return true;
}

static bool lay_out(const struct sort_task *task, const uint32_t *choices, struct strings *strings)
{
    struct context *const ctx = task->ctx;
    struct layout layout = {&task->graph->chains, choices, strings, NULL};
    struct level *const level = &strings->level;
    level->symbols = (position)alphabet_size(&task->graph->alphabet) + 1;
    level->width = level->symbols <= 1 << (8 - SYMBOL_SHIFT)    ? 1
                   : level->symbols <= 1 << (16 - SYMBOL_SHIFT) ? 2
                                                                : sizeof(position);
    const bool ok = level->symbols <= MAX_SYMBOLS && place_chains(ctx, &layout);
    release(ctx, layout.states);
    if (!ok || !ALLOCATE(ctx, level->parent, level->paths) ||
        (level->cells = allocate(ctx, (size_t)level->size + 2, level->width)) == NULL)
        return false;
    team_for(ctx, layout.chains->count, GRAIN, CHOOSE_TWIN(ctx, lay_out_chains), &layout);
    strings->doubled = task->graph->records > 0 ? 0 : strings->shared;
    level->keeps_paths = task->needs_repeats;
    level->codes = !task->needs_map;
    level->coded_from = task->needs_repeats ? strings->doubled : 0;
    return true;
}

/* Only a level with more samples than there are symbols could still send the graph on. */
static void free_the_spent(const struct sort_task *task, uint32_t **choices,
                           struct strings *strings)
{
    struct context *const ctx = task->ctx;
    if (!task->needs_map)
        RELEASE(ctx, strings->places);
    if (strings->level.size / 2 > MAX_SYMBOLS)
        return;
    RELEASE(ctx, *choices);
    if (task->spent == NULL)
        return;
    RELEASE(ctx, task->spent->labels);
    RELEASE(ctx, task->spent->edges);
    RELEASE(ctx, task->spent->is_head);
    if (!task->needs_map)
        RELEASE(ctx, task->spent->heads);
}

bool sort_chains(const struct sort_task *task, uint32_t **choices)
{
    struct context *const ctx = task->ctx;
    struct strings strings = {0};
    bool ok = lay_out(task, *choices, &strings);
    if (ok)
        free_the_spent(task, choices, &strings);
    ok = ok && ALLOCATE(ctx, strings.order, (size_t)strings.level.size + ORDER_SLACK) &&
         sort_level(task, &strings.level, strings.order) && write_reduction(task, &strings);
    release(ctx, strings.level.cells);
    level_free(ctx, &strings.level);
    release(ctx, strings.places);
    release(ctx, strings.order);
    return ok;
}
