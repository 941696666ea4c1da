#include "reduce/induce/choices.h"

#include "reduce/induce/level.h"

enum { MOST_STEPS = 32, SMALL_GRAPH = 1 << 12 };

/* A piece of the chains. Another's choices are not read, so the result is the same on any threads.
 */
struct comparing {
    struct chains chains;
    uint32_t *choices;
    uint64_t begin, looks;
    uint64_t open[2]; /* by side */
};

enum outcome { STEPPED, AT_SOURCE, UNDECIDED };

/* From an edge to the one that its source's string begins with. */
ALWAYS_INLINE enum outcome step_back(const struct comparing *piece, uint64_t current, uint32_t side,
                                     struct in_edge *edge)
{
    const struct chains *const chains = &piece->chains;
    if (!ranked_bit_at(chains->is_head, edge->from)) {
        *edge = (struct in_edge){edge->from - 1, chains->labels[edge->from]};
        return STEPPED;
    }
    const uint64_t c = chain_of(chains, edge->from);
    const uint64_t degree = degree_of(chains, c);
    const bool is_own = c - piece->begin < current - piece->begin;
    const uint64_t choice = is_own ? piece->choices[2 * c + side] : degree == 1;
    if (choice == 0)
        return degree == 0 ? AT_SOURCE : UNDECIDED;
    *edge = chains->edges[chains->heads[c].first_edge + choice - 1];
    return STEPPED;
}

/* 0 if a few steps do not tell. */
ALWAYS_INLINE uint32_t choose(struct comparing *piece, uint64_t chain, uint32_t side)
{
    const struct in_edge *const edges = piece->chains.edges + piece->chains.heads[chain].first_edge;
    const uint64_t degree = degree_of(&piece->chains, chain);
    uint32_t best = 0;
    uint32_t steps = 0;
    for (uint32_t k = 1; k < degree; k++) {
        struct in_edge old = edges[best];
        struct in_edge rival = edges[k];
        piece->looks += 2;
        for (; old.label == rival.label && old.from != rival.from; steps++) {
            const enum outcome first = step_back(piece, chain, side, &old);
            const enum outcome second = step_back(piece, chain, side, &rival);
            piece->looks += 2;
            if (first == UNDECIDED || second == UNDECIDED || steps == MOST_STEPS)
                return 0;
            if (first == AT_SOURCE || second == AT_SOURCE) { /* the empty string is the least */
                old.label = first != AT_SOURCE;
                rival.label = second != AT_SOURCE;
                break;
            }
        }
        best = (side == INFIMUM ? rival.label < old.label : rival.label > old.label) ? k : best;
    }
    return best + 1;
}

ALWAYS_INLINE void compare_pairs(bool vector, struct comparing *all, struct piece range)
{
    (void)vector;
    struct comparing piece = {.chains = all->chains, .choices = all->choices, .begin = range.begin};
    for (uint64_t c = range.begin; c < range.end; c++) {
        const uint64_t degree = degree_of(&piece.chains, c);
        if (degree < 2) {
            piece.choices[2 * c + INFIMUM] = piece.choices[2 * c + SUPREMUM] = (uint32_t)degree;
            continue;
        }
        piece.open[INFIMUM] += (piece.choices[2 * c + INFIMUM] = choose(&piece, c, INFIMUM)) == 0;
        piece.open[SUPREMUM] +=
            (piece.choices[2 * c + SUPREMUM] = choose(&piece, c, SUPREMUM)) == 0;
    }
    __atomic_fetch_add(&all->looks, piece.looks, __ATOMIC_RELAXED);
    for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
        __atomic_fetch_add(&all->open[side], piece.open[side], __ATOMIC_RELAXED);
}
DEFINE_PIECE_TWINS(compare_pairs)

bool choose_edges(const struct sort_task *task, uint32_t *choices)
{
    struct context *const ctx = task->ctx;
    const struct chains *const chains = &task->graph->chains;
    struct comparing all = {.chains = *chains, .choices = choices};
    team_for(ctx, chains->count, GRAIN, CHOOSE_TWIN(ctx, compare_pairs), &all);
    task->counters->edge_visits += all.looks;
    /* Past this, sorting the whole graph is about as fast. */
    const uint64_t budget = (chains->nodes + chains_edges(chains)) / 2 + SMALL_GRAPH;
    bool ok = true;
    for (uint32_t side = INFIMUM; ok && side <= SUPREMUM; side++) {
        struct open_heads open = {.side = side};
        ok = ALLOCATE(ctx, open.chains, all.open[side]);
        for (uint64_t c = 0; ok && open.count < all.open[side]; c++)
            if (choices[2 * c + side] == 0 && degree_of(chains, c) > 0)
                open.chains[open.count++] = c;
        ok = ok && walk_back(task, choices, &open) &&
             (open.count == 0 || settle_spots(task, choices, &open, budget));
        release(ctx, open.chains);
    }
    return ok;
}
