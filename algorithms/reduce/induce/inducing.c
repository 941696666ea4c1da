#include "reduce/induce/inducing.h"

#include "reduce/induce/scout.h"

#include <string.h>

enum { LOOKAHEAD = 48 };

/* While the scan goes upwards, the mark says that an entry differs from the one before. */
#define MARK LAST_OF_TIE

struct bucket {
    position next, last_count;
};

struct scan {
    const struct level *level;
    position *order;
    struct bucket *buckets; /* by symbol */
    position *sorted;
    bool collects; /* the samples, on the way down */
    uint64_t visits;
};

static void open_buckets(const struct scan *scan, uint32_t bound, position offset)
{
    const struct level *const level = scan->level;
    for (position c = 0; c < level->symbols; c++)
        scan->buckets[c] = (struct bucket){level->bounds[TYPES * (size_t)c + bound] - offset, 0};
}

/* Gives the place. */
ALWAYS_INLINE position push(position *order, struct bucket *bucket, position x, position count,
                            position step)
{
    const position place = bucket->next;
    order[place] = x | (bucket->last_count != count ? MARK : 0);
    bucket->next = place + step;
    bucket->last_count = count;
    return place;
}

ALWAYS_INLINE void prefetch_cell(uint32_t width, const void *cells, position entry)
{
    __builtin_prefetch((const char *)cells + ((size_t)(entry & ~MARK) + 1) * width);
}

/* A scan takes the order in blocks. It first fetches the cell after each entry's position, and then
 * goes through just those entries that have a child to place, so that no branch asks for a type. */
struct block {
    position first;
    uint32_t size;
    uint64_t marks, pending;
    position *entries; /* BLOCK, and one more */
    position *cells;
    struct scout *scout;
};

ALWAYS_INLINE uint64_t column(bool vector, const position *items, uint32_t bit)
{
    return TWIN(vector, bit_column, items, sizeof *items, bit);
}

ALWAYS_INLINE void load_block(bool vector, uint32_t width, struct scan scan,
                              const struct level *level, position type, struct block *block)
{
    const position *const from = scan.order + block->first;
    const ptrdiff_t way = type == TYPE_L ? 1 : -1;
    const position lead = needs_scout(level) ? SCOUT_LEAD + 2 * BLOCK : 2 * BLOCK;
    const bool has_lead =
        type == TYPE_L ? level->size - block->first >= lead + BLOCK : block->first >= lead;
    if (has_lead && needs_scout(level))
        scout_block(vector, width, level, block->scout, from + way * SCOUT_LEAD);
    block->size = (uint32_t)min_u64(BLOCK, level->size - block->first);
    if (block->size == BLOCK)
        memcpy(block->entries, from, BLOCK * sizeof *from);
    else
        for (uint32_t j = 0; j < BLOCK; j++)
            block->entries[j] = j < block->size ? from[j] : level->size | MARK;
    const position *const next = has_lead ? from + way * (ptrdiff_t)lead : block->entries;
#pragma GCC unroll 8
    for (uint32_t j = 0; j < BLOCK; j++) {
        const position cell = cell_in(width, level->cells, (size_t)(block->entries[j] & ~MARK) + 1);
        block->cells[j] = cell;
        if (width > 2)
            __builtin_prefetch(&scan.buckets[cell >> SYMBOL_SHIFT], 1);
        prefetch_cell(width, level->cells, next[j]);
    }
    const uint64_t last_in_chain = column(vector, block->cells, 2);
    const uint64_t s = column(vector, block->cells, 1);
    block->pending = last_in_chain | (type == TYPE_S ? s : ~(s | column(vector, block->cells, 0)));
    block->marks = column(vector, block->entries, 8 * sizeof(position) - 1);
}

/* A child may land further on in the block itself. */
ALWAYS_INLINE void place(uint32_t width, struct scan scan, const struct level *level, position type,
                         struct block *block, struct child child, position count)
{
    const position j = push(scan.order, &scan.buckets[child.cell >> SYMBOL_SHIFT], child.at, count,
                            type == TYPE_L ? 1 : NO_POSITION) -
                       block->first;
    if (__builtin_expect(j >= BLOCK, 1))
        return;
    const position entry = block->entries[j] = scan.order[block->first + j];
    const position cell = block->cells[j] = cell_in(width, level->cells, (size_t)child.at + 1);
    const bool is_pending = (cell & STARTS_CHAIN) != 0 || (cell & TYPE_MASK) == type;
    block->pending = (block->pending & ~((uint64_t)1 << j)) | (uint64_t)is_pending << j;
    block->marks = (block->marks & ~((uint64_t)1 << j)) | (uint64_t)((entry & MARK) != 0) << j;
}

/* The counter at entry j, from its value before the block. */
ALWAYS_INLINE position count_at(const struct block *block, position type, uint32_t j,
                                position count)
{
    return count + count_ones(type == TYPE_L ? block->marks << (63 - j) : block->marks >> j);
}

ALWAYS_INLINE void place_children(uint32_t width, struct scan scan, const struct level *level,
                                  position type, struct block *block, position before)
{
    while (block->pending != 0) {
        const uint32_t j =
            type == TYPE_L ? lowest_one(block->pending) : highest_one(block->pending);
        block->pending ^= (uint64_t)1 << j;
        const position x = block->entries[j] & ~MARK;
        const position count = count_at(block, type, j, before);
        if (__builtin_expect((block->cells[j] & STARTS_CHAIN) == 0, 1)) {
            place(width, scan, level, type, block, (struct child){x + 1, block->cells[j]}, count);
            continue;
        }
        const position *const first = &level->first_child[chain_at(level, x)];
        for (position k = first[0], end = first[1]; k < end; k++)
            if ((level->children[k].cell & TYPE_MASK) == type)
                place(width, scan, level, type, block, level->children[k], count);
    }
}

ALWAYS_INLINE void store_block(position *order, const struct block *block, const position *entries)
{
    if (block->size == BLOCK)
        memcpy(order + block->first, entries, BLOCK * sizeof *entries);
    else
        memcpy(order + block->first, entries, block->size * sizeof *entries);
}

/* It also moves each mark one place down, to the meaning that LAST_OF_TIE has. */
ALWAYS_INLINE void scan_up(bool vector, uint32_t width, struct scan *state)
{
    const struct scan scan = *state;
    const struct level level = *scan.level;
    position entries[BLOCK + 1];
    position cells[BLOCK];
    struct block block = {.entries = entries, .cells = cells, .scout = &(struct scout){0}};
    for (position count = 0; block.first < level.size; block.first += BLOCK) {
        load_block(vector, width, scan, &level, TYPE_L, &block);
        place_children(width, scan, &level, TYPE_L, &block, count);
        count += count_ones(block.marks);
        entries[BLOCK] = level.size - block.first > BLOCK ? scan.order[block.first + BLOCK] : MARK;
        for (uint32_t j = 0; j < BLOCK; j++)
            cells[j] = (entries[j] & ~MARK) | (entries[j + 1] & MARK);
        store_block(scan.order, &block, cells);
        state->visits += block.size;
    }
}

/* The samples, as they are gathered at the end of the order. */
struct collection {
    position first, last_count;
};

ALWAYS_INLINE void collect_samples(bool vector, uint32_t width, struct scan scan,
                                   const struct level *level, const struct block *block,
                                   position before, struct collection *collection)
{
    uint64_t candidates = column(vector, block->cells, 2) |
                          ~(column(vector, block->cells, 1) | column(vector, block->cells, 0));
    for (uint32_t j; candidates != 0; candidates ^= (uint64_t)1 << j) {
        j = highest_one(candidates);
        const position x = block->entries[j] & ~MARK;
        const position count = count_at(block, TYPE_S, j, before);
        position is_sample = cell_in(width, level->cells, x) / TYPE_S & 1;
        if (__builtin_expect((block->cells[j] & STARTS_CHAIN) != 0, 0))
            is_sample = ranked_bit_at(level->samples, x);
        scan.order[collection->first - 1] = x | (collection->last_count != count ? MARK : 0);
        collection->first -= is_sample;
        collection->last_count ^= (collection->last_count ^ count) & -is_sample;
    }
}

ALWAYS_INLINE void code_entries(const struct level *level, position *order,
                                const struct block *block)
{
    for (uint32_t j = 0; j < BLOCK; j++) {
        const position entry = block->entries[j];
        const position cell = block->cells[j];
        const bool is_coded = (entry >= (MARK | level->coded_from)) & ((cell & STARTS_CHAIN) == 0);
        block->entries[j] = is_coded ? code_of(level->size, cell) | MARK : entry;
    }
    store_block(order, block, block->entries);
}

ALWAYS_INLINE void scan_down(bool vector, uint32_t width, struct scan *state)
{
    const struct scan scan = *state;
    const struct level level = *scan.level;
    position entries[BLOCK + 1];
    position cells[BLOCK];
    struct block block = {.first = (level.size + BLOCK - 1) / BLOCK * BLOCK,
                          .entries = entries,
                          .cells = cells,
                          .scout = &(struct scout){0}};
    struct collection collection = {level.size, 0};
    for (position count = 0; block.first > 0; count += count_ones(block.marks)) {
        block.first -= BLOCK;
        load_block(vector, width, scan, &level, TYPE_S, &block);
        place_children(width, scan, &level, TYPE_S, &block, count);
        if (scan.collects)
            collect_samples(vector, width, scan, &level, &block, count, &collection);
        else if (level.codes)
            code_entries(&level, scan.order, &block);
        state->visits += block.size;
    }
}

ALWAYS_INLINE void push_each(uint32_t width, const struct scan *scan, size_t word, uint64_t bits,
                             position count)
{
    for (; bits != 0; bits &= bits - 1) {
        const position x = (position)(64 * word) + lowest_one(bits);
        push(scan->order, &scan->buckets[cell_in(width, scan->level->cells, x) >> SYMBOL_SHIFT], x,
             count, 1);
    }
}

/* Each sample moves down to the start of its symbol's S strings, and no lower one is in its way. */
ALWAYS_INLINE void seed_sorted(uint32_t width, const struct scan *scan, position empty)
{
    const struct level level = *scan->level;
    position *const sorted = scan->sorted;
    /* Few symbols are better counted along the level than looked up at random. */
    position left[256 >> SYMBOL_SHIFT] = {0};
    for (size_t w = 0; width == 1 && w <= level.size / 64; w++)
        for (uint64_t bits = level.samples[w].bits; bits != 0; bits &= bits - 1)
            left[cell_in(width, level.cells, 64 * w + lowest_one(bits)) >> SYMBOL_SHIFT]++;
    position symbol = 0;
    position count = 1;
    for (position k = 0; k < level.sample_count; k++) {
        const position entry = sorted[k];
        sorted[k] = empty;
        if (width > 1 && level.sample_count - k > LOOKAHEAD)
            prefetch_cell(width, level.cells, sorted[k + LOOKAHEAD]);
        if (width > 1)
            symbol = cell_in(width, level.cells, entry & ~MARK) >> SYMBOL_SHIFT;
        while (width == 1 && left[symbol] == 0)
            symbol++;
        left[width == 1 ? symbol : 0]--;
        push(scan->order, &scan->buckets[symbol], entry & ~MARK, count, 1);
        count += (entry & MARK) != 0;
    }
}

ALWAYS_INLINE void induce_cells(uint32_t width, bool vector, struct scan *scan)
{
    const struct level *const level = scan->level;
    const size_t words = level->size / 64 + 1;
    const position empty = level->size | MARK;
    open_buckets(scan, TYPE_S, 0);
    if (!scan->collects)
        seed_sorted(width, scan, empty);
    for (size_t w = 0; scan->collects && w < words; w++)
        push_each(width, scan, w, level->samples[w].bits, 1);
    open_buckets(scan, TYPE_FLAT, 0);
    for (size_t w = 0; w < words; w++)
        push_each(width, scan, w, level->flats[w], 1);
    open_buckets(scan, TYPE_L, 0);
    scan_up(vector, width, scan);
    open_buckets(scan, TYPES, 1);
    scan_down(vector, width, scan);
}

ALWAYS_INLINE void induce(bool vector, struct scan *scan)
{
    FOR_WIDTH(scan->level->width, induce_cells, vector, scan);
}
DEFINE_TWINS(induce, struct scan)

static void empty_places(void *job, struct piece piece)
{
    const struct scan *const scan = job;
    const position empty = scan->level->size | MARK;
    for (position *at = scan->order + piece.begin; at < scan->order + piece.end; at++)
        *at = empty;
}

static bool run_scans(const struct sort_task *task, struct scan scan)
{
    if (!ALLOCATE(task->ctx, scan.buckets, scan.level->symbols))
        return false;
    /* Most of this is the first touch of its pages. */
    const size_t unused = scan.collects ? scan.level->size : (size_t)(scan.sorted - scan.order);
    team_for(task->ctx, unused, 16 * (size_t)GRAIN, empty_places, &scan);
    CHOOSE_TWIN(task->ctx, induce)(&scan);
    task->counters->edge_visits += scan.visits;
    release(task->ctx, scan.buckets);
    return true;
}

bool induce_words(const struct sort_task *task, const struct level *level, position *order)
{
    return run_scans(task, (struct scan){.level = level, .order = order, .collects = true});
}

bool induce_strings(const struct sort_task *task, const struct level *level, position *order,
                    position *sorted)
{
    return run_scans(task, (struct scan){.level = level, .order = order, .sorted = sorted});
}
