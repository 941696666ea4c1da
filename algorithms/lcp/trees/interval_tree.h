/* A centred interval tree over the positions 1 to `size` (Appendix B).
 *
 * The tree has a node for each position, its centre, and is complete, so it needs no child
 * pointers: the more zeros a centre ends in, the nearer it is to the root. An interval is kept at
 * the highest centre that it contains, in two doubly linked lists: by first position, ascending,
 * and by last position, descending. Intervals are numbered from 1; 0 is the null pointer.
 *
 * Stabbing and unlinking are written once, over the four accessors of a `struct tree_storage`,
 * which are inlined: the plain tree keeps words, the blocked trees packed bits. */
#ifndef GLCP_LCP_TREES_INTERVAL_TREE_H
#define GLCP_LCP_TREES_INTERVAL_TREE_H

#include "base/context.h"
#include "counters.h"
#include "succinct/bits.h"

enum interval_list { BY_FIRST, BY_LAST };

/* NEXT + list and PREVIOUS + list are the links in that list. */
enum interval_field { NEXT = 0, PREVIOUS = 2, FIRST = 4, LAST, LABEL, INTERVAL_FIELDS };

/* In plain words. All zero is empty. */
struct interval_tree {
    uint32_t size;
    uint32_t count;
    uint32_t (*intervals)[INTERVAL_FIELDS];
    uint32_t (*heads)[2]; /* of each centre's lists */
};

/* Links intervals whose ends and labels are set, and that come in ascending order of LAST. */
bool interval_tree_link(struct context *ctx, struct interval_tree *tree);
void interval_tree_free(struct context *ctx, struct interval_tree *tree);

struct tree_storage {
    uint32_t (*field)(const void *tree, uint32_t interval, uint32_t field);
    void (*set_link)(const void *tree, uint32_t interval, uint32_t field, uint32_t link);
    uint32_t (*head)(const void *tree, uint32_t centre, uint32_t list);
    void (*set_head)(const void *tree, uint32_t centre, uint32_t list, uint32_t interval);
};

ALWAYS_INLINE uint32_t centre_of(uint32_t first, uint32_t last)
{
    return last & ~(uint32_t)bits_below(highest_one((first - 1) ^ last));
}

/* Deletes an interval in O(1). Its own fields stay as they are. */
ALWAYS_INLINE void interval_unlink(struct tree_storage storage, const void *tree, uint32_t interval,
                                   uint32_t centre)
{
    for (uint32_t list = BY_FIRST; list <= BY_LAST; list++) {
        const uint32_t next = storage.field(tree, interval, NEXT + list);
        const uint32_t previous = storage.field(tree, interval, PREVIOUS + list);
        if (previous == 0)
            storage.set_head(tree, centre, list, next);
        else
            storage.set_link(tree, previous, NEXT + list, next);
        if (next != 0)
            storage.set_link(tree, next, PREVIOUS + list, previous);
    }
}

/* Unlinks the intervals that contain position i, writes their numbers, and gives how many. */
ALWAYS_INLINE uint32_t interval_tree_stab(struct tree_storage storage, const void *tree,
                                          uint32_t size, uint32_t i, uint32_t *stabbed,
                                          struct counters *counters)
{
    uint32_t count = 0;
    uint32_t visits = 0;
    for (uint32_t step = 1U << highest_one(size), centre = 0; centre != i; step /= 2) {
        centre = (i & ~(step - 1)) | step;
        if (centre > size)
            continue;
        visits++;
        const uint32_t list = i < centre ? BY_FIRST : BY_LAST;
        for (uint32_t interval; (interval = storage.head(tree, centre, list)) != 0;) {
            const uint32_t end = storage.field(tree, interval, FIRST + list);
            if (list == BY_FIRST ? end > i : end < i)
                break;
            interval_unlink(storage, tree, interval, centre);
            stabbed[count++] = interval;
        }
    }
    counters->tree_visits += visits;
    counters->pieces_deleted += count;
    return count;
}

#endif
