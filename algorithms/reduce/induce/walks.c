/* The candidates are walked back together, keeping the nodes to which the best labels so far lead,
 * each tagged with the in-edge that it came from. Walks that meet are merged, and a head whose
 * choice is known is left by that edge alone. The walk ends when one tag is left, when a source
 * decides, or when the tagged nodes repeat, since all those left then spell one infinite string. */
#include "reduce/induce/choices.h"

#include "succinct/radix_sort.h"

/* Each head gets a few looks of its own, beside one at each of its edges. Longer walks share one
 * look per edge of the graph, the shortest first, so that none goes without for another's sake. The
 * rest lets small graphs with cycles through. */
enum { OWN_LOOKS = 64, GROWTH = 8, FREE_LOOKS = 1 << 14 };

/* A longer walk compares whole stretches of labels. */
enum { SHORT_WALK = 12, LABELS_PER_LOOK = 64 };

/* A walker is its node, above its tag. */
enum { TAG_BITS = 24 };
_Static_assert(MAX_CHAIN_NODES <= (uint64_t)1 << (64 - TAG_BITS), "a walker fits a word");

struct walkers {
    uint64_t *items;
    size_t count;
};

struct walk {
    struct context *ctx;
    const struct chains *chains;
    uint32_t *choices;
    uint32_t side;
    struct walkers now, next, remembered;
    uint32_t best; /* the label of the edges that led to `next` */
    uint64_t looks, most_looks;
};

static uint32_t tag_of(uint64_t walker)
{
    return (uint32_t)(walker & bits_below(TAG_BITS));
}

ALWAYS_INLINE bool look_at(struct walk *walk, struct in_edge edge, uint32_t tag)
{
    struct walkers *const next = &walk->next;
    walk->looks++;
    if (next->count > 0 && edge.label != walk->best) {
        if ((edge.label < walk->best) != (walk->side == INFIMUM))
            return true;
        next->count = 0;
    }
    walk->best = edge.label;
    if (!RESERVE(walk->ctx, next->items, next->count + 1))
        return false;
    next->items[next->count++] = edge.from << TAG_BITS | tag;
    return true;
}

/* Of walkers on one node, the one with the least tag goes on. */
static bool take_next(struct walk *walk)
{
    struct walkers *const next = &walk->next;
    if (!sort_distinct(walk->ctx, next->items, &next->count))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < next->count; i++)
        if (kept == 0 || next->items[i] >> TAG_BITS != next->items[kept - 1] >> TAG_BITS)
            next->items[kept++] = next->items[i];
    const struct walkers taken = {next->items, kept};
    walk->next = (struct walkers){walk->now.items, 0};
    walk->now = taken;
    return true;
}

/* How many labels two chains have in common, back from these nodes. */
static uint64_t common_labels(const uint8_t *a, const uint8_t *b, uint64_t most)
{
    uint64_t length = 0;
    while (most - length >= 32 && memcmp(a - length - 31, b - length - 31, 32) == 0)
        length += 32;
    while (length < most && *(a - length) == *(b - length))
        length++;
    return length;
}

/* Moves all walkers back for as long as they stay within their chains and spell the same. */
static void run_back(struct walk *walk)
{
    const struct chains *const chains = walk->chains;
    uint64_t *const walkers = walk->now.items;
    uint64_t length = (walk->most_looks - walk->looks) * LABELS_PER_LOOK;
    for (size_t i = 0; length > 0 && i < walk->now.count; i++) {
        const uint64_t node = walkers[i] >> TAG_BITS;
        length = min_u64(length, node - chains->heads[chain_of(chains, node)].node);
    }
    for (size_t i = 1; length > 0 && i < walk->now.count && walk->looks <= walk->most_looks; i++) {
        length = common_labels(chains->labels + (walkers[0] >> TAG_BITS),
                               chains->labels + (walkers[i] >> TAG_BITS), length);
        walk->looks += length / LABELS_PER_LOOK;
    }
    for (size_t i = 0; length > 0 && i < walk->now.count; i++)
        walkers[i] -= length << TAG_BITS;
}

/* False without an error if it takes too many looks. `ended` gets the tag of a walker that is at a
 * source, if one is. */
static bool step_back(struct walk *walk, uint32_t *ended)
{
    const struct chains *const chains = walk->chains;
    bool ok = true;
    for (size_t i = 0; ok && i < walk->now.count; i++) {
        const uint64_t node = walk->now.items[i] >> TAG_BITS;
        const uint32_t tag = tag_of(walk->now.items[i]);
        if (!ranked_bit_at(chains->is_head, node)) {
            ok = look_at(walk, (struct in_edge){node - 1, chains->labels[node]}, tag);
            continue;
        }
        const uint64_t chain = chain_of(chains, node);
        const struct head *const head = &chains->heads[chain];
        const uint32_t choice = walk->choices[2 * chain + walk->side];
        const uint64_t end = choice != 0 ? head->first_edge + choice : head[1].first_edge;
        if (head->first_edge == end)
            *ended = tag;
        uint64_t e = choice != 0 ? end - 1 : head->first_edge;
        for (ok = walk->looks + (end - e) <= walk->most_looks; ok && e < end; e++)
            ok = look_at(walk, chains->edges[e], tag);
    }
    return ok && take_next(walk);
}

static bool has_one_tag(const struct walkers *walkers)
{
    for (size_t i = 1; i < walkers->count; i++)
        if (tag_of(walkers->items[i]) != tag_of(walkers->items[0]))
            return false;
    return true;
}

/* Brent's way to notice a cycle: remember the walkers at each power of two. */
static bool repeats(struct walk *walk, uint64_t steps, bool *repeated)
{
    const size_t count = walk->now.count;
    *repeated = steps > 1 && count == walk->remembered.count &&
                memcmp(walk->now.items, walk->remembered.items, count * sizeof(uint64_t)) == 0;
    if ((steps & (steps - 1)) != 0)
        return true;
    if (!RESERVE(walk->ctx, walk->remembered.items, count))
        return false;
    memcpy(walk->remembered.items, walk->now.items, count * sizeof(uint64_t));
    walk->remembered.count = count;
    return true;
}

static bool choose(struct walk *walk, const struct head *head, uint32_t *choice)
{
    const uint64_t degree = head[1].first_edge - head->first_edge;
    bool ok = degree < 1 << TAG_BITS;
    walk->next.count = 0;
    for (uint32_t k = 0; ok && k < degree; k++)
        ok = look_at(walk, walk->chains->edges[head->first_edge + k], k + 1);
    if (!ok || !take_next(walk))
        return false;
    bool repeated = false;
    for (uint64_t steps = 1; !repeated && !has_one_tag(&walk->now); steps++) {
        uint32_t ended = 0;
        if (steps > SHORT_WALK && walk->looks <= walk->most_looks)
            run_back(walk);
        if (walk->looks > walk->most_looks || !step_back(walk, &ended))
            return false;
        /* The empty string is the least. */
        if (ended != 0 && (walk->side == INFIMUM || walk->now.count == 0)) {
            *choice = ended;
            return true;
        }
        if (!repeats(walk, steps, &repeated))
            return false;
    }
    *choice = tag_of(walk->now.items[0]);
    return true;
}

bool walk_back(const struct sort_task *task, uint32_t *choices, struct open_heads *open)
{
    const struct chains *const chains = &task->graph->chains;
    struct walk walk = {.ctx = task->ctx, .chains = chains, .side = open->side};
    walk.choices = choices;
    uint64_t end_of_looks = UINT64_MAX;
    for (uint64_t each = OWN_LOOKS;
         open->count > 0 && walk.looks < end_of_looks && each / GROWTH < end_of_looks;
         each *= GROWTH) {
        size_t kept = 0;
        for (size_t i = 0; i < open->count && task->ctx->status == GLCP_OK; i++) {
            const uint64_t c = open->chains[i];
            walk.most_looks = min_u64(walk.looks + degree_of(chains, c) + each, end_of_looks);
            if (walk.looks >= end_of_looks ||
                !choose(&walk, &chains->heads[c], &choices[2 * c + walk.side]))
                open->chains[kept++] = c;
        }
        open->count = kept;
        if (each == OWN_LOOKS)
            end_of_looks = walk.looks + chains_edges(chains) + FREE_LOOKS;
    }
    task->counters->edge_visits += walk.looks;
    release(task->ctx, walk.now.items);
    release(task->ctx, walk.next.items);
    release(task->ctx, walk.remembered.items);
    return task->ctx->status == GLCP_OK;
}
