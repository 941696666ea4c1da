/* The types of a level's strings, in one pass along the paths. A run of one symbol at the start of
 * a path has the type of a string elsewhere, and is settled afterwards. */
#include "reduce/induce/level.h"

#include <string.h>

enum { LOOKAHEAD = 32 };

/* Both bits, so that it spreads along a run as either type does. */
enum { TYPE_PENDING = TYPE_FLAT | TYPE_S };

ALWAYS_INLINE void prefetch_fork(uint32_t width, const struct level *level, position path)
{
    const position ahead = level->parent[level->paths - path > LOOKAHEAD ? path + LOOKAHEAD : path];
    const size_t fork = min_u64(ahead, level->size);
    __builtin_prefetch((const char *)level->cells + fork * width);
    __builtin_prefetch(&level->forks[fork / 64]);
}

/* Also notes the forks. A start that is known to be flat has no parent. */
ALWAYS_INLINE void type_starts(uint32_t width, const struct level *shared)
{
    const struct level level = *shared;
    position path = 0;
    for (size_t w = 0; w <= level.size / 64; w++) {
        for (uint64_t bits = level.starts[w].bits; bits != 0; bits &= bits - 1) {
            const size_t x = 64 * w + lowest_one(bits);
            prefetch_fork(width, &level, path);
            const position parent = level.parent[path++];
            position cell = cell_in(width, level.cells, x);
            if (parent != NO_POSITION) {
                const position own = cell >> SYMBOL_SHIFT;
                const position above = cell_in(width, level.cells, parent) >> SYMBOL_SHIFT;
                cell |= (position)(own <= above) * TYPE_S | (position)(own == above) * TYPE_FLAT;
                set_ranked_bit(level.forks, parent);
            }
            put_cell(width, level.cells, x, cell | STARTS_PATH);
        }
    }
}

struct typing {
    const struct level *level;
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
    if ((s & flat) != 0)
        TWIN(vector, fill_bytes, types, s & flat, TYPE_PENDING);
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
            const cell_type a = own[i] | 15;                                                       \
            const cell_type b = parents[i] | 15;                                                   \
            const uint8_t compared = (uint8_t)((a < b ? TYPE_S : 0) | (a == b ? INHERITS : 0));    \
            known[i] = (own[i] & (STARTS_PATH | TYPE_FLAT)) != 0 ? own[i] & TYPE_MASK : compared;  \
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

static void type_the_rest(struct context *ctx, const struct level *level)
{
    const uint32_t parts = parts_for(level->size);
    struct typing typings[MAX_PARTS];
    for (uint32_t p = 0; p < parts; p++) {
        const position begin = part_start(level->size, p);
        typings[p] = (struct typing){level, begin, part_start(level->size, p + 1),
                                     p > 0 ? cell_at(level, begin - 1) | TYPE_PENDING : 0};
    }
    team_for(ctx, parts, 1, CHOOSE_TWIN(ctx, type_part), typings);
}

ALWAYS_INLINE position type_in(uint32_t width, const struct level *level, position x)
{
    return cell_in(width, level->cells, x) & TYPE_MASK;
}

ALWAYS_INLINE position parent_in(uint32_t width, const struct level *level, position x)
{
    return (cell_in(width, level->cells, x) & STARTS_PATH) != 0 ? level->parent[path_at(level, x)]
                                                                : x - 1;
}

/* Walks back to a known type, or round a cycle, which Brent's way notices, and then again to set
 * the types on the way. */
ALWAYS_INLINE void settle_run(uint32_t width, const struct level *level, position first)
{
    position x = first;
    for (position steps = 1, remembered = x; type_in(width, level, x) == TYPE_PENDING; steps++) {
        if ((x = parent_in(width, level, x)) == remembered)
            break;
        remembered = (steps & (steps - 1)) == 0 ? x : remembered;
    }
    const position found = type_in(width, level, x);
    const position type = found == TYPE_PENDING ? TYPE_FLAT : found;
    for (x = first; type_in(width, level, x) == TYPE_PENDING; x = parent_in(width, level, x)) {
        put_cell(width, level->cells, x, cell_in(width, level->cells, x) ^ TYPE_PENDING ^ type);
        level->samples[x / 64].bits ^= (uint64_t)(type != TYPE_S) << x % 64;
        level->flats[x / 64] ^= (uint64_t)(type != TYPE_FLAT) << x % 64;
    }
}

/* From the S strings to those that have an L child on their own path. */
ALWAYS_INLINE void find_turns(const struct level *level)
{
    struct ranked_word *const samples = level->samples;
    uint64_t carry = 0;
    for (size_t w = 0; w <= level->size / 64; w++) {
        const uint64_t others = samples[w].bits | level->flats[w] | level->starts[w].bits;
        const uint64_t next = samples[w + 1].bits | level->flats[w + 1] | level->starts[w + 1].bits;
        samples[w].bits &= ~(others >> 1 | next << 63);
        if (w == (level->size - 1) / 64)
            samples[w].bits &= bits_below((level->size - 1) % 64);
        level->turns[w].bits = samples[w].bits << 1 | carry;
        carry = samples[w].bits >> 63;
    }
}

/* A fork may be a sample for a listed child's sake. A place that is taken has a cell with a flag.
 */
ALWAYS_INLINE void list_children(uint32_t width, const struct level *shared, position others)
{
    const struct level level = *shared;
    position path = 0;
    for (size_t w = 0; w <= level.size / 64; w++) {
        for (uint64_t bits = level.starts[w].bits; bits != 0; bits &= bits - 1) {
            const position x = (position)(64 * w) + lowest_one(bits);
            prefetch_fork(width, &level, path);
            const position fork = level.parent[path++];
            if (fork == NO_POSITION)
                continue;
            struct child *const first = &level.children[rank_at(level.forks, fork)];
            struct child child = {x, cell_in(width, level.cells, x), 0};
            if (first->cell != 0)
                level.children[child.next = others++] = *first;
            *first = child;
            const bool is_sample =
                ((child.cell & TYPE_MASK) == TYPE_L) & (type_in(width, &level, fork) == TYPE_S);
            level.samples[fork / 64].bits |= (uint64_t)is_sample << fork % 64;
            put_cell(width, level.cells, (size_t)fork + 1,
                     cell_in(width, level.cells, (size_t)fork + 1) | AFTER_FORK);
        }
    }
}

ALWAYS_INLINE void finish_cells(uint32_t width, struct level *level)
{
    for (size_t w = 0; w <= level->size / 64; w++)
        for (uint64_t pending; (pending = level->samples[w].bits & level->flats[w]) != 0;)
            settle_run(width, level, (position)(64 * w) + lowest_one(pending));
    find_turns(level);
    /* The last path ends like any other, and the position after it stands for none. */
    put_cell(width, level->cells, level->size, STARTS_PATH | TYPE_FLAT);
    put_cell(width, level->cells, (size_t)level->size + 1, TYPE_FLAT);
    list_children(width, level, (position)count_ranks(level->forks, level->size));
    level->sample_count = (position)count_ranks(level->samples, level->size);
}

ALWAYS_INLINE void finish(bool vector, struct level *level)
{
    (void)vector;
    FOR_WIDTH(level->width, finish_cells, level);
}
DEFINE_TWINS(finish, struct level)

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
    if ((level->forks = ranked_bits_create(ctx, level->size)) == NULL ||
        (level->samples = ranked_bits_create(ctx, level->size)) == NULL ||
        (level->turns = ranked_bits_create(ctx, level->size)) == NULL ||
        !ALLOCATE(ctx, level->children, level->paths) ||
        !ALLOCATE(ctx, level->flats, words_for(level->size)) ||
        !ALLOCATE(ctx, level->bounds, kinds + 1))
        return false;
    FOR_WIDTH(level->width, type_starts, level);
    type_the_rest(ctx, level);
    CHOOSE_TWIN(ctx, finish)(level);
    if (level->width == 1)
        team_for(ctx, level->size, 16 * (size_t)GRAIN, count_bytes, level);
    else
        FOR_WIDTH(level->width, count_cells, level, level->bounds + 1);
    for (size_t k = 0; k < kinds; k++)
        level->bounds[k + 1] += level->bounds[k];
    return true;
}
