#include "reduce/induce/scan.h"

#include <stdatomic.h>

enum { LOOKAHEAD = 32, SEED_BLOCK = 32, BATCHES_PER_MEMBER = 2 };

/* On a smaller level, too many entries within the reach of the gatherers are holes. */
enum { CHUNKS_PER_MEMBER = 32 };

struct bucket {
    position next, last_count;
};

struct inducing {
    struct scan scan;
    struct context *ctx;
    struct bucket *buckets; /* by symbol */
    struct batch *batches;  /* a ring */
    struct item *items;
    uint32_t members, ring;
    size_t chunks;
    uint64_t visits;

    /* Turns: a chunk each, in the scan's direction. They change often, so no other field shares
     * their cache line. */
    char before[CACHE_LINE];
    _Atomic size_t claimed;
    _Atomic size_t open_to_helpers; /* the turns before this one */
    char after[CACHE_LINE];
};

struct placing {
    const struct inducing *inducing;
    const struct batch *batch;
    position count; /* the marks of all earlier batches, and of this one's holes so far */
};

static void open_buckets(const struct inducing *inducing, uint32_t bound, position offset)
{
    const struct level *const level = inducing->scan.level;
    for (size_t c = 0; c < level->symbols; c++)
        inducing->buckets[c] = (struct bucket){level->bounds[TYPES * c + bound] - offset, 0};
    inducing->buckets[level->symbols + A_SAMPLE] = (struct bucket){level->size - 1, 0};
}

ALWAYS_INLINE void push(position *order, struct bucket *bucket, position x, position count,
                        position type)
{
    const struct bucket old = *bucket;
    *bucket = (struct bucket){type == TYPE_L ? old.next + 1 : old.next - 1, count};
    store_entry(&order[old.next], x | (old.last_count != count ? MARK : 0));
}

/* A hole or a list. Gives the hole's mark. */
ALWAYS_INLINE position place_slowly(position type, const struct inducing *inducing,
                                    struct item item, position count)
{
    const struct level *const level = inducing->scan.level;
    position *const order = inducing->scan.order;
    struct bucket *const buckets = inducing->buckets;
    position mark = 0;
    position list = item.at;
    if (item.symbol == level->symbols + A_HOLE) {
        const position x = order[item.at] & ~MARK;
        const position cell = cell_at(level, (size_t)x + 1);
        count += mark = order[item.at] / MARK;
        if (type == TYPE_S && inducing->scan.collects && ranked_bit_at(level->samples, x))
            push(order, &buckets[level->symbols + A_SAMPLE], x, count, type);
        if ((cell & (STARTS_PATH | TYPE_MASK)) == type)
            push(order, &buckets[cell >> SYMBOL_SHIFT], x + 1, count, type);
        if ((cell & AFTER_FORK) == 0)
            return mark;
        list = (position)rank_at(level->forks, x);
    }
    do {
        const struct child child = level->children[list];
        if ((child.cell & TYPE_MASK) == type)
            push(order, &buckets[child.cell >> SYMBOL_SHIFT], child.at, count, type);
        list = child.next;
    } while (list != 0);
    return mark;
}

/* The items past a batch's end are old ones, and as good for a prefetch. */
ALWAYS_INLINE void place_items(position type, bool is_scattered, struct placing *placing)
{
    const struct inducing *const inducing = placing->inducing;
    position *const order = inducing->scan.order;
    struct bucket *const buckets = inducing->buckets;
    const position rare = inducing->scan.level->symbols + A_LIST;
    const struct item *item = placing->batch->items;
    position count = placing->count;
    for (const struct item *const end = item + placing->batch->size; item < end; item++) {
        __builtin_prefetch(item + 4 * (size_t)LOOKAHEAD);
        if (is_scattered) {
            __builtin_prefetch(&buckets[item[2 * (size_t)LOOKAHEAD].symbol], 1);
            __builtin_prefetch(order + (position)(buckets[item[LOOKAHEAD].symbol].next + 1) - 1, 1);
        }
        if (__builtin_expect(item->symbol < rare, 1))
            push(order, &buckets[item->symbol], item->at, count + item->count, type);
        else
            count += place_slowly(type, inducing, *item, count + item->count);
    }
    placing->count = count + placing->batch->marks;
}

ALWAYS_INLINE void place(bool vector, struct placing *placing)
{
    (void)vector;
    const struct scan *const scan = &placing->inducing->scan;
    if (scan->type == TYPE_L && scan->level->width == 1)
        place_items(TYPE_L, false, placing);
    else if (scan->type == TYPE_L)
        place_items(TYPE_L, true, placing);
    else if (scan->level->width == 1)
        place_items(TYPE_S, false, placing);
    else
        place_items(TYPE_S, true, placing);
}
DEFINE_TWINS(place, struct placing)

/* False if no turn before `limit` is left. */
static bool gather_next(struct inducing *inducing, size_t limit)
{
    size_t turn = inducing->claimed;
    if (turn >= min_u64(limit, inducing->chunks))
        return false;
    if (atomic_compare_exchange_strong(&inducing->claimed, &turn, turn + 1)) {
        struct batch *const batch = &inducing->batches[turn % inducing->ring];
        gather_chunk(&inducing->scan,
                     inducing->scan.type == TYPE_L ? turn : inducing->chunks - 1 - turn, batch);
        atomic_store_explicit(&batch->turn, turn + 1, memory_order_release);
    }
    return true;
}

/* With the cores busy, a helper may hold a chunk for a whole time slice. After such a wait the
 * helpers get none for a few times as long. */
static void place_all(struct inducing *inducing)
{
    struct placing placing = {.inducing = inducing};
    double alone_until = 0;
    uint64_t visits = 0;
    for (size_t turn = 0; turn < inducing->chunks && is_wanted(inducing->ctx); turn++) {
        if (alone_until == 0 || clock_seconds() > alone_until) {
            alone_until = 0;
            atomic_store_explicit(&inducing->open_to_helpers, turn + inducing->ring,
                                  memory_order_release);
        }
        placing.batch = &inducing->batches[turn % inducing->ring];
        while (placing.batch->turn != turn + 1 &&
               gather_next(inducing, turn + (alone_until == 0 ? inducing->ring : 1)))
            continue;
        if (placing.batch->turn != turn + 1) {
            const double start = clock_seconds();
            for (uint32_t turns = 0; placing.batch->turn != turn + 1;)
                team_pause(&turns);
            const double wait = clock_seconds() - start;
            alone_until = wait > 500e-6 ? start + 5 * wait : alone_until;
        }
        CHOOSE_TWIN(&inducing->scan, place)(&placing);
        visits += placing.batch->entries;
    }
    inducing->claimed = inducing->chunks;
    inducing->visits += visits;
}

static void take_part(void *job, struct piece piece)
{
    struct inducing *const inducing = job;
    if (piece.begin == 0)
        place_all(inducing);
    for (uint32_t turns = 0; inducing->claimed < inducing->chunks;) {
        if (gather_next(inducing, inducing->open_to_helpers))
            turns = 0;
        else
            team_pause(&turns);
    }
}

static bool run_scan(struct context *ctx, struct inducing *inducing, position type)
{
    open_buckets(inducing, type == TYPE_L ? TYPE_L : TYPES, type == TYPE_S);
    inducing->scan.type = type;
    inducing->claimed = inducing->open_to_helpers = 0;
    for (uint32_t k = 0; k < inducing->ring; k++)
        inducing->batches[k].turn = 0;
    team_for(ctx, inducing->members, 1, take_part, inducing);
    return may_go_on(ctx);
}

/* Puts the samples or else the flat strings at the start of their places, a symbol's as one tie. */
static void seed_unsorted(const struct inducing *inducing, position type)
{
    const struct level *const level = inducing->scan.level;
    struct batch *const batch = inducing->batches;
    open_buckets(inducing, (uint32_t)type, 0);
    for (size_t w = 0; w <= level->size / 64;) {
        struct item *item = batch->items;
        for (; w <= level->size / 64 && item - batch->items < CHUNK; w++)
            for (uint64_t bits = type == TYPE_S ? level->samples[w].bits : level->flats[w];
                 bits != 0; bits &= bits - 1) {
                const position x = (position)(64 * w) + lowest_one(bits);
                *item++ = (struct item){x, cell_at(level, x) >> SYMBOL_SHIFT, 1};
            }
        batch->size = (uint32_t)(item - batch->items);
        CHOOSE_TWIN(&inducing->scan, place)(&(struct placing){inducing, batch, 0});
    }
}

ALWAYS_INLINE void count_samples(uint32_t width, const struct level *level, struct bucket *buckets)
{
    for (size_t w = 0; w <= level->size / 64; w++)
        for (uint64_t bits = level->samples[w].bits; bits != 0; bits &= bits - 1)
            buckets[cell_in(width, level->cells, 64 * w + lowest_one(bits)) >> SYMBOL_SHIFT].next++;
}

/* Gives the mark for the next. The entries may overlap their places, which are not higher. */
ALWAYS_INLINE position move_samples(position *places, position *entries, size_t count,
                                    position mark, position empty)
{
    position held[SEED_BLOCK + 1];
    held[0] = mark;
    for (size_t k = 0; k < count; k++) {
        held[k + 1] = entries[k];
        entries[k] = empty;
    }
    for (size_t k = 0; k < count; k++)
        places[k] = (held[k + 1] & ~MARK) | (held[k] & MARK);
    return held[count];
}

/* Of the sorted samples, those with this symbol or a lower one. */
static position samples_up_to(const struct level *level, const position *sorted, position symbol)
{
    position low = 0;
    for (position high = level->sample_count; low < high;) {
        const position middle = low + (high - low) / 2;
        if (cell_at(level, sorted[middle] & ~MARK) >> SYMBOL_SHIFT <= symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Each sample moves down to the start of its symbol's S strings, and no lower one is in its way. */
static void seed_sorted(const struct inducing *inducing, position *sorted)
{
    const struct level *const level = inducing->scan.level;
    const position empty = empty_entry(level);
    if (level->width > 1)
        FOR_WIDTH(level->width, count_samples, level, inducing->buckets);
    for (position c = 0, before = 0; level->width == 1 && c < level->symbols; c++)
        before += inducing->buckets[c].next = samples_up_to(level, sorted, c) - before;
    position mark = MARK;
    for (size_t c = 0; c < level->symbols; c++) {
        position *place = inducing->scan.order + level->bounds[TYPES * c + TYPE_S];
        size_t left = inducing->buckets[c].next;
        for (; left >= SEED_BLOCK; left -= SEED_BLOCK, place += SEED_BLOCK, sorted += SEED_BLOCK)
            mark = move_samples(place, sorted, SEED_BLOCK, mark, empty);
        for (; left > 0; left--)
            mark = move_samples(place++, sorted++, 1, mark, empty);
    }
}

/* Each bound of the S strings flips all bits from its own on. */
static void find_s_places(const struct level *level, uint64_t *is_s)
{
    for (size_t c = 0; c < level->symbols; c++)
        for (size_t k = TYPES * c + TYPE_S; k <= TYPES * (c + 1); k++)
            is_s[level->bounds[k] / 64] ^= UINT64_MAX << level->bounds[k] % 64;
    is_s[level->size / 64] ^= UINT64_MAX << level->size % 64;
    for (size_t w = 1; w < words_for(level->size); w++)
        is_s[w] ^= -(is_s[w - 1] >> 63);
}

static void empty_places(void *job, struct piece piece)
{
    const struct scan *const scan = job;
    const position empty = empty_entry(scan->level);
    for (position *at = scan->order + piece.begin; at < scan->order + piece.end; at++)
        *at = empty;
}

static bool induce(struct context *ctx, struct inducing *inducing, position *sorted)
{
    struct scan *const scan = &inducing->scan;
    const struct level *const level = scan->level;
    team_for(ctx, sorted != NULL ? (size_t)(sorted - scan->order) : level->size, 16 * (size_t)GRAIN,
             empty_places, scan);
    find_s_places(level, scan->is_s);
    if (sorted != NULL)
        seed_sorted(inducing, sorted);
    else
        seed_unsorted(inducing, TYPE_S);
    seed_unsorted(inducing, TYPE_FLAT);
    if (!run_scan(ctx, inducing, TYPE_L))
        return false;
    for (size_t chunk = 0; chunk <= inducing->chunks; chunk++)
        scan->starts_a_tie[chunk] = chunk == inducing->chunks || scan->order[chunk * CHUNK] >= MARK;
    return run_scan(ctx, inducing, TYPE_S);
}

bool induce_strings(const struct sort_task *task, const struct level *level, position *order,
                    position *sorted)
{
    struct context *const ctx = task->ctx;
    struct inducing all = {
        .scan = {.level = level, .collects = sorted == NULL, .vector = ctx->vector},
        .ctx = ctx,
        .chunks = ((size_t)level->size + CHUNK - 1) / CHUNK};
    all.scan.order = order;
    all.members = (uint32_t)max_u64(min_u64(team_limit(ctx), all.chunks / CHUNKS_PER_MEMBER), 1);
    all.ring = all.members == 1 ? 1 : BATCHES_PER_MEMBER * all.members;
    const size_t room = ITEMS_PER_ENTRY * min_u64(level->size, CHUNK) + 4 * (size_t)LOOKAHEAD;
    bool ok = ALLOCATE(ctx, all.buckets, (size_t)level->symbols + EXTRA_SYMBOLS) &&
              ALLOCATE(ctx, all.batches, all.ring) && ALLOCATE(ctx, all.items, all.ring * room) &&
              ALLOCATE(ctx, all.scan.is_s, words_for(level->size)) &&
              ALLOCATE(ctx, all.scan.starts_a_tie, all.chunks + 1);
    for (uint32_t k = 0; ok && k < all.ring; k++)
        all.batches[k].items = all.items + k * room;
    ok = ok && induce(ctx, &all, sorted);
    task->counters->edge_visits += all.visits;
    release(ctx, all.buckets);
    release(ctx, all.batches);
    release(ctx, all.items);
    release(ctx, all.scan.is_s);
    release(ctx, all.scan.starts_a_tie);
    return ok;
}

bool induce_words(const struct sort_task *task, const struct level *level, position *order)
{
    return induce_strings(task, level, order, NULL);
}
