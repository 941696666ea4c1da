#include "reduce/induce/recursion.h"

#include "reduce/induce/hashed_words.h"

#include <string.h>

enum { LOOKAHEAD = 64 };

/* A word ends at a sample, given by its rank among them, or at a flat string. */
#define AT_FLAT (NO_POSITION - 1)

/* A part of the samples, sorted by their words. */
struct naming {
    const struct ranked_word *samples;
    const position *sorted;
    position *cells;
    position begin, end, name;
};

static void count_names(void *parts, struct piece piece)
{
    struct naming *const part = (struct naming *)parts + piece.begin;
    position count = 0;
    for (size_t k = part->begin; k < part->end; k++)
        count += part->sorted[k] / LAST_OF_TIE;
    part->name = count;
}

/* A word that only one sample has settles that sample's place, which is then flat. */
ALWAYS_INLINE void name_sorted(bool vector, const struct naming *part)
{
    (void)vector;
    const struct ranked_word *const samples = part->samples;
    const position *const sorted = part->sorted;
    position *const cells = part->cells;
    position name = part->name;
    bool is_first = part->begin == 0 || (sorted[part->begin - 1] & LAST_OF_TIE) != 0;
    for (position k = part->begin, end = part->end; k < end; k++) {
        if (end - k > 2 * LOOKAHEAD) {
            __builtin_prefetch(&samples[(sorted[k + 2 * LOOKAHEAD] & ~LAST_OF_TIE) / 64]);
            __builtin_prefetch(&cells[rank_at(samples, sorted[k + LOOKAHEAD] & ~LAST_OF_TIE)], 1);
        }
        const bool is_last = (sorted[k] & LAST_OF_TIE) != 0;
        cells[rank_at(samples, sorted[k] & ~LAST_OF_TIE)] =
            name << SYMBOL_SHIFT | (position)(is_first & is_last) * TYPE_FLAT;
        name += is_last;
        is_first = is_last;
    }
}
DEFINE_PART_TWINS(name_sorted, struct naming)

static bool name_words(const struct sort_task *task, const struct level *level, position *order,
                       struct level *reduced)
{
    if (level->width == 1 && name_by_hashing(task, level, reduced))
        return true;
    if (task->ctx->status != GLCP_OK || !induce_words(task, level, order))
        return false;
    const uint32_t count = parts_for(reduced->size);
    struct naming parts[MAX_PARTS];
    for (uint32_t p = 0; p < count; p++)
        parts[p] = (struct naming){level->samples,
                                   order + level->size - reduced->size,
                                   reduced->cells,
                                   part_start(reduced->size, p),
                                   part_start(reduced->size, p + 1),
                                   0};
    team_for(task->ctx, count, 1, count_names, parts);
    for (uint32_t p = 0; p < count; p++) {
        reduced->symbols += parts[p].name;
        parts[p].name = reduced->symbols - parts[p].name;
    }
    team_for(task->ctx, count, 1, CHOOSE_TWIN(task->ctx, name_sorted), parts);
    return reduced->symbols <= MAX_SYMBOLS;
}

/* On its way back a word meets nothing of note but the stops: turns, flat strings and the starts of
 * paths. They take the place of the level's turns, with the last one before each word of bits. */
struct tracing {
    const struct level *level;
    struct level *reduced;
    position *ends;      /* by path: where a word ends that leaves it, plus 1; 0 if not known */
    position begin, end; /* of a part of the level */
    position *parents;   /* of the paths that it starts; NULL to count the most that there can be */
    position count;
};

ALWAYS_INLINE position last_stop(const struct level *level, position x)
{
    const struct ranked_word word = level->turns[x / 64];
    const uint64_t stops = word.bits & UINT64_MAX >> (63 - x % 64);
    return stops != 0 ? x / 64 * 64 + highest_one(stops) : (position)word.before;
}

/* A word that crosses many paths leaves a note in each, so no stretch is walked often. */
ALWAYS_INLINE position end_of_word(const struct tracing *tracing, position sample)
{
    const struct level *const level = tracing->level;
    position end = AT_FLAT;
    position crossed = 0;
    for (position x = sample;; crossed++) {
        const position stop = last_stop(level, x);
        const position cell = cell_at(level, stop);
        if ((cell & TYPE_MASK) == TYPE_FLAT)
            break;
        const position path = (cell & STARTS_PATH) != 0 ? path_at(level, stop) : NO_POSITION;
        x = path != NO_POSITION ? level->parent[path] : stop - 1;
        if ((cell & TYPE_MASK) == TYPE_L && (cell_at(level, x) & TYPE_MASK) == TYPE_S) {
            end = (position)rank_at(level->samples, x);
            break;
        }
        const position noted =
            crossed > 1 ? __atomic_load_n(&tracing->ends[path], __ATOMIC_RELAXED) : 0;
        if (noted != 0) {
            end = noted - 1;
            break;
        }
    }
    for (position x = sample, k = 0; crossed > 2 && k < crossed; k++) {
        const position path = path_at(level, x);
        __atomic_store_n(&tracing->ends[path], end + 1, __ATOMIC_RELAXED);
        x = level->parent[path];
    }
    return end;
}

ALWAYS_INLINE void link_sample(struct tracing *tracing, position sample)
{
    struct level *const reduced = tracing->reduced;
    const position rank = (position)rank_at(tracing->level->samples, sample);
    position *const cell = (position *)reduced->cells + rank;
    const position end = (*cell & TYPE_FLAT) != 0 ? AT_FLAT : end_of_word(tracing, sample);
    if (end == AT_FLAT) {
        *cell |= TYPE_FLAT;
    } else if (end + 1 != rank) {
        tracing->parents[tracing->count++] = end;
        set_start(reduced, rank);
    }
}

/* An addition carries each turn to the next stop or sample. A sample that it reaches has a word
 * that ends at the sample before, and needs no link. */
ALWAYS_INLINE void trace_words(bool vector, struct tracing *part)
{
    (void)vector;
    struct tracing tracing = *part;
    const struct level *const level = tracing.level;
    uint64_t carry = 0;
    tracing.count = 0;
    for (size_t w = tracing.begin / 64; 64 * w < tracing.end; w++) {
        const uint64_t samples = level->samples[w].bits;
        const uint64_t stops = level->turns[w].bits;
        const uint64_t turns = stops & ~(level->flats[w] | level->starts[w].bits);
        uint64_t reached;
        carry =
            __builtin_add_overflow(~(samples | stops), turns << 1 | carry, &reached) | turns >> 63;
        uint64_t rest = samples & (~reached | stops);
        tracing.count += tracing.parents == NULL ? count_ones(rest) : 0;
        for (; tracing.parents != NULL && rest != 0; rest &= rest - 1)
            link_sample(&tracing, (position)(64 * w) + lowest_one(rest));
    }
    part->count = tracing.count;
}
DEFINE_PART_TWINS(trace_words, struct tracing)

static void find_stops(const struct level *level)
{
    for (size_t w = 0, last = 0; w <= level->size / 64; w++) {
        const uint64_t stops = level->turns[w].bits | level->flats[w] | level->starts[w].bits;
        level->turns[w] = (struct ranked_word){stops, last};
        last = stops != 0 ? 64 * w + highest_one(stops) : last;
    }
}

static bool link_samples(struct context *ctx, struct level *level, struct level *reduced)
{
    position *ends;
    if (!ALLOCATE(ctx, ends, level->paths))
        return false;
    const uint32_t count = parts_for(level->size);
    struct tracing parts[MAX_PARTS];
    for (uint32_t p = 0; p < count; p++)
        parts[p] = (struct tracing){
            level, reduced, ends, part_start(level->size, p), part_start(level->size, p + 1),
            NULL,  0};
    find_stops(level);
    team_for(ctx, count, 1, CHOOSE_TWIN(ctx, trace_words), parts);
    size_t room = 0;
    for (uint32_t p = 0; p < count; p++)
        room += parts[p].count;
    const bool ok = ALLOCATE(ctx, reduced->parent, room) &&
                    (reduced->starts = ranked_bits_create(ctx, reduced->size)) != NULL;
    if (ok) {
        for (size_t p = 0, before = 0; p < count; before += parts[p++].count)
            parts[p].parents = reduced->parent + before;
        team_for(ctx, count, 1, CHOOSE_TWIN(ctx, trace_words), parts);
        for (uint32_t p = 0; p < count; reduced->paths += parts[p++].count)
            memmove(reduced->parent + reduced->paths, parts[p].parents,
                    parts[p].count * sizeof(position));
        count_ranks(reduced->starts, reduced->size);
    }
    release(ctx, ends);
    RELEASE(ctx, level->turns);
    return ok && RESIZE(ctx, reduced->parent, reduced->paths);
}

/* From ranks among the samples to positions. */
struct translation {
    const struct ranked_word *samples;
    position *table, *sorted;
};

static void list_samples(void *job, struct piece piece)
{
    const struct translation *const translation = job;
    position *next = translation->table + translation->samples[piece.begin].before;
    for (size_t w = piece.begin; w < piece.end; w++)
        for (uint64_t bits = translation->samples[w].bits; bits != 0; bits &= bits - 1)
            *next++ = (position)(64 * w) + lowest_one(bits);
}

static void translate(void *job, struct piece piece)
{
    const position *const table = ((const struct translation *)job)->table;
    position *const sorted = ((const struct translation *)job)->sorted;
    for (size_t k = piece.begin; k < piece.end; k++) {
        if (piece.end - k > 2 * LOOKAHEAD)
            __builtin_prefetch(&table[sorted[k + 2 * LOOKAHEAD] & ~LAST_OF_TIE]);
        sorted[k] = table[sorted[k] & ~LAST_OF_TIE] | (sorted[k] & LAST_OF_TIE);
    }
}

/* The reduced level has the front of `order` for its cells, and the back for its own order. */
bool sort_level(const struct sort_task *task, struct level *level, position *order)
{
    struct context *const ctx = task->ctx;
    if (!level_classify(ctx, level))
        return false;
    struct level reduced = {.size = level->sample_count, .cells = order, .width = sizeof *order};
    position *const sorted = order + level->size - reduced.size + 2;
    bool ok = reduced.size == 0 ||
              (name_words(task, level, order, &reduced) && link_samples(ctx, level, &reduced));
    if (!level->keeps_paths) {
        RELEASE(ctx, level->starts);
        RELEASE(ctx, level->parent);
    }
    ok = ok && (reduced.size == 0 || sort_level(task, &reduced, sorted));
    level_free(ctx, &reduced);
    if (!ok)
        return false;
    struct translation translation = {level->samples, order, sorted};
    team_for(ctx, level->size / 64 + 1, GRAIN / 4, list_samples, &translation);
    team_for(ctx, level->sample_count, 4 * (size_t)GRAIN, translate, &translation);
    return induce_strings(task, level, order, sorted);
}
