/* A chunk is taken in blocks of 64 entries, whose properties are words of bits, so that no branch
 * asks for a type. A block passes through stages, each of which fetches what the next one reads
 * while other blocks are worked on. */
#include "reduce/induce/scan.h"

#include <string.h>

enum { BLOCK = 64, BLOCKS = CHUNK / BLOCK };

/* The blocks by which each stage is behind the first. */
enum { READING = 3, RANKING = READING + 2, LISTING = RANKING + 2 };

struct block {
    uint64_t marks, holes, forks;
    uint64_t on_path, listed; /* the entries with such a child to place */
    uint64_t samples;
};

struct gathering {
    struct scan scan;
    struct level level;
    size_t first;
    uint32_t size, blocks;
    uint64_t carry; /* on the way down: the mark that the block above hands down */
    uint32_t marks; /* of the blocks that are listed */
    struct item *next_item;
    position entries[CHUNK];
    position cells[CHUNK]; /* after the entries' positions */
    position lists[CHUNK]; /* for a fork: its first child */
    struct block block[BLOCKS];
};

ALWAYS_INLINE uint64_t column(bool vector, const position *items, uint32_t bit)
{
    return TWIN(vector, bit_column, items, sizeof *items, bit);
}

ALWAYS_INLINE void load_block(uint32_t width, struct gathering *chunk, size_t b)
{
    const position *const order = chunk->scan.order + chunk->first + b * BLOCK;
    const char *const after = (const char *)chunk->level.cells + width;
    position *const entries = chunk->entries + b * BLOCK;
    if (chunk->size - b * BLOCK < BLOCK) {
        for (size_t j = 0; j < BLOCK; j++)
            entries[j] =
                j < chunk->size % BLOCK ? load_entry(order + j) : empty_entry(&chunk->level);
        return;
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < BLOCK; j++) {
        const position entry = entries[j] = load_entry(order + j);
        __builtin_prefetch(after + (size_t)(entry & ~MARK) * width);
    }
}

ALWAYS_INLINE void read_cells(uint32_t width, struct gathering *chunk, size_t b)
{
    const char *const after = (const char *)chunk->level.cells + width;
#pragma GCC unroll 8
    for (size_t j = b * BLOCK; j < b * BLOCK + BLOCK; j++)
        chunk->cells[j] = cell_in(width, after, chunk->entries[j] & ~MARK);
}

ALWAYS_INLINE uint64_t places_inside(const struct gathering *chunk, size_t b)
{
    return chunk->size - b * BLOCK >= BLOCK ? UINT64_MAX : bits_below(chunk->size % BLOCK);
}

ALWAYS_INLINE uint64_t empty_among(bool vector, const position *entries, position empty)
{
    position is_empty[BLOCK];
    for (uint32_t j = 0; j < BLOCK; j++)
        is_empty[j] = entries[j] == empty ? NO_POSITION : 0;
    return column(vector, is_empty, 8 * sizeof(position) - 1);
}

/* Writes the entries that `chosen` names, and no others, which may be holes. */
ALWAYS_INLINE void store_block(position *order, const position *entries, uint64_t chosen)
{
    if (chosen == UINT64_MAX)
        memcpy(order, entries, BLOCK * sizeof *entries);
    else
        for (; chosen != 0; chosen &= chosen - 1)
            order[lowest_one(chosen)] = entries[lowest_one(chosen)];
}

ALWAYS_INLINE void finish_entries(const struct gathering *chunk, size_t b, position *finished)
{
    const position *const entries = chunk->entries + b * BLOCK;
    const position *const cells = chunk->cells + b * BLOCK;
    const position coded_from = MARK | (chunk->level.codes ? chunk->level.coded_from : ~MARK);
    const position size = chunk->level.size;
    for (uint32_t half = 0; half < BLOCK; half += 32) {
        const uint32_t marks = (uint32_t)(chunk->block[b].marks >> half);
        for (uint32_t j = 0; j < 32; j++) {
            const position cell = cells[half + j];
            const position entry = (entries[half + j] & ~MARK) | (position)(marks >> j) * MARK;
            const bool is_coded = (entry >= coded_from) & ((cell & AFTER_FORK) == 0);
            finished[half + j] = is_coded ? code_of(size, symbol_of_child(cell)) | MARK : entry;
        }
    }
}

/* On the way down, a mark of the way up moves one place down. */
ALWAYS_INLINE void read_block(bool vector, position type, bool collects, struct gathering *chunk,
                              size_t b)
{
    const position empty = empty_entry(&chunk->level);
    const position *const entries = chunk->entries + b * BLOCK;
    const position *const cells = chunk->cells + b * BLOCK;
    const uint64_t is_s = chunk->scan.is_s[chunk->first / BLOCK + b];
    const uint64_t is_empty = empty_among(vector, entries, empty);
    const uint64_t s_child = column(vector, cells, 1);
    const uint64_t has_child = ~column(vector, cells, 2);
    const uint64_t l_child = has_child & ~(s_child | column(vector, cells, 0));
    const uint64_t forks = column(vector, cells, 3);
    const uint64_t marks = column(vector, entries, 8 * sizeof(position) - 1);
    position written[BLOCK];
    position *const order = chunk->scan.order + chunk->first + b * BLOCK;
    if (type == TYPE_L) {
        chunk->block[b] = (struct block){marks & ~is_empty, is_empty & ~is_s, forks, l_child, 0, 0};
        for (uint32_t j = 0; j < BLOCK; j++)
            written[j] = empty;
        store_block(order, written, is_s & ~is_empty);
    } else {
        const uint64_t moved = (marks | is_s) >> 1 | chunk->carry << 63;
        chunk->carry = (marks | is_s) & 1;
        chunk->block[b] = (struct block){.marks = ((marks & is_s) | (moved & ~is_s)) & ~is_empty,
                                         .holes = is_empty & places_inside(chunk, b),
                                         .forks = forks,
                                         .on_path = has_child & s_child,
                                         .samples = collects ? is_s & l_child : 0};
        if (!collects) {
            finish_entries(chunk, b, written);
            store_block(order, written, ~is_empty);
        }
    }
    for (uint64_t rest = forks; rest != 0; rest &= rest - 1)
        __builtin_prefetch(&chunk->level.forks[(entries[lowest_one(rest)] & ~MARK) / 64]);
}

ALWAYS_INLINE void rank_forks(bool collects, struct gathering *chunk, size_t b)
{
    const struct level *const level = &chunk->level;
    for (uint64_t rest = chunk->block[b].forks; rest != 0; rest &= rest - 1) {
        const size_t j = b * BLOCK + lowest_one(rest);
        chunk->lists[j] = (position)rank_at(level->forks, chunk->entries[j] & ~MARK);
        __builtin_prefetch(&level->children[chunk->lists[j]]);
        if (collects)
            __builtin_prefetch(&level->samples[(chunk->entries[j] & ~MARK) / 64]);
    }
}

ALWAYS_INLINE struct block with_children(position type, bool collects,
                                         const struct gathering *chunk, size_t b)
{
    const struct level *const level = &chunk->level;
    struct block block = chunk->block[b];
    for (uint64_t rest = block.forks; rest != 0; rest &= rest - 1) {
        const size_t j = b * BLOCK + lowest_one(rest);
        const struct child *const child = &level->children[chunk->lists[j]];
        const uint64_t is_listed = ((child->cell & TYPE_MASK) == type) | (child->next != 0);
        block.listed |= is_listed << j % BLOCK;
        __builtin_prefetch(&level->children[child->next]);
        if (collects)
            block.samples |= (uint64_t)ranked_bit_at(level->samples, chunk->entries[j] & ~MARK)
                             << j % BLOCK;
    }
    return block;
}

ALWAYS_INLINE void list_items(position type, bool collects, struct gathering *chunk, size_t b)
{
    const position symbols = chunk->level.symbols;
    const struct block block = with_children(type, collects, chunk, b);
    const uint64_t rare = block.listed | block.holes;
    const uint32_t before = chunk->marks;
    struct item *item = chunk->next_item;
    for (uint64_t rest = block.on_path | block.samples | rare; rest != 0;) {
        const uint32_t j = type == TYPE_L ? lowest_one(rest) : highest_one(rest);
        rest = type == TYPE_L ? rest & (rest - 1) : rest ^ (uint64_t)1 << j;
        const position x = chunk->entries[b * BLOCK + j] & ~MARK;
        const uint32_t count =
            before + count_ones(type == TYPE_L ? block.marks << (63 - j) : block.marks >> j);
        if (collects) {
            *item = (struct item){x, symbols + A_SAMPLE, count};
            item += block.samples >> j & 1;
        }
        *item = (struct item){x + 1, chunk->cells[b * BLOCK + j] >> SYMBOL_SHIFT, count};
        if (__builtin_expect((rare >> j & 1) == 0, 1)) {
            item += collects ? block.on_path >> j & 1 : 1;
            continue;
        }
        item += block.on_path >> j & 1;
        if ((block.holes >> j & 1) != 0) {
            *item++ =
                (struct item){(position)(chunk->first + b * BLOCK + j), symbols + A_HOLE, count};
            continue;
        }
        const position list = chunk->lists[b * BLOCK + j];
        const struct child child = chunk->level.children[list];
        *item++ = child.next != 0 ? (struct item){list, symbols + A_LIST, count}
                                  : (struct item){child.at, child.cell >> SYMBOL_SHIFT, count};
    }
    chunk->next_item = item;
    chunk->marks = before + count_ones(block.marks);
}

ALWAYS_INLINE void run_stages(bool vector, position type, bool collects, struct gathering *chunk)
{
    const size_t blocks = chunk->blocks;
    const size_t start = type == TYPE_L ? 0 : blocks - 1;
    const size_t way = type == TYPE_L ? 1 : SIZE_MAX;
    for (uint32_t j = 0; j < chunk->size; j += CACHE_LINE / sizeof(position))
        __builtin_prefetch(chunk->scan.order + chunk->first +
                           (type == TYPE_L ? j : chunk->size - 1 - j));
    for (size_t turn = 0; turn < blocks + LISTING; turn++) {
        if (turn < blocks)
            FOR_WIDTH(chunk->level.width, load_block, chunk, start + way * turn);
        if (turn - LISTING < blocks)
            list_items(type, collects, chunk, start + way * (turn - LISTING));
        if (turn - RANKING < blocks)
            rank_forks(collects, chunk, start + way * (turn - RANKING));
        if (turn - READING < blocks) {
            FOR_WIDTH(chunk->level.width, read_cells, chunk, start + way * (turn - READING));
            read_block(vector, type, collects, chunk, start + way * (turn - READING));
        }
    }
}

ALWAYS_INLINE void gather(bool vector, struct gathering *chunk)
{
    if (chunk->scan.type == TYPE_L)
        run_stages(vector, TYPE_L, false, chunk);
    else if (chunk->scan.collects)
        run_stages(vector, TYPE_S, true, chunk);
    else
        run_stages(vector, TYPE_S, false, chunk);
}
DEFINE_TWINS(gather, struct gathering)

void gather_chunk(const struct scan *scan, size_t chunk, struct batch *batch)
{
    struct gathering gathering; /* too large to be cleared for each chunk */
    gathering.scan = *scan;
    gathering.level = *scan->level;
    gathering.first = chunk * CHUNK;
    gathering.size = (uint32_t)min_u64(CHUNK, scan->level->size - gathering.first);
    gathering.blocks = (gathering.size + BLOCK - 1) / BLOCK;
    gathering.carry = scan->starts_a_tie[chunk + 1];
    gathering.marks = 0;
    gathering.next_item = batch->items;
    CHOOSE_TWIN(scan, gather)(&gathering);
    batch->entries = gathering.size;
    batch->marks = gathering.marks;
    batch->size = (uint32_t)(gathering.next_item - batch->items);
}
