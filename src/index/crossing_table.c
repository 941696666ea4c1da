#include "index/crossing_table.h"

#include "graph/reduction.h"
#include "succinct/radix_sort.h"

/* The crossings as they are found, each with the end of its range in place of `outer`. */
struct finding {
    struct context *ctx;
    const uint32_t *map;
    const struct lcp_table *lcp;
    uint32_t count;
    struct crossing *items;
    uint64_t *begins; /* label * strings + the begin of the range */
};

/* A string of an edge's target, as the label above the origin's string. */
static uint64_t extended(const struct finding *finding, struct in_edge edge, uint32_t side)
{
    return (uint64_t)edge.label << 32 | finding->map[2 * edge.from + side];
}

static uint32_t shared_by(const struct finding *finding, uint64_t a, uint64_t b)
{
    return a >> 32 != b >> 32
               ? 0
               : 1 + strings_share(finding->lcp, (uint32_t)a, (uint32_t)b, LCP_TOO_LONG);
}

static bool add_crossing(struct finding *finding, uint64_t string, uint32_t depth, uint32_t node)
{
    const size_t count = (size_t)finding->count + 1;
    if (count > MAX_EDGES)
        return fail(finding->ctx, GLCP_ERROR_LIMIT, "more crossings than the limit of %u",
                    MAX_EDGES);
    if (!RESERVE(finding->ctx, finding->items, count) ||
        !RESERVE(finding->ctx, finding->begins, count))
        return false;
    const struct range range = strings_sharing(finding->lcp, (uint32_t)string, depth);
    finding->items[finding->count] = (struct crossing){(uint32_t)string, depth, node, range.end};
    finding->begins[finding->count++] = (string >> 32) * finding->lcp->count + range.begin;
    return true;
}

static bool cross_merge(struct finding *finding, const struct in_edge *edges, uint64_t degree,
                        uint32_t node)
{
    uint64_t least = UINT64_MAX;
    uint64_t greatest = 0;
    for (uint64_t e = 0; e < degree; e++) {
        least = min_u64(least, extended(finding, edges[e], INFIMUM));
        greatest = max_u64(greatest, extended(finding, edges[e], SUPREMUM));
    }
    for (uint64_t k = 0, before = least; k < 2 * degree; k++) {
        const uint64_t string = extended(finding, edges[k / 2], k % 2);
        if (string != least && string != greatest && string != before &&
            !add_crossing(
                finding, string,
                max_u32(shared_by(finding, string, least), shared_by(finding, string, greatest)),
                node))
            return false;
        before = string;
    }
    return true;
}

static bool find_crossings(struct finding *finding, const struct unfolding *unfolding)
{
    const struct chains *const chains = &unfolding->chains;
    const struct track *track = unfolding->tracks;
    for (const struct head *head = chains->heads; head < chains->heads + chains->count; head++) {
        while (track[1].copy <= head->node)
            track++;
        const uint64_t degree = head[1].first_edge - head->first_edge;
        if (degree > 1 && !cross_merge(finding, chains->edges + head->first_edge, degree,
                                       track->node + (uint32_t)head->node - track->copy))
            return false;
    }
    return true;
}

/* Of two ranges with one begin, the deeper lies within the other. */
static struct keyed *sort_ranges(struct finding *finding)
{
    struct keyed *const sorted = sort_keys(finding->ctx, finding->begins, finding->count);
    uint64_t *const depths = finding->begins;
    for (uint32_t first = 0, end = 0; sorted != NULL && first < finding->count; first = end) {
        for (; end < finding->count && sorted[end].key == sorted[first].key; end++)
            depths[end] =
                (uint64_t)finding->items[sorted[end].index].depth << 32 | sorted[end].index;
        sort_few(depths + first, end - first);
        for (uint32_t i = first; i < end; i++)
            sorted[i].index = (uint32_t)depths[i];
    }
    return sorted;
}

static void mark_range(const struct steps *steps, uint32_t begin, uint32_t end)
{
    for (uint32_t line = begin / 64; 64 * line < end; line++)
        steps->lines[line].is_crossed |= ~bits_below(line == begin / 64 ? begin % 64 : 0) &
                                         (line == end / 64 ? bits_below(end % 64) : UINT64_MAX);
}

/* A sweep over the sorted ranges, in which `open` is the innermost that has not ended. */
static void nest_ranges(const struct finding *finding, const struct keyed *sorted,
                        const struct steps *steps, const struct crossing_table *table)
{
    uint64_t *const ends = finding->begins;
    uint32_t open = 0;
    uint32_t passed = 0;
    for (uint32_t i = 0; i <= table->count; i++) {
        while (open != 0 && (i == table->count || ends[open - 1] <= sorted[i].key)) {
            sparse_set_put(&table->borders, passed, ends[open - 1]);
            table->innermost[++passed] = open = table->items[open - 1].outer;
        }
        if (i == table->count)
            break;
        const struct crossing found = finding->items[sorted[i].index];
        const uint32_t begin = (uint32_t)(sorted[i].key % steps->strings);
        if (open == 0)
            mark_range(steps, begin, found.outer);
        ends[i] = sorted[i].key - begin + found.outer;
        table->items[i] = (struct crossing){found.string, found.depth, found.node, open};
        sparse_set_put(&table->borders, passed, sorted[i].key);
        table->innermost[++passed] = open = i + 1;
    }
    sparse_set_finish(&table->borders);
}

bool crossing_table_build(struct context *ctx, const struct unfolding *unfolding,
                          const uint32_t *map, const struct lcp_table *lcp,
                          const struct steps *steps, struct crossing_table *table)
{
    struct finding finding = {ctx, map, lcp, .count = 0};
    struct keyed *sorted = NULL;
    const bool ok = (map == NULL || find_crossings(&finding, unfolding)) &&
                    (sorted = sort_ranges(&finding)) != NULL &&
                    ALLOCATE(ctx, table->items, finding.count) &&
                    ALLOCATE(ctx, table->innermost, 2 * (size_t)finding.count + 1) &&
                    sparse_set_create(ctx, (uint64_t)steps->sigma * steps->strings,
                                      2 * finding.count, &table->borders);
    table->count = finding.count;
    if (ok)
        nest_ranges(&finding, sorted, steps, table);
    release(ctx, sorted);
    release(ctx, finding.items);
    release(ctx, finding.begins);
    return ok;
}

void crossing_table_free(struct context *ctx, struct crossing_table *table)
{
    RELEASE(ctx, table->items);
    sparse_set_free(ctx, &table->borders);
    RELEASE(ctx, table->innermost);
}
