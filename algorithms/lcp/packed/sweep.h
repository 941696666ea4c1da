/* Algorithm 1 a level at a time: what the layouts of `stab-packed` share.
 *
 * A bridge is gone exactly when its target has a value, so nothing is deleted: a "seen" bit per
 * position stands for that. A level is a sorted list of candidates. Those already seen are dropped;
 * the rest get the level's value and stab. The targets of one label come out sorted, so they go to
 * a bucket per label, and the buckets end to end are the next level. Threads take a share of a
 * level each, cut so that no two write one word, and so do just what one thread would. */
#ifndef GLCP_LCP_PACKED_SWEEP_H
#define GLCP_LCP_PACKED_SWEEP_H

#include "algorithm.h"
#include "position.h"

#include <pthread.h>

#define sweep_start OF_WIDTH(sweep_start)
#define sweep_free_buckets OF_WIDTH(sweep_free_buckets)
#define sweep_free OF_WIDTH(sweep_free)
#define bucket_reserve OF_WIDTH(bucket_reserve)
#define bucket_free OF_WIDTH(bucket_free)
#define share_reserve OF_WIDTH(share_reserve)
#define sweep_cut OF_WIDTH(sweep_cut)
#define sweep_cut_level OF_WIDTH(sweep_cut_level)
#define sweep_run_shares OF_WIDTH(sweep_run_shares)
#define sweep_level OF_WIDTH(sweep_level)
#define sweep_note_values OF_WIDTH(sweep_note_values)
#define sweep_small_levels OF_WIDTH(sweep_small_levels)

enum { MAX_BUCKETS = 256 };

/* A smaller share takes less time than handing it to a thread does. */
enum { SMALLEST_SHARE = 256 };

/* A growing list of positions. All zero is empty. */
struct bucket {
    position *next;
    position *end;
    position *items;
};

struct share {
    _Alignas(CACHE_LINE) struct sweep *sweep;
    size_t begin, end; /* in the level */
    size_t settled; /* how many got a value; unless that went to the array, they lie at `begin` */
    uint64_t forward_steps;
    bool failed;
    uint64_t filled[MAX_BUCKETS / 64]; /* the buckets that may hold something */
    struct bucket buckets[MAX_BUCKETS];
    position last_pushed[MAX_BUCKETS]; /* for a layout that would push one target many times */
};

struct sweep {
    const struct lcp_task *task;
    void *layout;
    uint32_t value;
    size_t last_size;       /* of the level before */
    bool has_peaked;        /* dense levels have come and gone */
    struct lcp_array array; /* the sink's, wide enough for `value`; all zero if it has none */
    struct bucket level;
    uint64_t *candidates, *targets; /* this level and the next, while they are bit vectors */
    struct share *shares;
    uint32_t share_count;    /* of this level */
    double alone_until;      /* threads have kept each other waiting: one does all until then */
    struct backlog *backlog; /* if not NULL, takes the values in the array's place */
    pthread_mutex_t memory_lock;
};

typedef void share_function(struct share *share);

/* Starts with level 0: the positions below `sources`, and the `count` borders between labels. */
bool sweep_start(const struct lcp_task *task, void *layout, position sources,
                 const position *borders, uint32_t count, struct sweep *sweep);
void sweep_free_buckets(struct sweep *sweep);
void sweep_free(struct sweep *sweep);

static inline size_t bucket_size(const struct bucket *bucket)
{
    return bucket->items == NULL ? 0 : (size_t)(bucket->next - bucket->items);
}

/* Room for `more` items. */
bool bucket_reserve(struct context *ctx, struct bucket *bucket, size_t more);
void bucket_free(struct context *ctx, struct bucket *bucket);

/* Likewise, from any thread. */
bool share_reserve(struct share *share, struct bucket *bucket, size_t more);

/* Adds `position` if `wanted`, without a branch on that. */
ALWAYS_INLINE void share_push(struct share *share, uint32_t bucket_index, position at, bool wanted)
{
    struct bucket *const bucket = &share->buckets[bucket_index];
    if (__builtin_expect(bucket->next == bucket->end, 0) && !share_reserve(share, bucket, 1))
        return;
    *bucket->next = at;
    bucket->next += wanted;
}

/* Widens the array for the level's value. */
static inline bool sweep_begin_level(struct sweep *sweep)
{
    struct lcp_array *const array = sweep->task->sink->array;
    if (array != NULL) {
        lcp_array_admit(array, sweep->value);
        sweep->array = sweep->backlog == NULL ? *array : (struct lcp_array){0};
    }
    return sweep->value < LCP_TOO_LONG || refuse_long_value(sweep->task->ctx);
}

/* Cuts `size` items into even shares, if there are enough to be worth a thread each. */
void sweep_cut(struct sweep *sweep, size_t size);

/* Cuts the level so, but never between candidates that `inseparable` holds together. */
void sweep_cut_level(struct sweep *sweep,
                     bool (*inseparable)(const void *layout, position left, position right));

/* Runs `work` on each share, adds up their counts and gives how many positions got a value. */
bool sweep_run_shares(struct sweep *sweep, share_function *work, size_t *settled);

/* A whole level of a list: stabs, hands on the values, and gathers the buckets into the next. */
bool sweep_level(struct sweep *sweep, share_function *work);

/* Levels that are too small to share still have work for a second thread: it writes their values
 * into the array, which is a cache miss each. This runs `level` for as long as they stay above
 * `fewest` positions, and at least once. */
static inline bool is_small_level(const struct sweep *sweep, size_t fewest)
{
    const size_t size = bucket_size(&sweep->level);
    return size > fewest && size < 2 * (size_t)SMALLEST_SHARE;
}
bool sweep_small_levels(struct sweep *sweep, size_t fewest, bool (*level)(struct sweep *sweep));
void sweep_note_values(const struct sweep *sweep);

/* The positions of a word, seen from the one at `bit`: those back to the nearest seen one, which
 * is included, and those up to the next. A side with no seen position is open. */
struct gaps {
    uint64_t left, right;
    bool left_open, right_open;
};

ALWAYS_INLINE struct gaps gaps_around(uint64_t seen, uint64_t bit)
{
    const uint64_t before = seen & (bit - 1);
    const uint64_t after = seen & -bit;
    return (struct gaps){.left = bit - ((uint64_t)1 << highest_one(before | 1)),
                         .right = (after & -after) - bit,
                         .left_open = before == 0,
                         .right_open = after == 0};
}

#endif
