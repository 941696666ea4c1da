#include "graph/forest.h"

#include <inttypes.h>

uint32_t forest_label_width(uint32_t sigma)
{
    uint32_t width = 2;
    while (width < 32 && sigma > 1U << width)
        width *= 2;
    return width;
}

bool forest_allocate(struct context *ctx, uint64_t nodes, uint64_t sources, struct forest *forest)
{
    if (nodes > MAX_FOREST_NODES)
        return fail(ctx, GLCP_ERROR_LIMIT, "%" PRIu64 " nodes are past the limit of 2^40", nodes);
    forest->nodes = nodes;
    forest->sources = sources;
    const uint32_t width = forest_label_width(alphabet_size(&forest->alphabet));
    return ALLOCATE(ctx, forest->out, words_for(forest_out_bits(forest))) &&
           packed_create(ctx, forest_edges(forest), width, &forest->labels);
}

bool check_narrow(struct context *ctx, uint64_t nodes, const char *user)
{
    return nodes <= MAX_NARROW_NODES ||
           fail(ctx, GLCP_ERROR_LIMIT, "%s takes at most %u nodes, not %" PRIu64, user,
                MAX_NARROW_NODES, nodes);
}

/* Counts the labels of whole 8-byte words of a narrow L, a byte at a time, and gives how many
 * labels that was. Four tables keep a run of one byte from queueing on one counter. */
static uint64_t count_by_bytes(const struct forest *forest, uint64_t *count)
{
    const uint32_t width = forest->labels.width;
    const uint64_t words = forest_edges(forest) / (64 / width);
    uint64_t tables[4][256] = {{0}};
    for (uint64_t i = 0; i < words; i++)
        for (uint32_t k = 0; k < 8; k++)
            tables[k % 4][forest->labels.words[i] >> 8 * k & 0xff]++;
    for (uint32_t byte = 0; byte < 256; byte++) {
        const uint64_t times =
            tables[0][byte] + tables[1][byte] + tables[2][byte] + tables[3][byte];
        for (uint32_t shift = 0; shift < 8; shift += width) {
            const uint32_t label = byte >> shift & (uint32_t)bits_below(width);
            count[min_u32(label, alphabet_size(&forest->alphabet))] += times;
        }
    }
    return words * (64 / width);
}

bool forest_count_labels(struct context *ctx, struct forest *forest)
{
    const uint32_t sigma = alphabet_size(&forest->alphabet);
    if (!ALLOCATE(ctx, forest->first_with, (size_t)sigma + 1))
        return false;
    uint64_t *const count = forest->first_with;
    for (uint64_t e = forest->labels.width <= 8 ? count_by_bytes(forest, count) : 0;
         e < forest_edges(forest); e++)
        count[min_u32(packed_at(forest->labels, e), sigma)]++;
    if (count[sigma] > 0)
        return fail(ctx, GLCP_ERROR_INPUT, "a label lies outside the alphabet");
    uint64_t next = forest->sources;
    for (uint32_t c = 0; c <= sigma; c++) {
        const uint64_t edges = count[c];
        if (edges == 0 && c < sigma)
            return fail(ctx, GLCP_ERROR_INPUT, "no edge has label %u of the alphabet", c);
        forest->first_with[c] = next;
        next += edges;
    }
    return true;
}

/* A counting sort of the nodes by parent. Within a label parents ascend, so it runs in streams. */
static void lay_out_edges(const uint32_t *parent, uint32_t *next_edge, struct forest *forest)
{
    for (uint64_t v = forest->sources; v < forest->nodes; v++)
        next_edge[parent[v]]++;
    uint32_t edges = 0;
    for (uint32_t v = 0; v < forest->nodes; v++) {
        const uint32_t degree = next_edge[v];
        next_edge[v] = edges;
        edges += degree;
        set_bit(forest->out, (uint64_t)edges + v);
    }
    for (uint32_t c = 0; c < alphabet_size(&forest->alphabet); c++)
        for (uint64_t v = forest->first_with[c]; v < forest->first_with[c + 1]; v++)
            packed_set(forest->labels, next_edge[parent[v]]++, c);
}

bool forest_from_parents(struct context *ctx, const uint32_t *parent, const uint32_t *first_with,
                         const struct alphabet *alphabet, struct forest *forest)
{
    const uint32_t sigma = alphabet_size(alphabet);
    *forest = (struct forest){0};
    uint32_t *kept = NULL;
    uint32_t *next_edge = NULL;
    bool ok = ALLOCATE(ctx, kept, sigma) && ALLOCATE(ctx, forest->first_with, (size_t)sigma + 1);
    if (ok) {
        uint32_t used = 0;
        for (uint32_t c = 0; c < sigma; c++) {
            kept[c] = first_with[c] < first_with[c + 1];
            forest->first_with[used] = first_with[c];
            used += kept[c];
        }
        forest->first_with[used] = first_with[sigma];
    }
    ok = ok && alphabet_subset(ctx, alphabet, kept, &forest->alphabet) &&
         forest_allocate(ctx, first_with[sigma], first_with[0], forest) &&
         ALLOCATE(ctx, next_edge, forest->nodes);
    if (ok)
        lay_out_edges(parent, next_edge, forest);
    release(ctx, kept);
    release(ctx, next_edge);
    return ok;
}

uint32_t *forest_parents(struct context *ctx, const struct forest *forest)
{
    const uint32_t sigma = alphabet_size(&forest->alphabet);
    uint32_t *parent = NULL;
    uint64_t *next_target = NULL;
    if (check_narrow(ctx, forest->nodes, "a list of parents") &&
        ALLOCATE(ctx, next_target, sigma) && ALLOCATE(ctx, parent, forest->nodes)) {
        memcpy(next_target, forest->first_with, sigma * sizeof *next_target);
        for (uint32_t v = 0; v < forest->sources; v++)
            parent[v] = v;
        struct edge_cursor cursor = edge_cursor_start(forest->out);
        for (uint32_t e = 0; e < forest_edges(forest); e++)
            parent[next_target[packed_at(forest->labels, e)]++] =
                (uint32_t)next_edge_origin(&cursor);
    }
    release(ctx, next_target);
    return parent;
}

uint32_t forest_incoming_label(const struct forest *forest, uint64_t node)
{
    uint32_t low = 0;
    for (uint32_t high = alphabet_size(&forest->alphabet); high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        if (forest->first_with[middle] <= node)
            low = middle;
        else
            high = middle;
    }
    return low;
}

bool forest_to_graph(struct context *ctx, const struct forest *forest, struct graph *graph)
{
    *graph = (struct graph){0};
    if (!graph_allocate(ctx, forest->nodes, forest_edges(forest), graph) ||
        !node_names_add(ctx, &graph->names, "", 0, (struct name_run){.start = 1, .step = 1}))
        return false;
    uint32_t *const parent = forest_parents(ctx, forest);
    const bool ok = parent != NULL && alphabet_copy(ctx, &forest->alphabet, &graph->alphabet);
    for (uint32_t c = 0; ok && c < alphabet_size(&forest->alphabet); c++) {
        for (uint64_t v = forest->first_with[c]; v < forest->first_with[c + 1]; v++) {
            const uint32_t edge = (uint32_t)(v - forest->sources);
            graph->from[edge] = parent[v];
            graph->label[edge] = c;
            graph->first_in[v + 1] = edge + 1;
        }
    }
    release(ctx, parent);
    return ok;
}

void forest_free(struct context *ctx, struct forest *forest)
{
    release(ctx, forest->first_with);
    release(ctx, forest->out);
    release(ctx, forest->labels.words);
    alphabet_free(ctx, &forest->alphabet);
    *forest = (struct forest){0};
}
