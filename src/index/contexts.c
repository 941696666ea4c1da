#include "index/contexts.h"

#include "succinct/radix_sort.h"

/* The search has a budget too: so many steps for each node or edge that the result may have. A
 * sample of the heads tells early of a budget that cannot be kept. */
enum { STEPS_PER_ITEM = 4, SAMPLED_HEADS = 4096 };

#define AT_SOURCE UINT64_MAX

/* A path that is followed backwards: where it has come to, and what it spells. */
struct trail {
    uint64_t node, word;
};

struct trails {
    uint32_t count;
    struct trail items[2 * MOST_CONTEXTS];
};

/* Trails that have met and spell the same are one. False if they are too many. */
static bool add_trail(struct trails *trails, struct trail trail)
{
    for (uint32_t i = 0; i < trails->count; i++)
        if (trails->items[i].node == trail.node && trails->items[i].word == trail.word)
            return true;
    trails->items[trails->count++] = trail;
    return trails->count <= MOST_CONTEXTS;
}

static bool step_back(const struct chains *chains, const struct trails *now, uint32_t shift,
                      struct trails *next)
{
    next->count = 0;
    for (uint32_t i = 0; i < now->count; i++) {
        struct trail trail = now->items[i];
        if (trail.node != AT_SOURCE && !ranked_bit_at(chains->is_head, trail.node)) {
            trail.word |= ((uint64_t)chains->labels[trail.node] + 1) << shift;
            next->items[next->count++] = (struct trail){trail.node - 1, trail.word};
            continue;
        }
        const struct head *const head =
            trail.node != AT_SOURCE ? &chains->heads[chain_of(chains, trail.node)] : NULL;
        if (head == NULL || head->first_edge == head[1].first_edge) {
            next->items[next->count++] = (struct trail){AT_SOURCE, trail.word};
            continue;
        }
        if (head[1].first_edge - head->first_edge > MOST_CONTEXTS || next->count > MOST_CONTEXTS)
            return false;
        for (uint64_t e = head->first_edge; e < head[1].first_edge; e++) {
            const struct in_edge edge = chains->edges[e];
            const uint64_t word = trail.word | ((uint64_t)edge.label + 1) << shift;
            if (!add_trail(next, (struct trail){edge.from, word}))
                return false;
        }
    }
    return next->count <= MOST_CONTEXTS;
}

/* Keeps the distinct contexts of `count` sorted ones, cut to the head's depth. */
static void keep_contexts(const struct contexts *contexts, uint64_t chain, const uint64_t *words,
                          uint64_t count)
{
    uint64_t end = contexts->first[chain];
    for (uint64_t i = 0; i < count; i++) {
        const uint64_t word = context_cut(contexts, words[i], contexts->depth[chain]);
        if (i == 0 || word != contexts->words[end - 1])
            contexts->words[end++] = word;
    }
    contexts->first[chain + 1] = end;
}

/* Adds the steps that it takes to `*work`. */
static bool explore(struct context *ctx, uint64_t chain, struct contexts *contexts, uint64_t *work)
{
    struct trails trails[2];
    trails[0].count = 1;
    trails[1].count = 0;
    trails[0].items[0] = (struct trail){contexts->chains->heads[chain].node, 0};
    struct trails *found = &trails[0];
    uint32_t depth = 0;
    for (; depth < contexts->deepest; depth++) {
        struct trails *const next = found == &trails[0] ? &trails[1] : &trails[0];
        if (!step_back(contexts->chains, found, 64 - (depth + 1) * contexts->symbol_bits, next))
            break;
        found = next;
        *work += found->count;
    }
    uint64_t words[MOST_CONTEXTS];
    for (uint32_t i = 0; i < found->count; i++)
        // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): step_back has filled it
        words[i] = found->items[i].word;
    sort_few(words, found->count);
    contexts->depth[chain] = (uint8_t)depth;
    if (!RESERVE(ctx, contexts->words, contexts->first[chain] + found->count))
        return false;
    keep_contexts(contexts, chain, words, found->count);
    return true;
}

/* Where one head stopped early, those after it must too. A round settles one more depth. */
static void level_depths(const struct contexts *contexts)
{
    const struct chains *const chains = contexts->chains;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint64_t c = 0; c < chains->count; c++) {
            for (uint64_t e = chains->heads[c].first_edge; e < chains->heads[c + 1].first_edge;
                 e++) {
                const uint64_t from = chains->edges[e].from;
                const uint64_t above = chain_of(chains, from);
                const uint64_t most = contexts->depth[above] + from - chains->heads[above].node + 1;
                has_changed |= most < contexts->depth[c];
                contexts->depth[c] = (uint8_t)min_u64(contexts->depth[c], most);
            }
        }
    }
    for (uint64_t c = 0, begin = 0; c < chains->count; c++) {
        const uint64_t end = contexts->first[c + 1];
        keep_contexts(contexts, c, contexts->words + begin, end - begin);
        begin = end;
    }
}

/* The copies of a chain's nodes from the offset `begin` to `end` - 1. */
static uint64_t count_copies(const struct contexts *contexts, uint64_t chain, uint64_t begin,
                             uint64_t end)
{
    uint64_t copies = 0;
    for (uint64_t i = contexts->first[chain]; i < contexts->first[chain + 1]; i++)
        copies += max_u64(min_u64(context_reach(contexts, chain, i), end), begin) - begin;
    return copies;
}

/* Of a chain's copies, and of the edges that go on from them within the chain. */
static uint64_t chain_size(const struct contexts *contexts, uint64_t chain)
{
    const struct head *const head = &contexts->chains->heads[chain];
    const uint64_t length = head[1].node - head->node;
    return count_copies(contexts, chain, 0, length) + count_copies(contexts, chain, 0, length - 1);
}

static uint64_t unfolded_size(const struct contexts *contexts)
{
    const struct chains *const chains = contexts->chains;
    uint64_t size = 0;
    for (uint64_t c = 0; c < chains->count; c++)
        size += chain_size(contexts, c);
    for (uint64_t e = 0; e < chains->listed; e++) {
        const uint64_t chain = chain_of(chains, chains->edges[e].from);
        const uint64_t offset = chains->edges[e].from - chains->heads[chain].node;
        size += count_copies(contexts, chain, offset, offset + 1);
    }
    return size;
}

/* Explores every `stride`-th head. False once those show the graph to be past the budget. */
static bool explore_heads(struct context *ctx, uint64_t budget, uint64_t stride,
                          struct contexts *contexts)
{
    const struct chains *const chains = contexts->chains;
    const uint64_t room = budget - chains->nodes - chains_edges(chains);
    uint64_t added = 0;
    uint64_t work = 0;
    for (uint64_t c = 0; c < chains->count; c += stride) {
        contexts->first[c] = stride > 1 ? 0 : contexts->first[c];
        if (!explore(ctx, c, contexts, &work))
            return false;
        added +=
            chain_size(contexts, c) - 2 * (chains->heads[c + 1].node - chains->heads[c].node) + 1;
        if (added * stride > room || work * stride > STEPS_PER_ITEM * budget)
            return false;
    }
    return true;
}

bool contexts_find(struct context *ctx, uint64_t budget, struct contexts *contexts)
{
    const struct chains *const chains = contexts->chains;
    const uint64_t stride = chains->count / SAMPLED_HEADS | 1;
    if (!RESIZE(ctx, contexts->depth, chains->count) ||
        !RESIZE(ctx, contexts->first, chains->count + 1) ||
        (stride > 1 && !explore_heads(ctx, budget, stride, contexts)) ||
        !explore_heads(ctx, budget, 1, contexts))
        return false;
    level_depths(contexts);
    return unfolded_size(contexts) <= budget;
}

void contexts_free(struct context *ctx, struct contexts *contexts)
{
    RELEASE(ctx, contexts->depth);
    RELEASE(ctx, contexts->first);
    RELEASE(ctx, contexts->words);
}
