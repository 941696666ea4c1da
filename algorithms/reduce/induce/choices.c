#include "reduce/induce/choices.h"

#include "succinct/radix_sort.h"

/* Real graphs take a tenth of a look per edge. The rest lets small graphs with cycles through. */
enum { LOOKS_PER_EDGE = 4, FREE_LOOKS = 1 << 14 };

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

/* `ended` gets the tag of a walker that is at a source, if one is. */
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
        for (uint64_t e = choice != 0 ? end - 1 : head->first_edge; ok && e < end; e++)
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
    for (uint32_t k = 0; ok && k < degree; k++)
        ok = look_at(walk, walk->chains->edges[head->first_edge + k], k + 1);
    if (!ok || !take_next(walk))
        return false;
    bool repeated = false;
    for (uint64_t steps = 1; !repeated && !has_one_tag(&walk->now); steps++) {
        uint32_t ended = 0;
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

bool choose_edges(const struct sort_task *task, uint32_t *choices)
{
    const struct chains *const chains = &task->graph->chains;
    struct walk walk = {.ctx = task->ctx,
                        .chains = chains,
                        .choices = choices,
                        .most_looks = LOOKS_PER_EDGE * chains_edges(chains) + FREE_LOOKS};
    bool ok = true;
    for (uint64_t c = 0; ok && c < chains->count; c++) {
        const struct head *const head = &chains->heads[c];
        const uint64_t degree = head[1].first_edge - head->first_edge;
        for (walk.side = INFIMUM; ok && walk.side <= SUPREMUM; walk.side++) {
            if (degree < 2)
                choices[2 * c + walk.side] = (uint32_t)degree;
            else
                ok = choose(&walk, head, &choices[2 * c + walk.side]);
        }
    }
    task->counters->edge_visits += walk.looks;
    release(task->ctx, walk.now.items);
    release(task->ctx, walk.next.items);
    release(task->ctx, walk.remembered.items);
    return ok;
}
