/* Algorithm 1 of the paper, with its names and line numbers. Nodes are numbered from 0 here. */
#include "lcp/trees/stabbing.h"
#include "succinct/level_queue.h"

struct state {
    const struct lcp_task *task;
    const struct stabbing *stabbing;
    struct level_queue W;
    void *I;
    uint32_t *R;
    bool ok;
};

/* Lines 4 to 13. W keeps the pairs (i, d) as a level of positions for each d. */
ALWAYS_INLINE void main_loop(bool vector, struct state *state)
{
    const struct fm_index *const G = state->task->index;
    struct counters *const counters = state->task->counters;
    struct level_queue *const W = &state->W;
    uint32_t *const R = state->R;

    for (uint32_t i = 1; i < G->nodes; i++) /* 4 */
        if (fm_is_border(G, i))
            level_queue_push(W, i);

    for (uint32_t d = 0; level_queue_advance(W); d++) { /* 5 */
        for (uint32_t i; level_queue_pop(W, &i);) {     /* 6 */
            if (!sink_put(state->task->sink, i, d))     /* 7 */
                return;
            const uint32_t stabbed =
                state->stabbing->stab_and_remove(state->I, i, R, counters); /* 8 */
            for (uint32_t k = 0; k < stabbed; k++) {                        /* 9 */
                const uint32_t next = fm_forward_step(vector, G, i, R[k]);  /* 10 */
                level_queue_push(W, next);                                  /* 11 */
                counters->forward_steps++;
            }
            counters->stabs++;
        }
    }
    state->ok = true;
}
DEFINE_TWINS(main_loop, struct state)

/* Line 1 is the sink's: a position that gets no value is infinite. */
bool run_algorithm_1(const struct lcp_task *task, const struct stabbing *stabbing,
                     uint64_t block_size)
{
    struct context *const ctx = task->ctx;
    struct state state = {.task = task, .stabbing = stabbing};
    if (level_queue_create(ctx, task->index->nodes, &state.W))   /* 2 */
        state.I = stabbing->build(ctx, task->index, block_size); /* 3 */
    if (state.I != NULL) {
        if (ALLOCATE(ctx, state.R, task->index->sigma))
            CHOOSE_TWIN(ctx, main_loop)(&state);
        stabbing->destroy(ctx, state.I);
    }
    release(ctx, state.R);
    level_queue_free(ctx, &state.W);
    return state.ok;
}
