/* Sorts the nodes by comparing their strings symbol by symbol, then compares neighbours. */
#include "algorithm.h"

/* The comparisons between two questions whether to go on. */
enum { UNASKED = 256 };

struct strings {
    struct context *ctx;
    uint32_t count;
    uint32_t *parent;
    uint32_t *symbol; /* by first symbol; a BWT's terminators have one each */
    uint32_t sources;
};

/* Walks both nodes back to where their strings differ, and gives the steps that took. Strings that
 * agree on as many symbols as there are nodes agree for ever. */
static uint32_t common_prefix(const struct strings *strings, uint32_t *u, uint32_t *v)
{
    for (uint32_t length = 0; length < strings->count && *u != *v; length++) {
        if (strings->symbol[*u] != strings->symbol[*v])
            return length;
        if (*u < strings->sources)
            break;
        *u = strings->parent[*u];
        *v = strings->parent[*v];
    }
    return LCP_INFINITE;
}

static bool precedes(const struct strings *strings, uint32_t u, uint32_t v)
{
    return common_prefix(strings, &u, &v) != LCP_INFINITE &&
           strings->symbol[u] < strings->symbol[v];
}

/* A merge sort, bottom up. The two arrays change places as it goes. */
static bool sort_nodes(const struct strings *strings, uint32_t **nodes, uint32_t **spare)
{
    const uint64_t count = strings->count;
    for (uint64_t run = 1; run < count; run *= 2) {
        uint32_t *const from = *nodes;
        uint32_t *const to = *spare;
        for (uint64_t begin = 0; begin < count; begin += 2 * run) {
            const uint64_t middle = min_u64(begin + run, count);
            const uint64_t end = min_u64(middle + run, count);
            for (uint64_t i = begin, j = middle, k = begin; k < end; k++) {
                if (k % UNASKED == 0 && !may_go_on(strings->ctx))
                    return false;
                const bool right = i == middle || (j < end && precedes(strings, from[j], from[i]));
                to[k] = right ? from[j++] : from[i++];
            }
        }
        *nodes = to;
        *spare = from;
    }
    return true;
}

static bool run(const struct lcp_task *task)
{
    struct context *const ctx = task->ctx;
    struct strings strings = {ctx, .count = task->index->nodes, .sources = task->index->sources};
    uint32_t *nodes = NULL;
    uint32_t *values = NULL;
    strings.parent = fm_parents(ctx, task->index, &task->counters->forward_steps);
    bool ok = strings.parent != NULL && ALLOCATE(ctx, strings.symbol, strings.count) &&
              ALLOCATE(ctx, nodes, strings.count) && ALLOCATE(ctx, values, strings.count);
    if (ok) {
        for (uint32_t v = 0, symbol = 0; v < strings.count; v++) {
            strings.symbol[v] = symbol += fm_is_border(task->index, v);
            nodes[v] = v;
        }
        ok = report_progress(ctx, "lcp", 0, 0) && sort_nodes(&strings, &nodes, &values);
        for (uint32_t i = 1; ok && i < strings.count; i++) {
            uint32_t u = nodes[i - 1];
            uint32_t v = nodes[i];
            values[i] = common_prefix(&strings, &u, &v);
            ok = i % UNASKED != 0 || may_go_on(ctx);
        }
        ok = ok && sink_put_all(task->sink, values);
    }
    release(ctx, strings.parent);
    release(ctx, strings.symbol);
    release(ctx, nodes);
    release(ctx, values);
    return ok;
}

const struct algorithm naive_algorithm = {
    .name = "naive",
    .summary = "sorts the nodes by comparing their strings, then compares neighbours",
    .run = run,
};
