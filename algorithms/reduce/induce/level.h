/* A pseudoforest whose strings are to be sorted, as one level of the recursion.
 *
 * Position x has a symbol, and its string is that symbol before its parent's string. The positions
 * lie in chains. Within one, x + 1 is the only child of x; the last position of a chain is the
 * parent of the first of any number of others.
 *
 * A string is of type L or S if it is larger or smaller than its parent's, and flat if it is one
 * symbol for ever. A position whose symbol alone settles its place may be called flat too. Among
 * the strings with one first symbol, the L come first, then the flat, which are equal, then the S.
 * The samples are the S strings that have an L child. */
#ifndef GLCP_REDUCE_INDUCE_LEVEL_H
#define GLCP_REDUCE_INDUCE_LEVEL_H

#include "base/threads.h"
#include "position.h"
#include "succinct/ranked_bits.h"
#include "succinct/word_kernels.h"

#define level_link OF_WIDTH(level_link)
#define level_classify OF_WIDTH(level_classify)
#define level_free OF_WIDTH(level_free)
#define inherit OF_WIDTH(inherit)

/* A cell is a symbol, above a flag and the type. */
enum { TYPE_L, TYPE_FLAT, TYPE_S, TYPES, TYPE_MASK = 3, STARTS_CHAIN = 4, SYMBOL_SHIFT = 3 };

#define MAX_SYMBOLS (NO_POSITION >> SYMBOL_SHIFT)

struct child {
    position at, cell; /* the cell without its flag */
};

/* All zero is safe to free. */
struct level {
    position size, symbols;
    void *cells;    /* its maker's, with room for two more */
    uint32_t width; /* of a cell, in bytes */

    position chains;
    struct ranked_word *starts;
    position *start;  /* by chain, and then `size` */
    position *parent; /* by chain: a chain, or NO_POSITION */
    position *first_child;
    struct child *children;

    /* Once sorted, a position from this one on that has one child and ends its tie is needed only
     * for that child's cell, and the order has the cell's code in its place. `codes` asks for that.
     */
    bool codes;
    position coded_from;

    position sample_count;
    struct ranked_word *samples;
    uint64_t *flats;
    position *bounds; /* at TYPES * symbol + type: where those strings begin in sorted order */
};

/* A position whose parent is not the one before it; NO_POSITION for a flat one that has none. */
struct link {
    position at, parent;
};

/* Finds the chains. The cells have their symbols, and TYPE_FLAT where that is known. The links are
 * in any order. */
bool level_link(struct context *ctx, struct level *level, const struct link *links, size_t count);

/* Then the types, the samples and the bounds. */
bool level_classify(struct context *ctx, struct level *level);

void level_free(struct context *ctx, struct level *level);

/* A value that is yet to come from the parent. Other values are less than INHERITED - 1. */
#define INHERITED (NO_POSITION - 1)

/* Gives each INHERITED value that of its nearest ancestor that has one, or `on_cycle`. With
 * `start`, each chain between them adds its length, unless the value is NO_POSITION. */
void inherit(position *values, const position *parent, position count, position on_cycle,
             const position *start);

/* A loop over cells is written once with `width` as an argument, and compiled for each. */
#define FOR_WIDTH(width, function, ...)                                                            \
    ((width) == 1   ? function(1, __VA_ARGS__)                                                     \
     : (width) == 2 ? function(2, __VA_ARGS__)                                                     \
                    : function(sizeof(position), __VA_ARGS__))

ALWAYS_INLINE position cell_in(uint32_t width, const void *cells, size_t x)
{
    return width == 1   ? ((const uint8_t *)cells)[x]
           : width == 2 ? ((const uint16_t *)cells)[x]
                        : ((const position *)cells)[x];
}

ALWAYS_INLINE void put_cell(uint32_t width, void *cells, size_t x, position cell)
{
    if (width == 1)
        ((uint8_t *)cells)[x] = (uint8_t)cell;
    else if (width == 2)
        ((uint16_t *)cells)[x] = (uint16_t)cell;
    else
        ((position *)cells)[x] = cell;
}

ALWAYS_INLINE position cell_at(const struct level *level, size_t x)
{
    return cell_in(level->width, level->cells, x);
}

ALWAYS_INLINE position chain_at(const struct level *level, position x)
{
    return (position)rank_at(level->starts, (uint64_t)x + 1) - 1;
}

ALWAYS_INLINE position code_of(position size, position cell)
{
    return size + 2 + (cell >> SYMBOL_SHIFT);
}

/* The work on a level is cut into parts for threads to take. Their number depends on the size
 * alone, and so do the memory and the counters. */
enum { MAX_PARTS = 8 };

static inline uint32_t parts_for(uint64_t size)
{
    return size < 1 << 18 ? 1 : size < 1 << 25 ? 2 : MAX_PARTS;
}

/* The items in a piece of a loop that threads share. */
enum { GRAIN = 1 << 14 };

/* Like DEFINE_TWINS, for team_for: over an array of parts, or over the pieces of one job. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses
#define DEFINE_TEAM_TWINS(name, ...)                                                               \
    static void name##_scalar(void *job, struct piece piece)                                       \
    {                                                                                              \
        name(false, __VA_ARGS__);                                                                  \
    }                                                                                              \
    VECTOR_LOOP static void name##_vector(void *job, struct piece piece)                           \
    {                                                                                              \
        name(true, __VA_ARGS__);                                                                   \
    }
#define DEFINE_PART_TWINS(name, type) DEFINE_TEAM_TWINS(name, (type *)job + piece.begin)
#define DEFINE_PIECE_TWINS(name) DEFINE_TEAM_TWINS(name, job, piece)
// NOLINTEND(bugprone-macro-parentheses)

/* A multiple of 64, but for the end of the last. */
static inline position part_start(position size, uint32_t part)
{
    return part == parts_for(size) ? size : (position)(size / 64 / parts_for(size) * part * 64);
}

#endif
