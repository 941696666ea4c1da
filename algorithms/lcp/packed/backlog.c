/* The values of small levels, on their way to the array. The sweep fills a batch and hands it to a
 * helper, or writes it itself if the helper still has the last one. */
#include "lcp/packed/sweep.h"

#include "base/threads.h"

#include <string.h>

enum { BATCH = 4096, LOOKAHEAD = 64 };

struct values {
    size_t count;
    position at[BATCH];
    uint32_t value[BATCH];
};

struct backlog {
    struct values batches[2];
    struct sweep *sweep;
    bool (*level)(struct sweep *sweep);
    size_t fewest;
    struct lcp_array array; /* it keeps its width throughout */
    struct values *filling;
    struct values *_Atomic handed;
    _Atomic bool closed;
    bool ok;
};

static void write_values(struct lcp_array array, struct values *batch)
{
    for (size_t i = 0, count = batch->count; i < count; i++) {
        if (count - i > LOOKAHEAD)
            lcp_array_prefetch(array, batch->at[i + LOOKAHEAD]);
        lcp_array_set(array, batch->at[i], batch->value[i]);
    }
    batch->count = 0;
}

void sweep_note_values(const struct sweep *sweep)
{
    struct backlog *const backlog = sweep->backlog;
    struct values *const batch = backlog->filling;
    const size_t count = sweep->shares[0].settled;
    const uint32_t value = sweep->value;
    memcpy(batch->at + batch->count, sweep->level.items, count * sizeof(position));
    for (size_t i = batch->count, end = i + count; i < end; i++)
        batch->value[i] = value;
    if ((batch->count += count) <= BATCH - 2 * SMALLEST_SHARE)
        return;
    if (backlog->handed != NULL) {
        write_values(backlog->array, batch);
        return;
    }
    backlog->filling = &backlog->batches[batch == backlog->batches];
    backlog->handed = batch;
}

/* The second piece ends only after the first, so the first is always the caller's. */
static void take_part(void *job, struct piece piece)
{
    struct backlog *const backlog = job;
    struct sweep *const sweep = backlog->sweep;
    if (piece.begin == 0) {
        const uint64_t too_wide = bits_below(8 * (uint64_t)backlog->array.width);
        bool ok;
        do
            ok = backlog->level(sweep);
        while (ok && is_small_level(sweep, backlog->fewest) && sweep->value < too_wide);
        write_values(backlog->array, backlog->filling);
        backlog->ok = ok;
        backlog->closed = true;
        return;
    }
    for (uint32_t turns = 0; !backlog->closed || backlog->handed != NULL;) {
        if (backlog->handed == NULL) {
            team_pause(&turns);
            continue;
        }
        write_values(backlog->array, backlog->handed);
        backlog->handed = NULL;
        turns = 0;
    }
}

bool sweep_small_levels(struct sweep *sweep, size_t fewest, bool (*level)(struct sweep *sweep))
{
    if (team_limit(sweep->task->ctx) == 1 || sweep->task->sink->array == NULL)
        return level(sweep);
    if (!sweep_begin_level(sweep))
        return false;
    struct backlog backlog = {
        .sweep = sweep, .level = level, .fewest = fewest, .array = sweep->array};
    backlog.filling = backlog.batches;
    sweep->backlog = &backlog;
    team_for(sweep->task->ctx, 2, 1, take_part, &backlog);
    sweep->backlog = NULL;
    return backlog.ok;
}
