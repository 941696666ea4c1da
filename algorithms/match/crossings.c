/* Exact matching on any graph, by G_is of its unfolding and the crossings that leave it.
 *
 * A query keeps a string of G_is that shares most with it, read backwards. For the next symbol it
 * takes that string's edge, or else that of the nearest string on either side that has one. A path
 * that G_is lacks leaves it at a crossing, from which a walker follows it. The matching statistic
 * is the longest of the string's match and the walkers'.
 *
 * Queries take turns in lanes, each prefetching the cache line of its next step. Most steps just
 * follow an edge, and a round takes those first, without a branch. */
#include "match/crossings/walkers.h"

enum { LANES = 64, FEW_WALKERS = 16 };

struct lane {
    const uint32_t *next, *end; /* of its query's symbols */
    struct best_string best;
    uint32_t walker_count;
    uint32_t query;
};

struct run {
    const struct match_task *task;
    uint32_t next_query, lane_count;
    struct lane lanes[LANES];
    struct {
        uint32_t longest;
        struct walker items[FEW_WALKERS];
    } kept[LANES];          /* a lane with more walkers keeps its turn */
    struct walkers many[2]; /* of the lane whose turn it is */
    struct word_map on_node;
};

/* The step of a string that has no edge for the label. `edge` is the first after it. */
ALWAYS_INLINE struct best_string step_aside(const struct match_index *index,
                                            struct best_string best, uint32_t edge, uint32_t label)
{
    const struct steps *const steps = &index->steps;
    const uint32_t x = best.string;
    const uint32_t slot = steps->slot[label];
    const uint64_t near = slot < COMMON_LABELS ? steps->lines[x / 64].has_edge[slot] : 0;
    struct best_string next = {0};
    if (edge > steps->first_with[label]) {
        const uint64_t below = near & bits_below(x % 64);
        const uint32_t origin =
            below != 0 ? x / 64 * 64 + highest_one(below) : edge_origin(steps, edge - 1, label, x);
        next =
            (struct best_string){edge - 1, 1 + strings_share(&index->lcp, origin, x, best.length)};
    }
    if (edge < steps->first_with[label + 1] && next.length <= best.length) {
        const uint64_t above = near >> x % 64;
        const uint32_t origin =
            above != 0 ? x + lowest_one(above) : edge_origin(steps, edge, label, x);
        const uint32_t length = 1 + strings_share(&index->lcp, x, origin, best.length);
        next = length > next.length ? (struct best_string){edge, length} : next;
    }
    return next;
}

ALWAYS_INLINE struct best_string step(const struct match_task *task, struct best_string best,
                                      uint32_t label)
{
    const struct steps *const steps = &task->index->steps;
    const uint32_t edge = edge_from(steps, best.string, label);
    task->counters->match_steps++;
    if (edge < edge_from(steps, best.string + 1, label))
        return (struct best_string){edge, best.length + 1};
    const struct best_string next = step_aside(task->index, best, edge, label);
    task->counters->widenings += next.length <= best.length;
    return next;
}

/* The places of the strings and those of the walkers are never the same. */
ALWAYS_INLINE bool report(bool vector, const struct match_task *task, const struct lane *lane,
                          struct walkers walkers)
{
    const struct match_index *const index = task->index;
    const uint32_t length = max_u32(lane->best.length, walkers.longest);
    const uint32_t end = (uint32_t)(lane->next - task->queries[lane->query].symbols);
    const bool lists = task->options.most_places > 0;
    struct match match = {lane->query, end - length, .end = end};
    if (task->options.counts && lane->best.length == length) {
        const struct range strings = strings_sharing(&index->lcp, lane->best.string, length);
        match.count = count_places(vector, &index->places, strings);
        if (lists &&
            !add_places_of(task, &index->places.list, listed_for(vector, &index->places, strings)))
            return false;
    }
    for (uint32_t i = 0; i < walkers.count; i++) {
        match.count += walkers.items[i].length == length;
        if (lists && walkers.items[i].length == length && !add_place(task, walkers.items[i].node))
            return false;
    }
    return add_match(task, match);
}

/* Any step, the one past the query's end too, after which `next` is past `end`. */
ALWAYS_INLINE bool take_turn(bool vector, struct run *run, uint32_t number)
{
    const struct match_task *const task = run->task;
    const struct steps *const steps = &task->index->steps;
    struct lane *const lane = &run->lanes[number];
    struct walkers now = {run->kept[number].items, lane->walker_count, run->kept[number].longest};
    uint32_t side = 0;
    do {
        const uint32_t label = lane->next < lane->end ? *lane->next : steps->sigma;
        const uint32_t x = lane->best.string;
        const bool may_walk = now.count > 0 || (steps->lines[x / 64].is_crossed >> x % 64 & 1) != 0;
        struct best_string best = {0};
        struct walkers next = {0};
        if (label < steps->sigma)
            best = step(task, lane->best, label);
        if (label < steps->sigma && may_walk) {
            if (!walk(task, now, lane->best, label, &run->on_node, &run->many[side ^= 1]))
                return false;
            next = run->many[side];
        }
        if (ends_match(task, max_u32(lane->best.length, now.longest),
                       max_u32(best.length, next.longest)) &&
            !report(vector, task, lane, now))
            return false;
        lane->next++;
        lane->best = best;
        now = next;
    } while (now.count > FEW_WALKERS && may_go_on(task->ctx));
    if (now.count > FEW_WALKERS)
        return false;
    __builtin_prefetch(&steps->lines[lane->best.string / 64]);
    for (uint32_t i = 0; i < now.count; i++)
        run->kept[number].items[i] = now.items[i];
    run->kept[number].longest = now.longest;
    lane->walker_count = now.count;
    return true;
}

/* Takes the steps that only follow an edge, and gives the other lanes as bits. */
ALWAYS_INLINE uint64_t follow_edges_in_turn(struct run *run)
{
    const struct match_index *const index = run->task->index;
    const struct step_line *const lines = index->steps.lines;
    const uint8_t *const slots = index->steps.slot;
    const uint8_t *const values = index->lcp.bytes;
    uint64_t waiting = 0;
    for (uint32_t number = run->lane_count; number-- > 0;) {
        struct lane *const lane = &run->lanes[number];
        const uint32_t x = lane->best.string;
        const struct step_line *const line = &lines[x / 64];
        const uint32_t slot = slots[*lane->next];
        const uint32_t follows =
            (uint32_t)((line->has_edge[slot % COMMON_LABELS] & ~line->is_crossed) >> x % 64) &
            (slot < COMMON_LABELS) & (lane->next < lane->end) & (lane->walker_count == 0);
        const uint32_t target = line_target(line, slot % COMMON_LABELS, x);
        const uintptr_t wanted = (uintptr_t)&lines[target / 64];
        const uintptr_t instead = (uintptr_t)&values[x];
        // NOLINTNEXTLINE(performance-no-int-to-ptr): a choice of pointers would become a branch
        __builtin_prefetch((const void *)(instead ^ ((instead ^ wanted) & -(uintptr_t)follows)));
        lane->best.string = x ^ ((x ^ target) & -follows);
        lane->best.length += follows;
        lane->next += follows;
        waiting = 2 * waiting + (follows ^ 1);
    }
    run->task->counters->match_steps += run->lane_count - count_ones(waiting);
    return waiting;
}

static void start_query(struct run *run, uint32_t number)
{
    const struct match_query query = run->task->queries[run->next_query];
    run->lanes[number] =
        (struct lane){query.symbols, query.symbols + query.length, .query = run->next_query++};
}

ALWAYS_INLINE void run_lanes(bool vector, struct run *run)
{
    const uint32_t queries = run->task->query_count;
    while (run->lane_count < LANES && run->next_query < queries)
        start_query(run, run->lane_count++);
    while (run->lane_count > 0) {
        for (uint64_t waiting = follow_edges_in_turn(run); waiting != 0;) {
            const uint32_t number = highest_one(waiting);
            waiting ^= (uint64_t)1 << number;
            if (!take_turn(vector, run, number))
                return;
            if (run->lanes[number].next <= run->lanes[number].end)
                continue;
            if (run->next_query < queries) {
                start_query(run, number);
            } else {
                run->lanes[number] = run->lanes[--run->lane_count];
                run->kept[number] = run->kept[run->lane_count];
            }
        }
    }
}
DEFINE_TWINS(run_lanes, struct run)

static bool match(const struct match_task *task)
{
    struct run run = {.task = task};
    CHOOSE_TWIN(task->ctx, run_lanes)(&run);
    release(task->ctx, run.many[0].items);
    release(task->ctx, run.many[1].items);
    release(task->ctx, run.on_node.slots);
    return task->ctx->status == GLCP_OK;
}

const struct matcher crossings_matcher = {
    .name = "crossings",
    .summary = "for any graph: G_is, and walkers on the paths that it lacks (the default)",
    .match = match,
    .needs_strings = true,
    .takes_turns = true,
};
