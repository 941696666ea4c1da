#include "index/pieces.h"

#include "base/counted_heap.h"

/* The most pieces in one call of the matcher, which bounds the matches that wait to be sorted. */
enum { PIECES_AT_ONCE = 4096 };

/* Where a piece takes over; 0 for a query's first. */
struct cut {
    uint32_t query, position;
};

static uint32_t piece_start(struct cut cut)
{
    return cut.position == 0 ? 0 : cut.position - PIECE_OVERLAP;
}

static bool run_matcher(struct context *ctx, const struct engine *engine,
                        struct match_options options, uint32_t count, struct batch *batch)
{
    const struct match_task task = {ctx,           engine->index,  engine->prepared,
                                    batch->pieces, count,          options,
                                    &batch->raw,   &batch->search, &batch->stats.counters};
    batch->raw.count = batch->raw.place_count = 0;
    begin_counting_heap(ctx);
    const bool ok = may_go_on(ctx) && engine->matcher->match(&task);
    batch->stats.pipeline.uncounted_bytes += end_counting_heap();
    return ok;
}

/* Lists the cuts, and one more after the last. */
static bool find_cuts(struct context *ctx, const struct engine *engine, struct batch *batch,
                      uint32_t *count)
{
    const uint64_t most = batch->count + batch->ends[batch->count - 1] / PIECE_LENGTH;
    if (!RESERVE(ctx, batch->cuts, most + 1) || !RESERVE(ctx, batch->pieces, most))
        return false;
    uint32_t tried = 0;
    for (uint32_t q = 0; engine->matcher->takes_turns && q < batch->count; q++) {
        const struct match_query query = query_at(batch, q);
        for (uint64_t at = PIECE_LENGTH; at + PIECE_LENGTH / 2 < query.length; at += PIECE_LENGTH)
            batch->pieces[tried++] =
                (struct match_query){query.symbols + at - PIECE_OVERLAP, PIECE_OVERLAP};
    }
    if (tried > 0 &&
        !run_matcher(ctx, engine, (struct match_options){PIECE_OVERLAP, .counts = true}, tried,
                     batch))
        return false;
    for (size_t i = 0; tried > 0 && i < batch->raw.count; i++)
        if (batch->raw.items[i].count > 1)
            batch->pieces[batch->raw.items[i].query].length = 0;
    *count = 0;
    for (uint32_t q = 0, next = 0; q < batch->count; q++) {
        const struct match_query query = query_at(batch, q);
        batch->cuts[(*count)++] = (struct cut){q, 0};
        for (; next < tried && batch->pieces[next].symbols < query.symbols + query.length; next++)
            if (batch->pieces[next].length > 0)
                batch->cuts[(*count)++] = (struct cut){
                    q, (uint32_t)(batch->pieces[next].symbols - query.symbols) + PIECE_OVERLAP};
    }
    batch->cuts[*count] = (struct cut){batch->count, 0};
    return true;
}

/* Adds the raw matches to those found, in the order of their pieces. */
static bool sort_matches(struct context *ctx, uint32_t pieces, struct batch *batch)
{
    const struct match_list raw = batch->raw;
    struct match_list *const found = &batch->found;
    if (found->place_count + raw.place_count > UINT32_MAX)
        return refuse_places(ctx);
    if (!RESERVE(ctx, batch->next_match, (size_t)pieces + 1) ||
        !RESERVE(ctx, found->items, found->count + raw.count) ||
        !RESERVE(ctx, found->places, found->place_count + raw.place_count))
        return false;
    size_t *const next = batch->next_match;
    memset(next, 0, ((size_t)pieces + 1) * sizeof *next);
    for (size_t i = 0; i < raw.count; i++)
        next[raw.items[i].query + 1]++;
    next[0] = found->count;
    for (uint32_t piece = 0; piece < pieces; piece++)
        next[piece + 1] += next[piece];
    for (size_t i = 0; i < raw.count; i++) {
        struct match *const match = &found->items[next[raw.items[i].query]++];
        *match = raw.items[i];
        match->first_place += (uint32_t)found->place_count;
    }
    found->count += raw.count;
    for (size_t i = 0; i < raw.place_count; i++)
        found->places[found->place_count++] = raw.places[i];
    return true;
}

/* Moves the matches from `first` on from their pieces to their queries. One that reaches the next
 * cut is left to the next piece, and its start to `*open_start`. */
static void join_pieces(const struct cut *cuts, size_t first, uint32_t *open_start,
                        struct match_list *found)
{
    size_t kept = first;
    for (size_t i = first; i < found->count; i++) {
        struct match match = found->items[i];
        const struct cut *const cut = &cuts[match.query];
        const bool is_continued = cut->position > 0 && match.start == 0;
        match.query = cut->query;
        match.start = is_continued ? *open_start : match.start + piece_start(*cut);
        match.end += piece_start(*cut);
        if (match.end == cut[1].position)
            *open_start = match.start;
        else if (match.end >= cut->position)
            found->items[kept++] = match;
    }
    found->count = kept;
}

bool match_in_pieces(struct context *ctx, const struct engine *engine, struct match_options options,
                     struct batch *batch)
{
    uint32_t count = 0;
    uint32_t open_start = 0;
    batch->found.count = batch->found.place_count = 0;
    if (batch->count > 0 && !find_cuts(ctx, engine, batch, &count))
        return false;
    if (count > batch->count)
        options.min_length = min_u32(options.min_length, PIECE_OVERLAP);
    for (uint32_t done = 0; done < count; done += PIECES_AT_ONCE) {
        const struct cut *const cuts = batch->cuts + done;
        const uint32_t pieces = min_u32(count - done, PIECES_AT_ONCE);
        for (uint32_t i = 0; i < pieces; i++) {
            const struct match_query query = query_at(batch, cuts[i].query);
            const uint32_t end = cuts[i + 1].position > 0 ? cuts[i + 1].position : query.length;
            batch->pieces[i] = (struct match_query){query.symbols + piece_start(cuts[i]),
                                                    end - piece_start(cuts[i])};
        }
        const size_t first = batch->found.count;
        if (!run_matcher(ctx, engine, options, pieces, batch) || !sort_matches(ctx, pieces, batch))
            return false;
        join_pieces(cuts, first, &open_start, &batch->found);
    }
    return true;
}
