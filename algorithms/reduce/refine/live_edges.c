#include "reduce/refine/live_edges.h"

#include "base/threads.h"

enum { LOOKAHEAD = 8, PARALLEL_FROM = 1 << 14 };

/* One of two passes over the infima or the suprema, which share no edge: count, then place. */
struct pass {
    const struct graph *graph;
    const struct prefixes *prefixes;
    const uint64_t *unsettled;
    struct live_edges *edges;
    uint64_t *is_live; /* by edge, from the first pass to the second */
    uint32_t offset;   /* of this side's strings */
    uint32_t contests; /* counted so far, or the next to fill in */
    uint64_t visits;
};

static void count_edges(struct pass *pass)
{
    const struct graph graph = *pass->graph;
    const uint64_t *const keys = pass->prefixes->keys + pass->offset;
    uint32_t *const counts = pass->edges->first + pass->offset + 2;
    uint32_t contests = 0;
    uint64_t visits = 0;
    for (uint32_t v = 0; v < graph.nodes; v++) {
        if (!bit_at(pass->unsettled, pass->offset + v))
            continue;
        uint32_t live = 0;
        for (uint32_t e = graph.first_in[v]; e < graph.first_in[v + 1]; e++, visits++) {
            if (extend_prefix(pass->prefixes, graph.label[e], keys[graph.from[e]]) == keys[v]) {
                set_bit(pass->is_live, e);
                counts[graph.from[e]]++;
                live++;
            }
        }
        contests += live > 1;
    }
    pass->contests = contests;
    pass->visits += visits;
}

static void place_edges(struct pass *pass)
{
    const struct graph graph = *pass->graph;
    const struct live_edges edges = *pass->edges;
    uint32_t *const next = edges.first + pass->offset + 1;
    uint64_t visits = 0;
    for (uint32_t v = 0; v < graph.nodes; v++) {
        if (!bit_at(pass->unsettled, pass->offset + v))
            continue;
        uint32_t live = 0;
        for (uint32_t e = graph.first_in[v]; e < graph.first_in[v + 1]; e++)
            live += bit_at(pass->is_live, e);
        uint32_t target = pass->offset + v;
        if (live > 1) {
            edges.contests[pass->contests] = (struct contest){
                .string = target, .edges = live, .bound = pass->offset == 0 ? UINT32_MAX : 0};
            target = 2 * graph.nodes + pass->contests++;
        }
        for (uint32_t e = graph.first_in[v]; e < graph.first_in[v + 1]; e++, visits++)
            if (bit_at(pass->is_live, e))
                edges.targets[next[graph.from[e]]++] = target;
    }
    pass->visits += visits;
}

struct both_passes {
    void (*work)(struct pass *);
    struct pass *passes;
};

static void run_sides(void *job, struct piece sides)
{
    const struct both_passes *const both = job;
    for (size_t side = sides.begin; side < sides.end; side++)
        both->work(&both->passes[side]);
}

static void run_passes(struct context *ctx, void (*work)(struct pass *), struct pass *passes)
{
    team_for(ctx, 2, passes->graph->nodes > PARALLEL_FROM ? 1 : 2, run_sides,
             &(struct both_passes){work, passes});
}

bool live_edges_build(const struct sort_task *task, const struct prefixes *prefixes,
                      const uint64_t *unsettled, struct live_edges *edges)
{
    struct context *const ctx = task->ctx;
    const uint32_t strings = 2 * task->graph->nodes;
    const size_t words = words_for(task->graph->edges);
    edges->nodes = task->graph->nodes;
    uint64_t *is_live = NULL;
    bool ok = ALLOCATE(ctx, edges->first, (size_t)strings + 2) && ALLOCATE(ctx, is_live, 2 * words);
    if (ok) {
        struct pass passes[2];
        for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
            passes[side] = (struct pass){
                task->graph,         prefixes, unsettled, edges, is_live + side * words,
                side * edges->nodes, 0,        0};
        run_passes(ctx, count_edges, passes);
        for (uint32_t x = 0; x < strings; x++)
            edges->first[x + 2] += edges->first[x + 1];
        const uint32_t contests = passes[INFIMUM].contests + passes[SUPREMUM].contests;
        passes[SUPREMUM].contests = passes[INFIMUM].contests;
        passes[INFIMUM].contests = 0;
        ok = ALLOCATE(ctx, edges->targets, edges->first[strings + 1]) &&
             ALLOCATE(ctx, edges->contests, contests) && ALLOCATE(ctx, edges->hit, contests);
        if (ok)
            run_passes(ctx, place_edges, passes);
        edges->visits = passes[INFIMUM].visits + passes[SUPREMUM].visits;
    }
    release(ctx, is_live);
    return ok;
}

/* Counts a hit for a contest. False if the edge is to be deleted: it is dead, or it repeats the
 * one before it, which would spoil the O(n) bound on the hits that a string can take. */
ALWAYS_INLINE bool hit_contest(struct live_edges *edges, uint32_t index, struct splitter splitter,
                               bool repeated, uint32_t *hit_count)
{
    struct contest *const contest = &edges->contests[index];
    const uint32_t begin = min_u32(splitter.outer, splitter.inner);
    if (contest->string < edges->nodes ? begin >= contest->bound : begin < contest->bound)
        return false;
    if (repeated)
        contest->edges--;
    else if (contest->hits++ == 0)
        edges->hit[(*hit_count)++] = index;
    return !repeated;
}

/* True if the splitter is now the string's best block. */
ALWAYS_INLINE bool decide_contest(struct contest *contest, bool is_infimum,
                                  struct splitter splitter)
{
    const uint32_t hits = contest->hits;
    const bool preferred = is_infimum == is_first_part(splitter);
    contest->hits = 0;
    if (!preferred && hits == contest->edges)
        return true;
    contest->edges = preferred ? hits : contest->edges - hits;
    contest->bound = splitter.inner;
    return preferred;
}

ALWAYS_INLINE void walk_edges(struct live_edges *edges, uint32_t string, struct splitter splitter,
                              uint32_t *move_count, uint32_t *hit_count)
{
    uint32_t *const targets = edges->targets;
    const uint32_t end = edges->first[string + 1];
    uint32_t kept = edges->first[string];
    uint32_t e = kept;
    for (uint32_t previous = NO_NODE; e < end && targets[e] != NO_NODE; e++) {
        const uint32_t target = targets[e];
        if (target < 2 * edges->nodes)
            edges->moves[(*move_count)++] = target;
        else if (!hit_contest(edges, target - 2 * edges->nodes, splitter, target == previous,
                              hit_count))
            continue;
        if (kept != e)
            targets[kept] = target;
        kept++;
        previous = target;
    }
    edges->visits += e - edges->first[string];
    if (kept != e)
        targets[kept] = NO_NODE;
}

/* A batch is many small splitters or one large one: enough strings to prefetch ahead in. */
enum { BATCH = 1024 };

struct batch {
    size_t count;
    struct splitter splitters[BATCH];
    uint32_t ends[BATCH]; /* first in `strings`, then in the moves */
    uint32_t gathered[BATCH];
    const uint32_t *strings;
};

static void take_batch(struct partition *partition, struct batch *batch)
{
    batch->count = 0;
    batch->strings = batch->gathered;
    for (uint32_t size = 0; size < BATCH && partition->queue_head < partition->queue_end;) {
        const struct splitter *const next = &partition->queue[partition->queue_head];
        if (partition->queue_end - partition->queue_head > 2 * LOOKAHEAD)
            __builtin_prefetch(&partition->order[next[2 * LOOKAHEAD].inner]);
        const uint32_t begin = min_u32(next->outer, next->inner);
        const uint32_t end = max_u32(next->outer, next->inner);
        if (end - begin <= BATCH - size) {
            for (uint32_t place = begin; place < end; place++)
                batch->gathered[size++] = partition->order[place];
        } else if (size == 0) {
            batch->strings = partition->order + begin;
            size = end - begin;
        } else {
            break;
        }
        batch->splitters[batch->count] = *next;
        batch->ends[batch->count++] = size;
        partition->queue_head++;
    }
}

/* Which strings move depends on the splitters alone, so a whole batch is walked before any does. */
bool refine_by_splitters(struct context *ctx, struct live_edges *edges, struct partition *partition)
{
    struct batch batch;
    take_batch(partition, &batch);
    if (batch.count == 0)
        return true;
    const uint32_t *const strings = batch.strings;
    const uint32_t size = batch.ends[batch.count - 1];
    uint32_t moves = 0;
    for (uint32_t s = 0, i = 0; s < batch.count; s++) {
        uint32_t hits = 0;
        for (; i < batch.ends[s]; i++) {
            if (size - i > 2 * LOOKAHEAD) {
                __builtin_prefetch(&edges->first[strings[i + 2 * LOOKAHEAD]]);
                __builtin_prefetch(&edges->targets[edges->first[strings[i + LOOKAHEAD]]]);
            }
            const uint32_t degree = edges->first[strings[i] + 1] - edges->first[strings[i]];
            if (!RESERVE(ctx, edges->moves, (size_t)moves + hits + degree))
                return false;
            walk_edges(edges, strings[i], batch.splitters[s], &moves, &hits);
        }
        for (uint32_t k = 0; k < hits; k++) {
            struct contest *const contest = &edges->contests[edges->hit[k]];
            if (decide_contest(contest, contest->string < edges->nodes, batch.splitters[s]))
                edges->moves[moves++] = contest->string;
        }
        batch.ends[s] = moves;
    }
    return partition_split(ctx, partition, batch.splitters, batch.ends, batch.count, edges->moves);
}

void live_edges_free(struct context *ctx, struct live_edges *edges)
{
    release(ctx, edges->first);
    release(ctx, edges->targets);
    release(ctx, edges->contests);
    release(ctx, edges->hit);
    release(ctx, edges->moves);
    *edges = (struct live_edges){0};
}
