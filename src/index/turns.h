/* Queries, matched batch by batch on a team.
 *
 * Each thread fetches a batch, matches it, and hands it on when its turn has come. Batches depend
 * on the queries alone, and so do the results and the counters. */
#ifndef GLCP_INDEX_TURNS_H
#define GLCP_INDEX_TURNS_H

#include "index/batch.h"

/* What it has allocated and not released ends on the caller's account. */
struct worker {
    _Alignas(CACHE_LINE) struct context ctx;
    struct turns *turns;
    uint32_t member;
    uint64_t number; /* of its batch */
    struct batch batch;
};

struct turn_work {
    void *user;
    uint32_t most_members;
    /* Sets the next queries aside for a worker. One runs at a time, and may use the caller's
     * context. False if they are the last. */
    bool (*fetch)(void *user, struct worker *worker);
    /* Matches them, and calls await_turn before it hands anything on. */
    void (*match)(void *user, struct worker *worker);
    /* Releases what a worker holds beside its batch. May be NULL. */
    void (*close)(void *user, struct worker *worker);
};

/* Waits until all earlier batches are done. False if one of them failed. */
bool await_turn(struct worker *worker);

/* Adds to `stats`, and sets `*seen` as a batch has it. The error is that of the first batch that
 * had one, or else that of `fetch`. */
bool take_turns(struct context *ctx, struct turn_work work, struct match_stats *stats,
                uint32_t *seen);

/* Whether await_turn would return at once. */
bool has_turn(const struct worker *worker);

#endif
