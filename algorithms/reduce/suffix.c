/* Step 1 for a union of paths that start at sources: their strings are the suffixes of one string
 * per path, which libdivsufsort sorts. */
#include "base/threads.h"
#include "sorter.h"

#include <divsufsort.h>

enum { LOOKAHEAD = 32 };

/* The paths, each from its end back to its source. With several, each label is raised by 1 and a 0
 * stands for the source; a single path needs none, and so may use all 256 byte values. */
struct paths {
    uint32_t count;
    uint32_t shift;
    uint32_t size; /* with a place for each path's source */
    uint8_t *text;
    uint32_t *node_at; /* NULL if no map is needed */
    int32_t *suffixes;
    uint8_t *preceding; /* by rank: the symbol before the suffix, which labels its out-edge */
    uint32_t whole;     /* the rank of the whole text, which has none */
    uint64_t *is_tied;  /* by rank: the same string as the suffix before */
};

static bool may_apply(const struct graph *graph)
{
    return graph->edges < graph->nodes && alphabet_size(&graph->alphabet) <= 256;
}

static bool refuse(const struct sort_task *task, const char *reason)
{
    return fail(task->ctx, GLCP_ERROR_INPUT,
                "the suffix sorter takes a union of paths with fewer than 256 labels, but %s; use "
                "--sorter refine",
                reason);
}

/* Marks the nodes that have an out-edge, and counts the paths by their last nodes. */
static bool count_paths(const struct sort_task *task, uint64_t *continues, struct paths *paths)
{
    const struct graph *const graph = task->graph;
    for (uint32_t v = 0; v < graph->nodes; v++) {
        if (in_degree(graph, v) > 1)
            return refuse(task, "a node has two in-edges");
        if (in_degree(graph, v) == 0)
            continue;
        const uint32_t from = graph->from[graph->first_in[v]];
        task->counters->edge_visits++;
        if (in_degree(graph, from) == 0)
            paths->count++;
        else if (bit_at(continues, from))
            return refuse(task, "a node other than a source has two out-edges");
        set_bit(continues, from);
    }
    paths->shift = paths->count > 1;
    paths->size = graph->edges + max_u32(paths->count, 1);
    return alphabet_size(&graph->alphabet) + paths->shift <= 256 ||
           refuse(task, "there are more labels");
}

static bool spell_paths(const struct sort_task *task, const uint64_t *continues,
                        struct paths *paths)
{
    const struct graph graph = *task->graph;
    if (!ALLOCATE(task->ctx, paths->text, paths->size) ||
        ((task->needs_map || task->needs_repeats) &&
         !ALLOCATE(task->ctx, paths->node_at, paths->size)))
        return false;
    uint32_t size = 0;
    for (uint32_t end = 0; end < graph.nodes; end++) {
        if (bit_at(continues, end) || in_degree(&graph, end) == 0)
            continue;
        for (uint32_t v = end; in_degree(&graph, v) > 0; v = graph.from[graph.first_in[v]]) {
            if (paths->node_at != NULL)
                paths->node_at[size] = v;
            paths->text[size++] = (uint8_t)(graph.label[graph.first_in[v]] + paths->shift);
        }
        size++;
    }
    task->counters->edge_visits += size - paths->count;
    return size == graph.edges + paths->count || refuse(task, "the graph has a cycle");
}

static void find_preceding(void *job, struct piece piece)
{
    struct paths *const paths = job;
    for (uint32_t i = (uint32_t)piece.begin; i < piece.end; i++) {
        if (paths->size - i > LOOKAHEAD)
            __builtin_prefetch(&paths->text[paths->suffixes[i + LOOKAHEAD]]);
        if (paths->suffixes[i] == 0)
            paths->whole = i;
        else
            paths->preceding[i] = paths->text[paths->suffixes[i] - 1];
    }
}

static bool sort_suffixes(struct context *ctx, struct paths *paths)
{
    if (!ALLOCATE(ctx, paths->suffixes, paths->size) ||
        !ALLOCATE(ctx, paths->preceding, paths->size))
        return false;
    report_progress(ctx, "sort", 0, 0);
    /* The empty suffix of a single path is put first by hand. */
    const uint32_t skipped = 1 - paths->shift;
    paths->suffixes[0] = (int32_t)paths->size - 1;
    if (divsufsort(paths->text, paths->suffixes + skipped, (int32_t)(paths->size - skipped)) != 0)
        return fail(ctx, GLCP_ERROR_MEMORY, "out of memory: cannot sort the suffixes");
    team_for(ctx, paths->size, 1 << 16, find_preceding, paths);
    return true;
}

static bool has_out_edge(const struct paths *paths, uint32_t rank)
{
    return rank != paths->whole && paths->preceding[rank] >= paths->shift;
}

/* Where each suffix's out-edge leads: the LF mapping. */
static void find_targets(const struct paths *paths, uint32_t *target)
{
    uint32_t next[257] = {0};
    for (uint32_t i = 0; i < paths->size; i++)
        next[paths->text[i] + 1]++;
    for (uint32_t symbol = 1; symbol < 256; symbol++)
        next[symbol] += next[symbol - 1];
    for (uint32_t rank = 0; rank < paths->size; rank++)
        target[rank] = next[paths->preceding[rank]]++;
}

/* Paths that start alike have equal strings. The empty ones are a group of ties, and the edges with
 * one label out of a group lead to another. */
static bool find_ties(struct context *ctx, struct paths *paths)
{
    if (!ALLOCATE(ctx, paths->is_tied, words_for(paths->size)))
        return false;
    if (paths->count < 2)
        return true;
    uint32_t *target = NULL;
    struct group {
        uint32_t begin, size;
    } *stack = NULL;
    const bool ok = ALLOCATE(ctx, target, paths->size) && ALLOCATE(ctx, stack, paths->count);
    size_t height = 0;
    if (ok) {
        find_targets(paths, target);
        stack[height++] = (struct group){0, paths->count};
    }
    for (uint32_t times[256] = {0}; height > 0;) {
        const struct group group = stack[--height];
        for (uint32_t rank = group.begin; rank < group.begin + group.size; rank++) {
            times[paths->preceding[rank]]++;
            if (rank > group.begin)
                set_bit(paths->is_tied, rank);
        }
        for (uint32_t rank = group.begin; rank < group.begin + group.size; rank++) {
            if (has_out_edge(paths, rank) && times[paths->preceding[rank]] > 1)
                stack[height++] = (struct group){target[rank], times[paths->preceding[rank]]};
            times[paths->preceding[rank]] = 0;
        }
    }
    release(ctx, target);
    release(ctx, stack);
    return ok;
}

static bool build_forest(const struct sort_task *task, const struct paths *paths)
{
    struct context *const ctx = task->ctx;
    struct forest *const forest = &task->reduction->forest;
    uint32_t nodes = paths->size;
    for (size_t i = 0; i < words_for(paths->size); i++)
        nodes -= count_ones(paths->is_tied[i]);
    if (!alphabet_copy(ctx, &task->graph->alphabet, &forest->alphabet) ||
        !forest_allocate(ctx, nodes, 1, forest))
        return false;
    uint32_t taken_by[256] = {0}; /* the last node with an edge of each label, from 1 */
    uint64_t edges = 0;
    for (uint32_t rank = 0, node = 0; rank < paths->size; rank++) {
        const uint8_t symbol = paths->preceding[rank];
        if (has_out_edge(paths, rank) && taken_by[symbol] != node + 1) {
            taken_by[symbol] = node + 1;
            packed_set(forest->labels, edges++, symbol - paths->shift);
        }
        if (!bit_at(paths->is_tied, rank + 1))
            set_bit(forest->out, edges + node++);
    }
    return forest_count_labels(ctx, forest);
}

/* A source has the string of rank 0, as a fresh map says already. */
static bool build_map(const struct sort_task *task, const struct paths *paths)
{
    if (!ALLOCATE(task->ctx, task->reduction->map, 2 * (size_t)task->graph->nodes))
        return false;
    uint32_t *const map = task->reduction->map;
    for (uint32_t rank = max_u32(paths->count, 1), string = 0; rank < paths->size; rank++) {
        if (paths->size - rank > 2 * LOOKAHEAD) {
            __builtin_prefetch(&paths->node_at[paths->suffixes[rank + 2 * LOOKAHEAD]]);
            __builtin_prefetch(&map[2 * paths->node_at[paths->suffixes[rank + LOOKAHEAD]]], 1);
        }
        string += !bit_at(paths->is_tied, rank);
        const uint32_t v = paths->node_at[paths->suffixes[rank]];
        map[2 * v + INFIMUM] = map[2 * v + SUPREMUM] = string;
    }
    return true;
}

static bool sort(const struct sort_task *task)
{
    struct context *const ctx = task->ctx;
    struct paths paths = {0};
    uint64_t *continues = NULL;
    const bool ok = ALLOCATE(ctx, continues, words_for(task->graph->nodes)) &&
                    count_paths(task, continues, &paths) && spell_paths(task, continues, &paths) &&
                    sort_suffixes(ctx, &paths) && find_ties(ctx, &paths) &&
                    build_forest(task, &paths) &&
                    (!(task->needs_map || task->needs_repeats) || build_map(task, &paths));
    release(ctx, continues);
    release(ctx, paths.text);
    release(ctx, paths.node_at);
    release(ctx, paths.suffixes);
    release(ctx, paths.preceding);
    release(ctx, paths.is_tied);
    return ok;
}

const struct sorter suffix_sorter = {
    .name = "suffix",
    .summary = "suffix sorting, for unions of paths such as FASTA and text",
    .sort = sort,
    .may_apply = may_apply,
};
