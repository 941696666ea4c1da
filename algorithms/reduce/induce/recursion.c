#include "reduce/induce/recursion.h"

#include "reduce/induce/hashed_words.h"

enum { LOOKAHEAD = 32 };

/* A word ends at a sample, given by its rank among them, or at a flat string. */
#define AT_FLAT NO_POSITION

struct naming {
    const struct level *level;
    struct level *reduced;
    const position *sorted;
};

/* A word that only one sample has settles that sample's place, which is then flat. */
ALWAYS_INLINE void name_sorted(bool vector, struct naming *naming)
{
    (void)vector;
    const struct ranked_word *const samples = naming->level->samples;
    const position *const sorted = naming->sorted;
    position *const cells = naming->reduced->cells;
    position name = 0;
    bool is_first = true;
    for (position k = 0, count = naming->reduced->size; k < count; k++) {
        if (count - k > 2 * LOOKAHEAD) {
            __builtin_prefetch(&samples[(sorted[k + 2 * LOOKAHEAD] & ~LAST_OF_TIE) / 64]);
            __builtin_prefetch(&cells[rank_at(samples, sorted[k + LOOKAHEAD] & ~LAST_OF_TIE)], 1);
        }
        const bool is_last = (sorted[k] & LAST_OF_TIE) != 0;
        cells[rank_at(samples, sorted[k] & ~LAST_OF_TIE)] =
            name << SYMBOL_SHIFT | (position)(is_first & is_last) * TYPE_FLAT;
        name += is_last;
        is_first = is_last;
    }
    naming->reduced->symbols = name;
}
DEFINE_TWINS(name_sorted, struct naming)

static bool name_words(const struct sort_task *task, const struct level *level, position *order,
                       struct level *reduced)
{
    if (level->width == 1 && name_by_hashing(task, level, reduced))
        return true;
    if (task->ctx->status != GLCP_OK || !induce_words(task, level, order))
        return false;
    CHOOSE_TWIN(task->ctx, name_sorted)
    (&(struct naming){level, reduced, order + level->size - reduced->size});
    return reduced->symbols <= MAX_SYMBOLS;
}

/* What a chain tells of where words end. INHERITED is where one that enters the chain ends. */
struct passage {
    position first; /* its first sample, if that one's word runs out of the chain */
    position end;   /* of a word that comes through its last position */
};

/* Also makes the samples flat whose words end at a flat string of this chain. */
static struct passage pass_through(const struct level *level, position chain, position *cells)
{
    const position begin = level->start[chain];
    const position last = level->start[chain + 1] - 1;
    struct passage passage = {NO_POSITION, INHERITED};
    for (size_t w = begin / 64; w <= last / 64; w++) {
        uint64_t inside = w == begin / 64 ? ~bits_below(begin % 64) : UINT64_MAX;
        inside &= w == last / 64 ? UINT64_MAX >> (63 - last % 64) : UINT64_MAX;
        const uint64_t samples = level->samples[w].bits & inside;
        const uint64_t flats = level->flats[w] & inside;
        const uint64_t gaps = ~(samples | flats);
        /* An addition carries each flat's bit to the next sample or flat. */
        uint64_t rooted = (gaps + (flats << 1 | (passage.end == AT_FLAT))) & samples;
        for (; rooted != 0; rooted &= rooted - 1)
            cells[rank_at(level->samples, 64 * w + lowest_one(rooted))] |= TYPE_FLAT;
        if (passage.end == INHERITED && (~gaps & (gaps + 1) & samples) != 0)
            passage.first = (position)rank_at(level->samples, 64 * w + lowest_one(samples));
        /* Only a word that comes from an L child ends at the last position's sample. */
        const uint64_t ends = flats | (samples & ~((uint64_t)(w == last / 64) << last % 64));
        if (ends != 0)
            passage.end = (flats >> highest_one(ends) & 1) != 0
                              ? AT_FLAT
                              : (position)rank_at(level->samples, 64 * w + highest_one(ends));
    }
    return passage;
}

static position end_on_entering(const struct level *level, const struct passage *passages,
                                position chain)
{
    const position parent = level->parent[chain];
    const position type = cell_at(level, level->start[chain]) & TYPE_MASK;
    if (type == TYPE_FLAT)
        return AT_FLAT;
    const position above = level->start[parent + 1] - 1;
    return type == TYPE_L && ranked_bit_at(level->samples, above)
               ? (position)rank_at(level->samples, above)
               : passages[parent].end;
}

struct tracing {
    const struct level *level;
    position *cells;
    struct passage *passages;
    position *ends;
};

static void pass_through_chains(void *job, struct piece piece)
{
    const struct tracing *const tracing = job;
    for (position c = (position)piece.begin; c < piece.end; c++)
        tracing->passages[c] = pass_through(tracing->level, c, tracing->cells);
}

static void enter_chains(void *job, struct piece piece)
{
    const struct tracing *const tracing = job;
    for (position c = (position)piece.begin; c < piece.end; c++)
        tracing->ends[c] = end_on_entering(tracing->level, tracing->passages, c);
}

/* No stretch is walked twice, however many words share it. */
static bool link_samples(struct context *ctx, const struct level *level, struct level *reduced)
{
    struct passage *passages = NULL;
    position *ends = NULL;
    struct link *links = NULL;
    position *const cells = reduced->cells;
    size_t count = 0;
    bool ok = ALLOCATE(ctx, passages, level->chains) && ALLOCATE(ctx, ends, level->chains) &&
              ALLOCATE(ctx, links, level->chains);
    const position chains = ok ? level->chains : 0;
    struct tracing tracing = {level, cells, passages, ends};
    team_for(ctx, chains, GRAIN, pass_through_chains, &tracing);
    team_for(ctx, chains, GRAIN, enter_chains, &tracing);
    if (ok)
        inherit(ends, level->parent, level->chains, AT_FLAT, NULL);
    for (position c = 0; c < chains; c++) {
        const position first = passages[c].first;
        if (first == NO_POSITION)
            continue;
        if (ends[c] == AT_FLAT)
            cells[first] |= TYPE_FLAT;
        else if (ends[c] + 1 != first && (cells[first] & TYPE_FLAT) == 0)
            links[count++] = (struct link){first, ends[c]};
    }
    release(ctx, passages);
    release(ctx, ends);
    ok = ok && level_link(ctx, reduced, links, count);
    release(ctx, links);
    return ok;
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
    for (size_t k = piece.begin; k < piece.end; k++)
        sorted[k] = table[sorted[k] & ~LAST_OF_TIE] | (sorted[k] & LAST_OF_TIE);
}

/* The reduced level has the front of `order` for its cells, and the back for its own order. */
bool sort_level(const struct sort_task *task, struct level *level, position *order)
{
    struct context *const ctx = task->ctx;
    if (!level_classify(ctx, level))
        return false;
    struct level reduced = {.size = level->sample_count, .cells = order, .width = sizeof *order};
    position *const sorted = order + level->size - reduced.size + 2;
    const bool ok = reduced.size == 0 ||
                    (name_words(task, level, order, &reduced) &&
                     link_samples(ctx, level, &reduced) && sort_level(task, &reduced, sorted));
    level_free(ctx, &reduced);
    if (!ok)
        return false;
    struct translation translation = {level->samples, order, sorted};
    team_for(ctx, level->size / 64 + 1, GRAIN / 4, list_samples, &translation);
    team_for(ctx, level->sample_count, 4 * (size_t)GRAIN, translate, &translation);
    return induce_strings(task, level, order, sorted);
}
