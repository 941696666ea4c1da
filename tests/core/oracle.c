#include "oracle.h"

#include "support/testing.h"

/* A string cut off at `limit` symbols, which stands for an infinite one. */
struct string {
    uint32_t *symbols;
    uint32_t length;
    uint32_t index;
};

static void *zeroed(size_t count, size_t size)
{
    void *const block = calloc(count + 1, size);
    require(block != NULL);
    return block;
}

/* Follows all backward paths that spell the best string so far. The infimum ends as soon as one of
 * them does, the supremum only when all do. */
static struct string spell(const struct graph *graph, uint32_t node, bool largest, uint32_t limit)
{
    struct string string = {.symbols = zeroed(limit, sizeof(uint32_t))};
    uint32_t *const at = zeroed(graph->nodes, 3 * sizeof(uint32_t));
    uint32_t *const next = at + graph->nodes;
    uint32_t *const listed_at = next + graph->nodes; /* by node: the length when it was last next */
    at[0] = node;
    for (uint32_t count = 1; string.length < limit;) {
        bool found = false;
        bool ended = false;
        uint32_t best = 0;
        for (const uint32_t *v = at; v < at + count; v++) {
            ended |= in_degree(graph, *v) == 0;
            for (uint32_t e = graph->first_in[*v]; e < graph->first_in[*v + 1]; e++) {
                if (!found || (largest ? graph->label[e] > best : graph->label[e] < best))
                    best = graph->label[e];
                found = true;
            }
        }
        if (!found || (ended && !largest))
            break;
        string.symbols[string.length++] = best;
        uint32_t reached = 0;
        for (const uint32_t *v = at; v < at + count; v++) {
            for (uint32_t e = graph->first_in[*v]; e < graph->first_in[*v + 1]; e++) {
                if (graph->label[e] == best && listed_at[graph->from[e]] != string.length) {
                    listed_at[graph->from[e]] = string.length;
                    next[reached++] = graph->from[e];
                }
            }
        }
        memcpy(at, next, reached * sizeof *at);
        count = reached;
    }
    free(at);
    return string;
}

static uint32_t shared_length(const struct string *a, const struct string *b)
{
    uint32_t length = 0;
    while (length < a->length && length < b->length && a->symbols[length] == b->symbols[length])
        length++;
    return length;
}

static int compare(const void *left, const void *right)
{
    const struct string *const a = left;
    const struct string *const b = right;
    const uint32_t k = shared_length(a, b);
    if (k == a->length || k == b->length)
        return (a->length > b->length) - (a->length < b->length);
    return a->symbols[k] < b->symbols[k] ? -1 : 1;
}

struct expected ask_oracle(const struct graph *graph)
{
    /* Each string is a tail and a period of at most n symbols together, so two that differ do so
     * within 2n. */
    const uint32_t limit = 3 * graph->nodes + 2;
    const uint32_t count = 2 * graph->nodes;
    struct string *const strings = zeroed(count, sizeof *strings);
    for (uint32_t x = 0; x < count; x++) {
        strings[x] = spell(graph, x / 2, x % 2 == 1, limit);
        strings[x].index = x;
    }
    qsort(strings, count, sizeof *strings, compare);
    struct expected expected = {.full = zeroed(count, sizeof(uint32_t)),
                                .reduced = zeroed(count, sizeof(uint32_t)),
                                .reduced_count = 1,
                                .map = zeroed(count, sizeof(uint32_t))};
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t length = shared_length(&strings[i - 1], &strings[i]);
        expected.full[i] = length == limit ? UINT32_MAX : length;
        if (compare(&strings[i - 1], &strings[i]) != 0)
            expected.reduced[expected.reduced_count++] = length;
        expected.map[strings[i].index] = expected.reduced_count - 1;
    }
    for (uint32_t x = 0; x < count; x++)
        free(strings[x].symbols);
    free(strings);
    return expected;
}

void expected_free(struct expected *expected)
{
    free(expected->full);
    free(expected->reduced);
    free(expected->map);
}

uint32_t *suffix_oracle(const uint32_t *text, uint32_t length)
{
    struct string *const suffixes = zeroed(length, sizeof *suffixes);
    uint32_t *const values = zeroed(length, sizeof *values);
    for (uint32_t i = 0; i <= length; i++)
        suffixes[i] = (struct string){.symbols = (uint32_t *)text + i, .length = length - i};
    qsort(suffixes, length + 1, sizeof *suffixes, compare);
    for (uint32_t i = 1; i <= length; i++)
        values[i] = shared_length(&suffixes[i - 1], &suffixes[i]);
    free(suffixes);
    return values;
}
