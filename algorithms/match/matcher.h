/* Matching as a plug-in: the maximal matches of queries against the paths of a graph.
 *
 * A matcher sees the graph as glcp holds it. The caller turns queries round for strings, joins an
 * SBWT's k-mers, and makes matching statistics of the matches. */
#ifndef GLCP_ALGORITHMS_MATCH_MATCHER_H
#define GLCP_ALGORITHMS_MATCH_MATCHER_H

#include "index/index.h"

/* A symbol is a label, or the size of the alphabet for one that is no label. The one after the last
 * may be read. */
struct match_query {
    const uint32_t *symbols;
    uint32_t length;
};

struct match {
    uint32_t query, start, end;
    uint32_t count;
    uint32_t first_place, places; /* in the list's `places`, ascending */
};

/* All zero is empty. */
struct match_list {
    struct match *items;
    size_t count;
    uint32_t *places;
    size_t place_count;
};

struct match_options {
    uint32_t min_length;  /* 1 or more */
    uint32_t most_places; /* the nodes with the least numbers are listed */
    bool counts;          /* without it, a match's count may be anything */
};

/* What one call works with. Several may run at once, each with a context of its own. */
struct match_task {
    struct context *ctx;
    const struct match_index *index;
    const void *prepared;
    const struct match_query *queries;
    uint32_t query_count;
    struct match_options options;
    struct match_list *found;
    struct node_search *search; /* for add_places_of */
    struct match_counters *counters;
};

struct matcher {
    const char *name;
    const char *summary;
    /* Adds each query's maximal matches from its start to its end. Queries may take turns. */
    bool (*match)(const struct match_task *task);
    /* Both may be NULL. GLCP_ERROR_INPUT says why the graph is not of the matcher's kind. */
    void *(*prepare)(struct context *ctx, const struct match_index *index);
    void (*free_prepared)(struct context *ctx, void *prepared);
    bool needs_strings; /* G_is and what goes with it, and not the graph alone */
    bool takes_turns;   /* it is faster on many short queries, so long ones are cut for it */
};

/* Whether the match that ends before a symbol is one to add, from the statistics on both sides. */
static inline bool ends_match(const struct match_task *task, uint32_t before, uint32_t after)
{
    return after <= before && before >= task->options.min_length;
}

/* First add a match's places, in any order: all, or at least the `most_places` least. Then add the
 * match, for which the first four fields count. */
bool add_place(const struct match_task *task, uint32_t node);
bool add_places_of(const struct match_task *task, const struct node_list *list,
                   struct range stretch);
bool add_match(const struct match_task *task, struct match match);

/* For a list with more than its numbers can tell. */
bool refuse_places(struct context *ctx);
void match_list_free(struct context *ctx, struct match_list *list);

/* The registry, the default first: NULL past its end. */
const struct matcher *matcher_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct matcher *find_matcher(struct context *ctx, const char *name);

#endif
