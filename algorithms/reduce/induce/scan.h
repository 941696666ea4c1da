/* One scan of induced sorting, in two halves that threads can share.
 *
 * Gathering reads a chunk of the order, fetches its entries' children, which are all over memory,
 * and lists those that are to be placed. Any member may gather, a few chunks ahead. One member
 * places the lists in turn. An entry that was yet to be placed when its chunk was gathered is a
 * hole, whose children that member finds itself. */
#ifndef GLCP_REDUCE_INDUCE_SCAN_H
#define GLCP_REDUCE_INDUCE_SCAN_H

#include "reduce/induce/inducing.h"

#define gather_chunk OF_WIDTH(gather_chunk)

/* Until the scan downwards, the mark of an L or flat string says that it differs from the one
 * before. So does that of a sample. */
#define MARK LAST_OF_TIE

enum { CHUNK = 4096 };

/* After the level's symbols: a sample for the collection, a fork's list of children at this index,
 * and a hole at this place. */
enum { A_SAMPLE, A_LIST, A_HOLE, EXTRA_SYMBOLS };

struct item {
    position at, symbol;
    uint32_t count; /* the marks of its chunk up to its parent, but for those of holes */
};

/* An entry gives a child on its path, a listed one or a list, and itself as a sample. */
enum { ITEMS_PER_ENTRY = 3 };

struct batch {
    _Alignas(CACHE_LINE) _Atomic size_t turn; /* at which it is placed, plus 1, once it is ready */
    uint32_t entries, marks, size;
    struct item *items;
};

struct scan {
    const struct level *level;
    position *order;
    position type; /* of the strings that are placed: L on the way up, S on the way down */
    bool collects; /* the samples, on the way down; else that way leaves the entries final */
    bool vector;
    uint64_t *is_s;     /* by place, and all ones after the last */
    bool *starts_a_tie; /* by chunk: its first entry, after the way up */
};

static inline position empty_entry(const struct level *level)
{
    return level->size | MARK;
}

/* On the way up it also empties the chunk's S places. */
void gather_chunk(const struct scan *scan, size_t chunk, struct batch *batch);

/* The order is read and written by several threads, though only one writes an entry. */
ALWAYS_INLINE position load_entry(const position *entry)
{
    return __atomic_load_n(entry, __ATOMIC_RELAXED);
}

ALWAYS_INLINE void store_entry(position *entry, // NOLINT(readability-non-const-parameter)
                               position value)
{
    __atomic_store_n(entry, value, __ATOMIC_RELAXED);
}

#endif
