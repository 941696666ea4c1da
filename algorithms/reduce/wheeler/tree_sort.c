#include "reduce/wheeler/tree_sort.h"

#include "base/memory.h"
#include "succinct/bits.h"
#include "succinct/radix_sort.h"

/* Gives equal keys equal names, dense and in order, and counts them. */
static bool name_keys(struct context *ctx, const uint64_t *keys, uint32_t count, uint32_t *names,
                      uint32_t *distinct)
{
    struct keyed *const sorted = sort_keys(ctx, keys, count);
    if (sorted == NULL)
        return false;
    *distinct = 0;
    for (uint32_t i = 0; i < count; i++) {
        *distinct += i == 0 || sorted[i].key != sorted[i - 1].key;
        names[sorted[i].index] = *distinct - 1;
    }
    release(ctx, sorted);
    return true;
}

static uint64_t pair(uint32_t high, uint32_t low)
{
    return (uint64_t)high << 32 | low;
}

/* One level of the recursion. The nodes of the most frequent depth modulo 3 are left out; the
 * others and the root are the sample, which is a trie again under steps of three edges. */
struct level {
    struct context *ctx;
    struct trie trie;
    uint64_t *edge_visits;
    uint32_t *index; /* of each node in the sample, or among those left out */
    uint8_t *phase;  /* 0 if left out, else 1 or 2: the edges up to a node that is */
    uint32_t *nodes; /* the sample, then those left out */
    struct trie sample;
    uint32_t *sample_rank;
    uint64_t *keys;
};

static bool rank_nodes(struct context *ctx, struct trie trie, uint32_t *rank,
                       uint64_t *edge_visits);

static void choose_sample(struct level *level)
{
    const struct trie trie = level->trie;
    uint32_t counts[3] = {0};
    for (uint32_t v = 1; v < trie.nodes; v++) {
        level->phase[v] = (uint8_t)((level->phase[trie.parent[v]] + 1) % 3);
        counts[level->phase[v]]++;
    }
    *level->edge_visits += trie.nodes - 1;
    uint32_t left_out = counts[1] > counts[0];
    left_out = counts[2] > counts[left_out] ? 2 : left_out;
    const uint32_t size = trie.nodes - counts[left_out];
    for (uint32_t v = 0, in = 0, out = 0; v < trie.nodes; v++) {
        level->phase[v] = (uint8_t)(v == 0 ? 2 : (level->phase[v] + 3 - left_out) % 3);
        level->index[v] = level->phase[v] != 0 ? in++ : out++;
        level->nodes[level->index[v] + (level->phase[v] != 0 ? 0 : size)] = v;
    }
    level->sample.nodes = size;
}

/* Names each sampled node by its first three symbols, two at a time, and recurses on ties. */
static bool rank_sample(struct level *level)
{
    struct context *const ctx = level->ctx;
    const struct trie trie = level->trie;
    struct trie *const sample = &level->sample;
    uint32_t distinct;
    if (!ALLOCATE(ctx, sample->parent, sample->nodes) ||
        !ALLOCATE(ctx, sample->symbol, sample->nodes) ||
        !ALLOCATE(ctx, level->sample_rank, sample->nodes))
        return false;
    for (uint32_t i = 0; i < sample->nodes; i++, ++*level->edge_visits) {
        const uint32_t v = level->nodes[i];
        level->keys[i] = pair(trie.symbol[v], trie.symbol[trie.parent[v]]);
    }
    if (!name_keys(ctx, level->keys, sample->nodes, sample->symbol, &distinct))
        return false;
    for (uint32_t i = 0; i < sample->nodes; i++, *level->edge_visits += 3) {
        const uint32_t grandparent = trie.parent[trie.parent[level->nodes[i]]];
        level->keys[i] = pair(sample->symbol[i], trie.symbol[grandparent]);
        sample->parent[i] = level->index[trie.parent[grandparent]];
    }
    if (!name_keys(ctx, level->keys, sample->nodes, sample->symbol, &distinct))
        return false;
    if (distinct < sample->nodes)
        return rank_nodes(ctx, *sample, level->sample_rank, level->edge_visits);
    for (uint32_t i = 0; i < sample->nodes; i++)
        level->sample_rank[i] = sample->symbol[i];
    return true;
}

/* For a node whose parent is in the sample. */
static uint64_t key_of(const struct level *level, uint32_t v)
{
    ++*level->edge_visits;
    return pair(level->trie.symbol[v], level->sample_rank[level->index[level->trie.parent[v]]]);
}

/* After one step, or two, both nodes stand in the sample. */
static bool precedes(const struct level *level, uint32_t left_out, uint32_t sampled)
{
    const struct trie trie = level->trie;
    if (level->phase[sampled] == 2)
        return key_of(level, left_out) < key_of(level, sampled);
    if (trie.symbol[left_out] != trie.symbol[sampled])
        return trie.symbol[left_out] < trie.symbol[sampled];
    return key_of(level, trie.parent[left_out]) < key_of(level, trie.parent[sampled]);
}

static bool merge(struct level *level, uint32_t *rank)
{
    const uint32_t size = level->sample.nodes;
    const uint32_t rest = level->trie.nodes - size;
    const uint32_t *const left_out = level->nodes + size;
    for (uint32_t i = 0; i < rest; i++)
        level->keys[i] = key_of(level, left_out[i]);
    struct keyed *const sorted = sort_keys(level->ctx, level->keys, rest);
    if (sorted == NULL)
        return false;
    uint32_t *const sampled = level->sample.parent;
    for (uint32_t i = 0; i < size; i++)
        sampled[level->sample_rank[i]] = level->nodes[i];
    for (uint32_t i = 0, j = 0; i < rest || j < size;) {
        const uint32_t next = i + j;
        if (j == size || (i < rest && precedes(level, left_out[sorted[i].index], sampled[j])))
            rank[left_out[sorted[i++].index]] = next;
        else
            rank[sampled[j++]] = next;
    }
    release(level->ctx, sorted);
    return true;
}

/* Each level has two thirds of the nodes of the one above, so there are at most 52. */
static bool rank_nodes(struct context *ctx, struct trie trie, uint32_t *rank, uint64_t *edge_visits)
{
    struct level level = {.ctx = ctx, .trie = trie};
    level.edge_visits = edge_visits;
    report_progress(ctx, "sort", 0, 0);
    bool ok = ALLOCATE(ctx, level.index, trie.nodes) && ALLOCATE(ctx, level.phase, trie.nodes) &&
              ALLOCATE(ctx, level.nodes, trie.nodes) && ALLOCATE(ctx, level.keys, trie.nodes);
    if (ok)
        choose_sample(&level);
    ok = ok && rank_sample(&level) && merge(&level, rank);
    release(ctx, level.index);
    release(ctx, level.phase);
    release(ctx, level.nodes);
    release(ctx, level.sample.parent);
    release(ctx, level.sample.symbol);
    release(ctx, level.sample_rank);
    release(ctx, level.keys);
    return ok;
}

/* Each symbol is first replaced by the name of the word-sized prefix that starts with it. That
 * keeps the order, and in a shallow trie settles it. */
uint32_t *rank_trie(struct context *ctx, struct trie trie, uint32_t largest_symbol,
                    uint64_t *edge_visits)
{
    const uint32_t width = max_u32(bit_width(largest_symbol), 1);
    uint64_t *prefixes = NULL;
    uint32_t *names = NULL;
    uint32_t distinct = 0;
    bool ok = ALLOCATE(ctx, prefixes, trie.nodes) && ALLOCATE(ctx, names, trie.nodes);
    for (uint32_t v = 1; ok && v < trie.nodes; v++, ++*edge_visits)
        prefixes[v] = (uint64_t)trie.symbol[v] << (64 - width) | prefixes[trie.parent[v]] >> width;
    ok = ok && name_keys(ctx, prefixes, trie.nodes, names, &distinct);
    release(ctx, prefixes);
    if (ok && distinct == trie.nodes)
        return names;
    uint32_t *rank = NULL;
    trie.symbol = names;
    if (ok && ALLOCATE(ctx, rank, trie.nodes) && !rank_nodes(ctx, trie, rank, edge_visits))
        RELEASE(ctx, rank);
    release(ctx, names);
    return rank;
}
