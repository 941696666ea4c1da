#include "index/batch.h"

#include "index/pieces.h"

#include <stdio.h>

bool engine_open(struct context *ctx, const struct match_index *index,
                 const struct matcher *matcher, struct engine *engine)
{
    *engine = (struct engine){index, matcher, NULL};
    return matcher->prepare == NULL || (engine->prepared = matcher->prepare(ctx, index)) != NULL;
}

void engine_close(struct context *ctx, struct engine *engine)
{
    if (engine->prepared != NULL && engine->matcher->free_prepared != NULL)
        engine->matcher->free_prepared(ctx, engine->prepared);
    *engine = (struct engine){0};
}

bool check_has_places(struct context *ctx, const struct match_index *index)
{
    return index->has_places ||
           fail(ctx, GLCP_ERROR_ARGUMENT,
                "a BWT, an SBWT or another pseudoforest has no names for places; for those, index "
                "the sequences or the graph that it was made from");
}

/* The first few, as a query would spell them. */
static void list_labels(const struct match_index *index, char *text, size_t room)
{
    enum { SHOWN_LABELS = 8, SHOWN_BYTES = 24 };
    const struct symbols *const symbols = &index->symbols;
    size_t length = 0;
    for (uint32_t c = 0; c < min_u32(symbols->sigma, SHOWN_LABELS); c++) {
        const char *name = label_name(&index->alphabet, c);
        char byte[2] = "";
        for (char code = '~'; symbols->unit == BY_BYTE && code > ' '; code--)
            if (symbols->of_byte[(uint8_t)code] == c)
                byte[0] = code, name = byte;
        length += (size_t)snprintf(text + length, room - length, " %.*s",
                                   (int)min_u64(strcspn(name, "\n"), SHOWN_BYTES), name);
    }
    snprintf(text + length, room - length, "%s", symbols->sigma > SHOWN_LABELS ? " ..." : "");
}

void doubt_symbols(const struct context *ctx, const struct match_index *index, const char *source,
                   uint32_t seen)
{
    if (seen == SEEN_LABEL)
        return;
    char labels[256];
    char text[MESSAGE_SIZE];
    list_labels(index, labels, sizeof labels);
    snprintf(text, sizeof text, "%.400s: %s; %s%s%s", source,
             (seen & SEEN_LABEL) == 0 ? "no symbol is a label, so nothing matches"
                                      : "some bases match nothing",
             index->symbols.unit == BY_WORD ? "symbols are split by blanks, and " : "",
             index->origin.ignores_case ? "the labels are" : "letter case counts in the labels",
             labels);
    give_warning(ctx, text);
}

bool batch_add(struct context *ctx, const struct match_index *index, struct span text,
               struct batch *batch)
{
    const uint64_t start = batch->count == 0 ? 0 : batch->ends[batch->count - 1];
    if (!RESERVE(ctx, batch->symbols, start + text.length + 1) ||
        !RESERVE(ctx, batch->ends, (size_t)batch->count + 1))
        return false;
    uint32_t *const symbols = batch->symbols + start;
    const size_t length =
        (batch->takes_lists ? translate_list : translate_query)(&index->symbols, text, symbols);
    if (length > MAX_QUERY_LENGTH)
        return fail(ctx, GLCP_ERROR_LIMIT, "a query is longer than the limit of %u symbols",
                    MAX_QUERY_LENGTH);
    symbols[length] = index->symbols.sigma;
    for (size_t i = 0; index->origin.is_strings && i < length / 2; i++) {
        const uint32_t symbol = symbols[i];
        symbols[i] = symbols[length - 1 - i];
        symbols[length - 1 - i] = symbol;
    }
    for (size_t i = 0; (batch->seen & SEEN_LABEL) == 0 && i < length; i++)
        batch->seen |= symbols[i] < index->symbols.sigma ? SEEN_LABEL : 0;
    if (index->symbols.is_dna && !index->origin.ignores_case && !batch->takes_lists &&
        has_other_case(&index->symbols, text))
        batch->seen |= SEEN_OTHER_CASE;
    batch->ends[batch->count++] = start + length;
    batch->stats.queries++;
    batch->stats.symbols += length;
    return true;
}

/* An SBWT keeps one edge into each k-mer, so its matches may stop where the de Bruijn graph goes
 * on: wherever the next k symbols are a k-mer too. */
static void join_kmers(uint32_t k, struct match_list *found)
{
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        struct match match = found->items[i];
        const struct match last = kept > 0 ? found->items[kept - 1] : (struct match){0};
        if (match.end - match.start >= k && last.end - last.start >= k &&
            last.query == match.query && last.end - match.start + 1 >= k && match.start <= last.end)
            match.start = found->items[--kept].start;
        found->items[kept++] = match;
    }
    found->count = kept;
}

static void drop_short(uint32_t min_length, struct match_list *found)
{
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        found->items[kept] = found->items[i];
        kept += found->items[i].end - found->items[i].start >= min_length;
    }
    found->count = kept;
}

/* A maximal match of a reversed query against reversed strings is one of the query itself. */
static void turn_round(const struct batch *batch)
{
    struct match *const items = batch->found.items;
    for (size_t first = 0, end = 0; first < batch->found.count; first = end) {
        const uint32_t length = query_at(batch, items[first].query).length;
        for (; end < batch->found.count && items[end].query == items[first].query; end++) {
            const uint32_t start = items[end].start;
            items[end].start = length - items[end].end;
            items[end].end = length - start;
        }
        for (size_t low = first, high = end - 1; low < high; low++, high--) {
            const struct match match = items[low];
            items[low] = items[high];
            items[high] = match;
        }
    }
}

bool batch_match(struct context *ctx, const struct engine *engine, struct match_options options,
                 struct batch *batch)
{
    const struct match_index *const index = engine->index;
    const uint32_t min_length = options.min_length;
    if (index->kmer_size > 0)
        options.min_length = min_u32(min_length, index->kmer_size);
    if (!match_in_pieces(ctx, engine, options, batch))
        return false;
    if (index->kmer_size > 0)
        join_kmers(index->kmer_size, &batch->found);
    drop_short(min_length, &batch->found);
    if (index->origin.is_strings)
        turn_round(batch);
    batch->stats.matches += batch->found.count;
    return true;
}

void batch_free(struct context *ctx, struct batch *batch)
{
    release(ctx, batch->symbols);
    release(ctx, batch->ends);
    match_list_free(ctx, &batch->found);
    release(ctx, batch->pieces);
    release(ctx, batch->cuts);
    match_list_free(ctx, &batch->raw);
    release(ctx, batch->next_match);
    release(ctx, batch->search.heap);
    *batch = (struct batch){0};
}
