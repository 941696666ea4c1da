#include "pipeline/verify.h"

#include "graph/folding.h"

#include <inttypes.h>
#include <stdio.h>

struct shown {
    char text[16];
};

static struct shown show(uint32_t value)
{
    struct shown shown = {"inf"};
    if (value != LCP_INFINITE)
        snprintf(shown.text, sizeof shown.text, "%u", value);
    return shown;
}

static bool expect(struct context *ctx, const char *array_name, const struct lcp_array *array,
                   uint64_t index, uint32_t wanted)
{
    const uint32_t value = lcp_array_at(*array, index);
    return value == wanted ||
           fail(ctx, GLCP_ERROR_WRONG,
                "verification failed: %s[%" PRIu64 "] is %s, but the rest gives %s", array_name,
                index, show(value).text, show(wanted).text);
}

/* The positions so far whose values are smaller than all later ones. */
struct suffix_minima {
    const struct lcp_array *values;
    uint64_t *positions;
    size_t count;
};

static bool add_position(struct context *ctx, struct suffix_minima *minima, uint64_t position)
{
    const uint32_t value = lcp_array_at(*minima->values, position);
    while (minima->count > 0 &&
           lcp_array_at(*minima->values, minima->positions[minima->count - 1]) >= value)
        minima->count--;
    if (!RESERVE(ctx, minima->positions, minima->count + 1))
        return false;
    minima->positions[minima->count++] = position;
    return true;
}

static uint32_t minimum_after(const struct suffix_minima *minima, uint64_t position)
{
    size_t low = 0;
    for (size_t high = minima->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (minima->positions[middle] <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low == minima->count ? LCP_INFINITE
                                : lcp_array_at(*minima->values, minima->positions[low]);
}

bool verify_reduced_lcp(struct context *ctx, const struct forest *forest,
                        const struct lcp_array *values)
{
    struct {
        uint64_t edges, last_origin;
    } * labels;
    struct suffix_minima minima = {.values = values};
    report_progress(ctx, "verify", 0, 0);
    bool ok = ALLOCATE(ctx, labels, alphabet_size(&forest->alphabet));
    for (uint64_t v = 0; ok && v < forest->sources; v++)
        ok = expect(ctx, "LCP*", values, v, v == 0 || forest->is_classic ? 0 : LCP_INFINITE);
    struct edge_cursor cursor = edge_cursor_start(forest->out);
    for (uint64_t e = 0, added = 0; ok && e < forest_edges(forest); e++) {
        const uint64_t origin = next_edge_origin(&cursor);
        const uint32_t c = packed_at(forest->labels, e);
        while (ok && added < origin)
            ok = add_position(ctx, &minima, ++added);
        const uint32_t shared = minimum_after(&minima, labels[c].last_origin);
        const uint32_t wanted = labels[c].edges == 0 ? 0 : shared + (shared != LCP_INFINITE);
        ok = ok && expect(ctx, "LCP*", values, forest->first_with[c] + labels[c].edges++, wanted);
        labels[c].last_origin = origin;
    }
    release(ctx, labels);
    release(ctx, minima.positions);
    return ok;
}

/* A string as its first label, plus 1, above the rank of its rest; 0 for the empty one. */
static uint64_t best_string(const struct graph *graph, const uint32_t *map, const uint32_t *symbol,
                            uint32_t x)
{
    uint64_t best = 0;
    for (uint32_t e = graph->first_in[x / 2]; e < graph->first_in[x / 2 + 1]; e++) {
        const uint64_t string =
            (uint64_t)symbol[graph->label[e]] << 32 | map[2 * graph->from[e] + x % 2];
        if (e == graph->first_in[x / 2] || (x % 2 == INFIMUM ? string < best : string > best))
            best = string;
    }
    return best;
}

/* G_is may lack some labels of G. Label c of G_is gets the symbol 2c + 2, and a label that it lacks
 * the odd number between its neighbours'. */
static void match_labels(const struct alphabet *all, const struct alphabet *used, uint32_t *symbol)
{
    for (uint32_t c = 0, next = 0; c < alphabet_size(all); c++) {
        const bool is_used =
            next < alphabet_size(used) && strcmp(label_name(all, c), label_name(used, next)) == 0;
        symbol[c] = 2 * next + 1 + is_used;
        next += is_used;
    }
}

bool verify_reduction(struct context *ctx, const struct graph *given,
                      const struct reduction *reduction, const struct lcp_array *reduced)
{
    const struct forest *const forest = &reduction->forest;
    struct graph_view view = {0};
    const struct graph *const graph = &view.graph;
    uint32_t *symbol = NULL;
    uint64_t *is_used = NULL;
    uint32_t *const parent = forest_parents(ctx, forest);
    bool ok = parent != NULL && view_spelled_out(ctx, given, &view) &&
              ALLOCATE(ctx, symbol, alphabet_size(&graph->alphabet)) &&
              ALLOCATE(ctx, is_used, words_for(forest->nodes));
    if (ok)
        match_labels(&graph->alphabet, &forest->alphabet, symbol);
    for (uint32_t x = 0; ok && x < 2 * graph->nodes; x++) {
        const uint32_t r = reduction->map[x];
        ok = r < forest->nodes &&
             best_string(graph, reduction->map, symbol, x) ==
                 (r < forest->sources
                      ? 0
                      : (2 * (uint64_t)forest_incoming_label(forest, r) + 2) << 32 | parent[r]);
        if (ok)
            set_bit(is_used, r);
        else
            set_error(ctx, GLCP_ERROR_WRONG, "verification failed: G_is has a wrong %s for node %u",
                      x % 2 == INFIMUM ? "infimum" : "supremum", x / 2);
    }
    for (uint32_t r = 0; ok && r < forest->nodes; r++)
        ok = (bit_at(is_used, r) && lcp_array_at(*reduced, r) != LCP_INFINITE) ||
             fail(ctx, GLCP_ERROR_WRONG, "verification failed: node %u of G_is is one too many", r);
    release(ctx, parent);
    view_close(ctx, &view);
    release(ctx, symbol);
    release(ctx, is_used);
    return ok;
}

/* Turns each parent into the length of the node's string, by pointer doubling: a node that is not
 * at a source after n steps back never is. */
static bool find_lengths(struct context *ctx, const struct forest *forest, uint32_t *jump)
{
    uint32_t *length;
    if (!ALLOCATE(ctx, length, forest->nodes))
        return false;
    for (uint64_t v = forest->sources; v < forest->nodes; v++)
        length[v] = 1;
    bool arrived = true;
    for (uint64_t span = 1; arrived && span < 2 * (uint64_t)forest->nodes; span *= 2) {
        arrived = false;
        for (uint64_t v = forest->sources; v < forest->nodes; v++) {
            if (jump[v] < forest->sources)
                continue;
            length[v] += length[jump[v]];
            jump[v] = jump[jump[v]];
            arrived |= jump[v] < forest->sources;
        }
    }
    for (uint32_t v = 0; v < forest->nodes; v++)
        jump[v] = jump[v] < forest->sources ? length[v] : LCP_INFINITE;
    release(ctx, length);
    return true;
}

bool verify_bwt(struct context *ctx, const struct forest *forest)
{
    uint32_t *const length = forest_parents(ctx, forest);
    bool ok = length != NULL && find_lengths(ctx, forest, length);
    for (uint32_t v = 0; ok && v < forest->nodes; v++)
        ok =
            length[v] != LCP_INFINITE ||
            fail(ctx, GLCP_ERROR_INPUT,
                 "row %u of the BWT never reaches a terminator: the file is cut or damaged, or its "
                 "symbols have another --order",
                 v);
    release(ctx, length);
    return ok;
}

bool verify_expansion(struct context *ctx, const struct graph *graph,
                      const struct reduction *reduction, const struct lcp_array *reduced,
                      const struct lcp_array *full)
{
    const struct forest *const forest = &reduction->forest;
    uint32_t *copies = NULL;
    uint32_t *const length = forest_parents(ctx, forest);
    bool ok =
        length != NULL && find_lengths(ctx, forest, length) && ALLOCATE(ctx, copies, forest->nodes);
    for (uint32_t x = 0; ok && x<2 * graph_nodes(graph); x += graph->records> 0 ? 2 : 1)
        copies[reduction->map[x]] += x == 0 && graph->records > 0 ? (uint32_t)graph->records : 1;
    for (uint32_t r = 0, i = 0; ok && r < forest->nodes; r++)
        for (uint32_t copy = 0; ok && copy < copies[r]; copy++)
            ok = expect(ctx, "LCP_G", full, i++, copy == 0 ? lcp_array_at(*reduced, r) : length[r]);
    release(ctx, length);
    release(ctx, copies);
    return ok;
}
