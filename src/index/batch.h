/* Queries that are matched together, from their text to their matches as the user means them. */
#ifndef GLCP_INDEX_BATCH_H
#define GLCP_INDEX_BATCH_H

#include "match/matcher.h"

#define MAX_QUERY_LENGTH (LCP_TOO_LONG - 1)

/* A batch is full at this many bytes of queries: enough to keep all lanes busy, and few enough to
 * stay in the cache. */
enum { BATCH_BYTES = 1 << 18 };

/* A matcher that is ready for an index, which must outlive it. All zero is safe to close. */
struct engine {
    const struct match_index *index;
    const struct matcher *matcher;
    void *prepared;
};

bool engine_open(struct context *ctx, const struct match_index *index,
                 const struct matcher *matcher, struct engine *engine);
void engine_close(struct context *ctx, struct engine *engine);

/* The least length of a match, unless the user names one. */
static inline uint32_t default_min_length(const struct match_index *index)
{
    return index->symbols.is_dna ? 19 : 1;
}

/* GLCP_ERROR_ARGUMENT if the input has no names for places. */
bool check_has_places(struct context *ctx, const struct match_index *index);

/* What queries have had so far, as bits. */
enum { SEEN_LABEL = 1, SEEN_OTHER_CASE = 2 };

/* Warns if the queries of this source seem to be spelled otherwise than the labels. */
void doubt_symbols(const struct context *ctx, const struct match_index *index, const char *source,
                   uint32_t seen);

/* All zero is empty. */
struct batch {
    bool takes_lists; /* as translate_list does */
    uint32_t count;
    uint32_t *symbols; /* in the direction in which the graph spells them */
    uint64_t *ends;    /* by query */
    uint32_t seen;     /* in this batch or an earlier one */

    struct match_list found;  /* by query, then by start */
    struct match_stats stats; /* of all batches so far */

    /* Scratch. */
    struct match_query *pieces;
    struct cut *cuts;
    struct match_list raw;
    size_t *next_match;
    struct node_search search;
};

static inline struct match_query query_at(const struct batch *batch, uint32_t number)
{
    const uint64_t start = number == 0 ? 0 : batch->ends[number - 1];
    return (struct match_query){batch->symbols + start, (uint32_t)(batch->ends[number] - start)};
}

/* Set `count` to 0 to start the next batch. */
bool batch_add(struct context *ctx, const struct match_index *index, struct span text,
               struct batch *batch);
bool batch_match(struct context *ctx, const struct engine *engine, struct match_options options,
                 struct batch *batch);
void batch_free(struct context *ctx, struct batch *batch);

/* With these options the matches give the matching statistics. */
#define STATISTICS_OPTIONS ((struct match_options){.min_length = 1})

/* The statistic at a position of a query. Ask for each in turn, with `*next` at the query's first
 * match to begin with; after the last position it is at the next query's. */
static inline uint32_t statistic_at(const struct match_index *index, const struct batch *batch,
                                    uint32_t query, uint32_t position, size_t *next)
{
    if (*next == batch->found.count)
        return 0;
    const struct match *const match = &batch->found.items[*next];
    if (match->query != query || match->start > position)
        return 0;
    *next += position + 1 == match->end;
    return min_u32(position + 1 - match->start,
                   index->kmer_size > 0 ? index->kmer_size : UINT32_MAX);
}

#endif
