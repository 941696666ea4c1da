/* Each context of a head gets a track along its chain, which runs until the context has grown equal
 * to an earlier one, and then merges into that one's track. The first runs to the chain's end. */
#include "index/unfolding.h"

#include "index/contexts.h"

#include <string.h>

/* An edge into a copy of the head in hand. */
struct entrance {
    uint32_t from, label;
    size_t previous; /* into the same copy, plus 1 */
};

struct layout {
    struct context *ctx;
    struct contexts contexts;
    struct track *tracks; /* by context */
    struct chains *copies;
    struct entrance *entrances;
    size_t entrance_count;
    size_t last_entrance[MOST_CONTEXTS]; /* plus 1 */
};

static uint32_t reach_of(const struct layout *layout, uint64_t i)
{
    return layout->tracks[i + 1].copy - layout->tracks[i].copy;
}

static uint64_t context_in(const struct contexts *contexts, uint64_t chain, uint64_t word)
{
    uint64_t low = contexts->first[chain];
    for (uint64_t high = contexts->first[chain + 1]; high - low > 1;) {
        const uint64_t middle = low + (high - low) / 2;
        *(contexts->words[middle] <= word ? &low : &high) = middle;
    }
    return low - contexts->first[chain];
}

/* Each copy of the edge's origin enters the head's copy whose context starts the longer one. */
static bool add_entrances(struct layout *layout, uint64_t chain, uint64_t e)
{
    const struct contexts *const contexts = &layout->contexts;
    const struct chains *const chains = contexts->chains;
    const struct in_edge edge = chains->edges[e];
    const uint64_t above = chain_of(chains, edge.from);
    const uint64_t offset = edge.from - chains->heads[above].node;
    const uint64_t known = min_u64(offset, contexts->deepest);
    if (!RESERVE(layout->ctx, layout->entrances, layout->entrance_count + MOST_CONTEXTS))
        return false;
    for (uint64_t i = contexts->first[above]; i < contexts->first[above + 1]; i++) {
        if (reach_of(layout, i) <= offset)
            continue;
        uint64_t word = contexts->words[i];
        for (uint64_t v = edge.from + 1 - known; v <= edge.from; v++)
            word = context_after(contexts, word, chains->labels[v]);
        const uint64_t target =
            context_in(contexts, chain, context_after(contexts, word, edge.label));
        layout->entrances[layout->entrance_count++] = (struct entrance){
            layout->tracks[i].copy + (uint32_t)offset, edge.label, layout->last_entrance[target]};
        layout->last_entrance[target] = layout->entrance_count;
    }
    return true;
}

/* The later tracks that end in track i: each that reaches as far as all between them. */
static bool add_merges(struct layout *layout, uint64_t chain, uint64_t i)
{
    const struct track track = layout->tracks[i];
    const uint8_t *const labels = layout->contexts.chains->labels + track.node;
    bool ok = true;
    uint32_t farthest = 0;
    for (uint64_t k = i + 1; ok && k < layout->contexts.first[chain + 1]; k++) {
        const uint32_t reach = reach_of(layout, k);
        if (reach >= reach_of(layout, i))
            break;
        if (reach > farthest)
            ok =
                chains_add_head(layout->ctx, layout->copies, track.copy + reach) &&
                chains_add_edge(layout->ctx, layout->copies, track.copy + reach - 1, labels[reach]);
        if (ok && reach >= farthest)
            ok = chains_add_edge(layout->ctx, layout->copies, layout->tracks[k + 1].copy - 1,
                                 labels[reach]);
        farthest = max_u32(farthest, reach);
    }
    return ok;
}

static bool lay_chain(struct layout *layout, uint64_t chain)
{
    const struct contexts *const contexts = &layout->contexts;
    const struct chains *const chains = contexts->chains;
    const struct head *const head = &chains->heads[chain];
    bool ok = true;
    layout->entrance_count = 0;
    for (uint64_t e = head->first_edge; ok && e < head[1].first_edge; e++)
        ok = add_entrances(layout, chain, e);
    for (uint64_t i = contexts->first[chain]; ok && i < contexts->first[chain + 1]; i++) {
        const uint32_t copy = layout->tracks[i].copy;
        memcpy(layout->copies->labels + copy, chains->labels + head->node, reach_of(layout, i));
        ok = chains_add_head(layout->ctx, layout->copies, copy);
        for (size_t *last = &layout->last_entrance[i - contexts->first[chain]]; ok && *last != 0;) {
            const struct entrance entrance = layout->entrances[*last - 1];
            ok = chains_add_edge(layout->ctx, layout->copies, entrance.from, entrance.label);
            *last = entrance.previous;
        }
        ok = ok && add_merges(layout, chain, i);
    }
    return ok;
}

static bool lay_out(struct layout *layout, struct unfolding *unfolding)
{
    const struct contexts *const contexts = &layout->contexts;
    const struct chains *const chains = contexts->chains;
    unfolding->track_count = (uint32_t)contexts->first[chains->count];
    if (!ALLOCATE(layout->ctx, unfolding->tracks, (size_t)unfolding->track_count + 1))
        return false;
    struct track *const tracks = layout->tracks = unfolding->tracks;
    for (uint64_t c = 0; c < chains->count; c++) {
        for (uint64_t i = contexts->first[c]; i < contexts->first[c + 1]; i++) {
            tracks[i].node = (uint32_t)chains->heads[c].node;
            tracks[i + 1].copy = tracks[i].copy + (uint32_t)context_reach(contexts, c, i);
        }
    }
    bool ok = chains_begin(layout->ctx, tracks[unfolding->track_count].copy, layout->copies);
    for (uint64_t c = 0; ok && c < chains->count; c++)
        ok = lay_chain(layout, c);
    return ok && chains_finish(layout->ctx, layout->copies);
}

bool unfold(struct context *ctx, const struct chains *chains, uint32_t sigma, uint32_t depth,
            uint64_t slack, struct unfolding *unfolding)
{
    const uint32_t symbol_bits = max_u32(bit_width(sigma), 1);
    struct layout layout = {ctx,
                            {chains, symbol_bits, .deepest = min_u32(depth, 64 / symbol_bits)},
                            .copies = &unfolding->chains};
    /* What is added never takes the graph past the limits of step 1. */
    const uint64_t size = chains->nodes + chains_edges(chains);
    const uint64_t room = min_u64(MAX_NODES - chains->nodes, MAX_EDGES - chains_edges(chains));
    const uint64_t budget = size + min_u64(size + slack, room);
    report_progress(ctx, "unfold", 0, 0);
    /* At depth 0 nothing is added and no step is taken, so that is within any budget. */
    while (!contexts_find(ctx, budget, &layout.contexts) && ctx->status == GLCP_OK)
        layout.contexts.deepest--;
    unfolding->nodes = (uint32_t)chains->nodes;
    unfolding->depth = layout.contexts.deepest;
    const bool ok = ctx->status == GLCP_OK && lay_out(&layout, unfolding);
    contexts_free(ctx, &layout.contexts);
    release(ctx, layout.entrances);
    return ok;
}

void unfolding_free(struct context *ctx, struct unfolding *unfolding)
{
    RELEASE(ctx, unfolding->tracks);
    chains_free(ctx, &unfolding->chains);
}
