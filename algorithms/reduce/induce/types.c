/* The types of a level's strings: first those of the chains' first positions, which may depend on
 * each other, and then all others in one pass. */
#include "reduce/induce/level.h"

#include <string.h>

enum { LOOKAHEAD = 32 };

/* From a cell and its parent's; INHERITED if their symbols are equal. */
static position compared_type(position cell, position parent)
{
    if ((cell & TYPE_MASK) == TYPE_FLAT)
        return TYPE_FLAT;
    if (cell >> SYMBOL_SHIFT == parent >> SYMBOL_SHIFT)
        return INHERITED;
    return cell > parent ? TYPE_L : TYPE_S;
}

/* INHERITED if it is that of the chain's `first` position. */
static position type_within(const struct level *level, position first, position x)
{
    position type = INHERITED;
    for (; x > first && type == INHERITED; x--)
        type = compared_type(cell_at(level, x), cell_at(level, x - 1));
    return type;
}

/* By chain, the types of its first and last positions. */
struct ends {
    struct level *level;
    position *types, *last_types;
};

static void type_last_positions(void *job, struct piece piece)
{
    const struct ends *const ends = job;
    const struct level *const level = ends->level;
    for (size_t c = piece.begin; c < piece.end; c++)
        ends->last_types[c] = type_within(level, level->start[c], level->start[c + 1] - 1);
}

static void compare_with_parents(void *job, struct piece piece)
{
    const struct ends *const ends = job;
    const struct level *const level = ends->level;
    for (size_t c = piece.begin; c < piece.end; c++) {
        const position parent = level->parent[c];
        const position type = parent == NO_POSITION
                                  ? TYPE_FLAT
                                  : compared_type(cell_at(level, level->start[c]),
                                                  cell_at(level, level->start[parent + 1] - 1));
        ends->types[c] = type == INHERITED ? ends->last_types[parent] : type;
    }
}

static void mark_first_positions(void *job, struct piece piece)
{
    const struct ends *const ends = job;
    const struct level *const level = ends->level;
    for (size_t c = piece.begin; c < piece.end; c++)
        put_cell(level->width, level->cells, level->start[c],
                 cell_at(level, level->start[c]) | STARTS_CHAIN | ends->types[c]);
}

static bool type_first_positions(struct context *ctx, struct level *level)
{
    position *types = NULL;
    position *last_types = NULL;
    const bool ok = ALLOCATE(ctx, types, level->chains) && ALLOCATE(ctx, last_types, level->chains);
    if (ok) {
        struct ends ends = {level, types, last_types};
        team_for(ctx, level->chains, GRAIN, type_last_positions, &ends);
        team_for(ctx, level->chains, GRAIN, compare_with_parents, &ends);
        inherit(types, level->parent, level->chains, TYPE_FLAT, NULL);
        team_for(ctx, level->chains, GRAIN, mark_first_positions, &ends);
    }
    release(ctx, types);
    release(ctx, last_types);
    return ok;
}

struct typing {
    struct level *level;
    position begin, end;
    position before; /* the cell before the first, with its type */
};

/* The bits `known`, and those of `inheriting` that follow one of them or the `carry`. */
ALWAYS_INLINE uint64_t spread_along(uint64_t known, uint64_t inheriting, bool carry)
{
    return known | (inheriting & ~(inheriting + ((known << 1 | carry) & inheriting)));
}

/* `types` has INHERITS where a type is that of the position before, and gets the types. */
enum { INHERITS = 4 };
ALWAYS_INLINE void settle_types(bool vector, struct typing *typing, position first, size_t count,
                                uint8_t *types)
{
    const uint64_t inside = UINT64_MAX >> (64 - count);
    const uint64_t inheriting = TWIN(vector, bit_column, types, 1, 2);
    const uint64_t s = inside & spread_along(TWIN(vector, bit_column, types, 1, 1), inheriting,
                                             typing->before & TYPE_S);
    const uint64_t flat = inside & spread_along(TWIN(vector, bit_column, types, 1, 0), inheriting,
                                                typing->before & TYPE_FLAT);
    typing->level->samples[first / 64].bits = s;
    typing->level->flats[first / 64] = flat;
    memset(types, TYPE_L, 64);
    TWIN(vector, fill_bytes, types, s, TYPE_S);
    TWIN(vector, fill_bytes, types, flat, TYPE_FLAT);
}

/* 64 positions at a time, in loops that the compiler makes vector code of, for which they must be
 * written in the cells' own type. The S strings are left in `samples`. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses
#define DEFINE_TYPING(name, cell_type)                                                             \
    ALWAYS_INLINE void name(bool vector, struct typing *typing, position first, size_t count)      \
    {                                                                                              \
        cell_type *const cells = (cell_type *)typing->level->cells + first;                        \
        cell_type own[64] = {0};                                                                   \
        cell_type parents[64] = {(cell_type)typing->before};                                       \
        _Alignas(CACHE_LINE) uint8_t known[64];                                                    \
        if (count == 64 && first > typing->begin)                                                  \
            memcpy(parents, cells - 1, sizeof parents);                                            \
        else                                                                                       \
            memcpy(parents + 1, cells, (count - 1) * sizeof *cells);                               \
        memcpy(own, cells, count * sizeof *cells);                                                 \
        for (size_t i = 0; i < 64; i++) {                                                          \
            const cell_type a = own[i] | 7;                                                        \
            const cell_type b = parents[i] | 7;                                                    \
            const uint8_t compared = (uint8_t)((a < b ? TYPE_S : 0) | (a == b ? INHERITS : 0));    \
            known[i] = (own[i] & (STARTS_CHAIN | TYPE_FLAT)) != 0 ? own[i] & TYPE_MASK : compared; \
        }                                                                                          \
        settle_types(vector, typing, first, count, known);                                         \
        for (size_t i = 0; i < 64; i++)                                                            \
            own[i] |= known[i];                                                                    \
        memcpy(cells, own, count * sizeof *cells);                                                 \
        typing->before = own[count - 1];                                                           \
    }
// NOLINTEND(bugprone-macro-parentheses)
DEFINE_TYPING(type_bytes, uint8_t)
DEFINE_TYPING(type_halves, uint16_t)
DEFINE_TYPING(type_positions, position)

ALWAYS_INLINE void type_word(uint32_t width, bool vector, struct typing *typing, position first,
                             size_t count)
{
    if (width == 1)
        type_bytes(vector, typing, first, count);
    else if (width == 2)
        type_halves(vector, typing, first, count);
    else
        type_positions(vector, typing, first, count);
}

ALWAYS_INLINE void type_words(uint32_t width, bool vector, struct typing *typing)
{
    position first = typing->begin;
    for (; typing->end - first >= 64; first += 64)
        type_word(width, vector, typing, first, 64);
    if (first < typing->end)
        type_word(width, vector, typing, first, typing->end - first);
}

ALWAYS_INLINE void type_part(bool vector, struct typing *typing)
{
    FOR_WIDTH(typing->level->width, type_words, vector, typing);
}
DEFINE_PART_TWINS(type_part, struct typing)

static void type_the_rest(struct context *ctx, struct level *level)
{
    const uint32_t parts = parts_for(level->size);
    struct typing typings[MAX_PARTS];
    for (uint32_t p = 0; p < parts; p++) {
        const position begin = part_start(level->size, p);
        typings[p] = (struct typing){level, begin, part_start(level->size, p + 1), 0};
        if (p > 0) {
            const position first = level->start[chain_at(level, begin - 1)];
            const position type = type_within(level, first, begin - 1);
            typings[p].before = cell_at(level, begin - 1) |
                                (type != INHERITED ? type : cell_at(level, first) & TYPE_MASK);
        }
    }
    team_for(ctx, parts, 1, CHOOSE_TWIN(ctx, type_part), typings);
}

static void copy_childrens_cells(void *job, struct piece piece)
{
    const struct level *const level = job;
    for (size_t k = piece.begin; k < piece.end; k++)
        level->children[k].cell = cell_at(level, level->children[k].at) ^ STARTS_CHAIN;
}

static void find_samples(struct context *ctx, struct level *level)
{
    struct ranked_word *const samples = level->samples;
    for (size_t w = 0; w <= level->size / 64; w++) {
        const uint64_t others = samples[w].bits | level->flats[w] | level->starts[w].bits;
        const uint64_t next = samples[w + 1].bits | level->flats[w + 1] | level->starts[w + 1].bits;
        samples[w].bits &= ~(others >> 1 | next << 63);
    }
    team_for(ctx, level->first_child[level->chains], GRAIN, copy_childrens_cells, level);
    for (position c = 0; c < level->chains; c++) {
        const position last = level->start[c + 1] - 1;
        bool has_l_child = false;
        for (position k = level->first_child[c]; k < level->first_child[c + 1]; k++)
            has_l_child |= (level->children[k].cell & TYPE_MASK) == TYPE_L;
        const bool is_sample = has_l_child & ((cell_at(level, last) & TYPE_MASK) == TYPE_S);
        samples[last / 64].bits |= (uint64_t)is_sample << last % 64;
    }
    level->sample_count = (position)count_ranks(samples, level->size);
}

ALWAYS_INLINE size_t bound_of(position cell)
{
    return TYPES * (size_t)(cell >> SYMBOL_SHIFT) + (cell & TYPE_MASK);
}

ALWAYS_INLINE void count_cells(uint32_t width, const struct level *level, position *counts)
{
    const void *const cells = level->cells;
    for (position x = 0, size = level->size; x < size; x++) {
        if (width > 2 && size - x > LOOKAHEAD)
            __builtin_prefetch(&counts[bound_of(cell_in(width, cells, x + LOOKAHEAD))], 1);
        counts[bound_of(cell_in(width, cells, x))]++;
    }
}

/* Four tables keep a run of one byte from queueing on one counter. */
static void count_bytes(void *job, struct piece piece)
{
    const struct level *const level = job;
    const uint8_t *at = (const uint8_t *)level->cells + piece.begin;
    const uint8_t *const end = (const uint8_t *)level->cells + piece.end;
    position tables[4][256] = {{0}};
    for (; end - at >= 4; at += 4)
        for (uint32_t k = 0; k < 4; k++)
            tables[k][at[k]]++;
    for (; at < end; at++)
        tables[0][*at]++;
    for (uint32_t cell = 0; cell < 256; cell++) {
        const position count =
            tables[0][cell] + tables[1][cell] + tables[2][cell] + tables[3][cell];
        if (count > 0)
            __atomic_fetch_add(&level->bounds[bound_of(cell) + 1], count, __ATOMIC_RELAXED);
    }
}

bool level_classify(struct context *ctx, struct level *level)
{
    const size_t kinds = TYPES * (size_t)level->symbols;
    if (!type_first_positions(ctx, level) ||
        (level->samples = ranked_bits_create(ctx, level->size)) == NULL ||
        !ALLOCATE(ctx, level->flats, words_for(level->size)) ||
        !ALLOCATE(ctx, level->bounds, kinds + 1))
        return false;
    type_the_rest(ctx, level);
    find_samples(ctx, level);
    if (level->width == 1)
        team_for(ctx, level->size, 16 * (size_t)GRAIN, count_bytes, level);
    else
        FOR_WIDTH(level->width, count_cells, level, level->bounds + 1);
    for (size_t k = 0; k < kinds; k++)
        level->bounds[k + 1] += level->bounds[k];
    return true;
}
