/* Step 1 for any graph, by partition refinement, in O(min(m log n, m + n^2)) time.
 *
 * A radix sort of word-sized prefixes gives the first partition of the 2n strings, and settles most
 * of them. Then splitters refine it until none is left. A string is in O(log n) splitters, which
 * gives the first bound. A splitter is at most half of its block, so a string's best block shrinks
 * by at least the live edges that it pays for: O(n) in all, which gives the second. */
#include "reduce/refine/live_edges.h"
#include "succinct/radix_sort.h"

struct refinement {
    const struct sort_task *task;
    struct prefixes prefixes;
    struct partition partition;
    struct live_edges edges;
    uint64_t *unsettled; /* the strings that share their block */
};

/* The places from `begin` to `end` share all symbols of their keys but the last, which has split
 * them into blocks. All of these but the largest are splitters, taken from the outside in. */
static bool queue_parts(struct refinement *refinement, uint32_t begin, uint32_t end,
                        uint32_t largest_begin, uint32_t largest_end)
{
    struct partition *const partition = &refinement->partition;
    bool ok = true;
    for (uint32_t place = begin + 1; ok && place <= largest_begin; place++) {
        if (bit_at(partition->starts.words, place)) {
            ok = partition_queue(refinement->task->ctx, partition, (struct splitter){begin, place});
            begin = place;
        }
    }
    for (uint32_t place = end - 1; ok && place >= largest_end; place--) {
        if (bit_at(partition->starts.words, place)) {
            ok = partition_queue(refinement->task->ctx, partition, (struct splitter){end, place});
            end = place;
        }
    }
    return ok;
}

static bool mark_blocks(struct refinement *refinement, const struct keyed *sorted)
{
    struct partition *const partition = &refinement->partition;
    const uint64_t shorter = refinement->prefixes.mask << refinement->prefixes.width;
    for (uint32_t end = 0; end < partition->size;) {
        const uint32_t begin = end;
        uint32_t largest_begin = 0;
        uint32_t largest_end = 0;
        while (end < partition->size && ((sorted[end].key ^ sorted[begin].key) & shorter) == 0) {
            const uint32_t block = end++;
            set_bit(partition->starts.words, block);
            for (; end < partition->size && sorted[end].key == sorted[block].key; end++)
                set_bit(refinement->unsettled, sorted[end].index);
            if (end - block > 1)
                set_bit(refinement->unsettled, sorted[block].index);
            if (end - block > largest_end - largest_begin) {
                largest_begin = block;
                largest_end = end;
            }
        }
        if (largest_end - largest_begin < end - begin &&
            !queue_parts(refinement, begin, end, largest_begin, largest_end))
            return false;
    }
    return true;
}

/* The sorted items shrink to their strings where they lie. */
static bool sort_prefixes(struct refinement *refinement)
{
    struct context *const ctx = refinement->task->ctx;
    struct partition *const partition = &refinement->partition;
    report_progress(ctx, "sort", 0, 0);
    struct keyed *const sorted = sort_keys(ctx, refinement->prefixes.keys, partition->size);
    partition->order = (void *)sorted;
    if (sorted == NULL || !bit_vector_create(ctx, partition->size, &partition->starts) ||
        !ALLOCATE(ctx, refinement->unsettled, words_for(partition->size)) ||
        !mark_blocks(refinement, sorted))
        return false;
    for (uint32_t place = 0; place < partition->size; place++) {
        const uint32_t string = sorted[place].index;
        memcpy(partition->order + place, &string, sizeof string);
    }
    return RESIZE(ctx, partition->order, partition->size);
}

/* The keys write # like the smallest label, so the empty strings are split off by hand. */
static bool split_off_sources(struct refinement *refinement)
{
    struct context *const ctx = refinement->task->ctx;
    const struct graph *const graph = refinement->task->graph;
    uint32_t *strings = NULL;
    uint32_t count = 0;
    bool ok = true;
    for (uint32_t v = 0; ok && v < graph->nodes; v++) {
        if (in_degree(graph, v) > 0)
            continue;
        ok = RESERVE(ctx, strings, (size_t)count + 2);
        if (ok) {
            strings[count++] = v;
            strings[count++] = graph->nodes + v;
        }
    }
    const struct splitter to_front = {0, 1};
    ok = ok && partition_split(ctx, &refinement->partition, &to_front, &count, 1, strings);
    release(ctx, strings);
    return ok;
}

static bool refine(struct refinement *refinement)
{
    const struct sort_task *const task = refinement->task;
    struct context *const ctx = task->ctx;
    struct partition *const partition = &refinement->partition;
    bool ok =
        find_prefixes(task, &refinement->prefixes) && sort_prefixes(refinement) &&
        live_edges_build(task, &refinement->prefixes, refinement->unsettled, &refinement->edges);
    RELEASE(ctx, refinement->prefixes.keys);
    RELEASE(ctx, refinement->unsettled);
    ok = ok && partition_index(ctx, partition) && split_off_sources(refinement);
    while (ok && partition->queue_head < partition->queue_end) {
        ok = refine_by_splitters(ctx, &refinement->edges, partition) &&
             report_progress(ctx, "refine", partition->block_count, partition->size);
    }
    task->counters->edge_visits += refinement->edges.visits;
    live_edges_free(ctx, &refinement->edges);
    partition_finish(ctx, partition);
    return ok;
}

ALWAYS_INLINE void fill_map(bool vector, struct refinement *refinement)
{
    (void)vector;
    const uint32_t nodes = refinement->task->graph->nodes;
    const struct partition partition = refinement->partition;
    uint32_t *const map = refinement->task->reduction->map;
    for (uint32_t v = 0; v < nodes; v++)
        for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
            map[2 * v + side] =
                bit_vector_rank(&partition.starts, partition.members[side * nodes + v].place + 1) -
                1;
}
DEFINE_TWINS(fill_map, struct refinement)

static bool sort(const struct sort_task *task)
{
    struct context *const ctx = task->ctx;
    struct refinement refinement = {.task = task, .partition = {.size = 2 * task->graph->nodes}};
    const bool ok = refine(&refinement) &&
                    bit_vector_index(ctx, &refinement.partition.starts, false) &&
                    ALLOCATE(ctx, task->reduction->map, refinement.partition.size);
    if (ok)
        CHOOSE_TWIN(ctx, fill_map)(&refinement);
    partition_free(ctx, &refinement.partition);
    return ok && reduction_build_forest(ctx, task->graph, refinement.partition.block_count,
                                        task->reduction);
}

const struct sorter refine_sorter = {
    .name = "refine",
    .summary = "partition refinement, for any graph, in O(min(m log n, m + n^2)) time",
    .sort = sort,
};
