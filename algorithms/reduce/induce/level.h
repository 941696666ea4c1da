/* A pseudoforest whose strings are to be sorted, as one level of the recursion.
 *
 * Position x has a symbol, and its string is that symbol before its parent's string. The positions
 * lie in paths, along which x + 1 is a child of x. The first position of a path may have any
 * parent, which is then a fork and lists it. A bubble of the graph costs one path and one fork.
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

#define level_classify OF_WIDTH(level_classify)
#define level_free OF_WIDTH(level_free)
#define inherit OF_WIDTH(inherit)

/* A cell is a symbol, above two flags and the type. The cell after a position tells all about its
 * children but for those that it lists. */
enum { TYPE_L, TYPE_FLAT, TYPE_S, TYPES, TYPE_MASK = 3 };
enum { STARTS_PATH = 4, AFTER_FORK = 8, FLAGS = STARTS_PATH | AFTER_FORK, SYMBOL_SHIFT = 4 };

#define MAX_SYMBOLS (NO_POSITION >> SYMBOL_SHIFT)

struct child {
    position at, cell;
    position next; /* of the same fork; 0 for none */
};

/* All zero is safe to free. */
struct level {
    /* Its maker sets these. The cells have their symbols, and TYPE_FLAT where that is known. */
    position size, symbols;
    void *cells;    /* its maker's, with room for two more */
    uint32_t width; /* of a cell, in bytes */
    position paths;
    struct ranked_word *starts; /* with their ranks */
    position *parent;           /* by path; NO_POSITION for a flat string that has none */
    bool keeps_paths;           /* else sorting frees these two */

    struct ranked_word *forks;
    struct child *children; /* by fork its first, and then all others */

    /* Once sorted, a position from this one on that is no fork and ends its tie is needed only for
     * its child's symbol, and the order has a code in its place. `codes` asks for that. */
    bool codes;
    position coded_from;

    position sample_count;
    struct ranked_word *samples;
    struct ranked_word *turns; /* the L strings that follow a sample on its path; no ranks */
    uint64_t *flats;
    position *bounds; /* at TYPES * symbol + type: where those strings begin in sorted order */
};

/* Finds the types, the forks, the samples and the bounds. */
bool level_classify(struct context *ctx, struct level *level);

void level_free(struct context *ctx, struct level *level);

/* A value that is yet to come from the parent. Other values are less than INHERITED - 1. */
#define INHERITED (NO_POSITION - 1)

/* Gives each INHERITED value that of its nearest ancestor that has one, or `on_cycle`. With
 * `steps`, each item on the way adds its own, unless the value is NO_POSITION. */
void inherit(position *values, const position *parent, position count, position on_cycle,
             const position *steps);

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

/* From any thread. */
ALWAYS_INLINE void set_start(const struct level *level, position x)
{
    __atomic_fetch_or(&level->starts[x / 64].bits, (uint64_t)1 << x % 64, __ATOMIC_RELAXED);
}

ALWAYS_INLINE position path_at(const struct level *level, position x)
{
    return (position)rank_at(level->starts, (uint64_t)x + 1) - 1;
}

/* Symbol 0 is no child's, and stands for none. */
ALWAYS_INLINE position symbol_of_child(position next_cell)
{
    return (next_cell & STARTS_PATH) != 0 ? 0 : next_cell >> SYMBOL_SHIFT;
}

ALWAYS_INLINE position code_of(position size, position symbol)
{
    return size + 2 + symbol;
}

/* The work on a level is cut into parts for threads to take. Their number depends on the size
 * alone, and so do the memory and the counters. */
enum { MAX_PARTS = 8 };

static inline uint32_t parts_for(uint64_t size)
{
    return size < 1 << 18 ? 1 : size < 1 << 22 ? 2 : size < 1 << 24 ? 4 : MAX_PARTS;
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
