/* The natural generalization of Beller et al. to pseudoforests (Section 1 and Figure 3).
 *
 * Level d holds ranges of nodes that share a prefix of d symbols. Each is extended by its distinct
 * out-labels. A new range whose first position has no value yet gives it d, and is kept. */
#include "algorithm.h"
#include "succinct/level_queue.h"

struct search {
    const struct lcp_task *task;
    /* A level's ranges are disjoint, so its k-th begin and its k-th end always belong together. */
    struct level_queue begins, ends;
    uint64_t *has_value;
    struct range *extended;
    bool ok;
};

ALWAYS_INLINE bool keep(struct search *search, struct range range, uint32_t depth)
{
    set_bit(search->has_value, range.begin);
    level_queue_push(&search->begins, range.begin);
    level_queue_push(&search->ends, range.end);
    return sink_put(search->task->sink, range.begin, depth);
}

ALWAYS_INLINE bool extend(bool vector, struct search *search, struct range range, uint32_t depth)
{
    const uint32_t count = fm_extend(vector, search->task->index, range, search->extended);
    search->task->counters->forward_steps += count;
    for (uint32_t i = 0; i < count; i++) {
        const struct range next = search->extended[i];
        if (!bit_at(search->has_value, next.begin) && !keep(search, next, depth))
            return false;
    }
    return true;
}

ALWAYS_INLINE void search_levels(bool vector, struct search *search)
{
    const struct fm_index *const index = search->task->index;
    set_bit(search->has_value, 0);
    level_queue_push(&search->begins, 0);
    level_queue_push(&search->ends, index->nodes);
    for (uint32_t depth = 0;
         level_queue_advance(&search->begins) && level_queue_advance(&search->ends); depth++) {
        for (uint32_t v = 1; depth == 0 && index->is_classic && v < index->sources; v++)
            if (!keep(search, (struct range){v, v + 1}, 0))
                return;
        struct range range;
        while (level_queue_pop(&search->begins, &range.begin) &&
               level_queue_pop(&search->ends, &range.end))
            if (!extend(vector, search, range, depth))
                return;
    }
    search->ok = true;
}
DEFINE_TWINS(search_levels, struct search)

static bool run(const struct lcp_task *task)
{
    struct context *const ctx = task->ctx;
    const uint32_t nodes = task->index->nodes;
    struct search search = {.task = task};
    if (level_queue_create(ctx, nodes, &search.begins) &&
        level_queue_create(ctx, nodes, &search.ends) &&
        ALLOCATE(ctx, search.has_value, words_for(nodes)) &&
        ALLOCATE(ctx, search.extended, (size_t)task->index->sigma + 1))
        CHOOSE_TWIN(ctx, search_levels)(&search);
    level_queue_free(ctx, &search.begins);
    level_queue_free(ctx, &search.ends);
    release(ctx, search.has_value);
    release(ctx, search.extended);
    return search.ok;
}

const struct algorithm beller_algorithm = {
    .name = "beller",
    .summary = "Beller et al. on graphs: a queue of ranges, each extended by its distinct labels",
    .run = run,
};
