#include "base/random.h"
#include "common/parameters.h"
#include "common/shapes.h"
#include "common/source_files.h"
#include "succinct/bits.h"

#include <stdlib.h>
#include <string.h>

enum { N, SIGMA, SEED, FROM };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes", 1, MAX_NODES, 1000, false},
    [SIGMA] = SIGMA_PARAMETER,
    [SEED] = SEED_PARAMETER,
    [FROM] = {"from", "files with a word per line, or per FASTA record", .is_path = true},
};

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    return arguments->path == NULL ||
           !(arguments->given[N] || arguments->given[SIGMA] || arguments->given[SEED]) ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "n, sigma and seed do not go with from");
}

/* Level by level, a node has no child, one or two, with one on average. */
static bool grow_at_random(struct context *ctx, const struct parameter_values *arguments,
                           struct graph *graph)
{
    const uint32_t sigma = (uint32_t)arguments->numbers[SIGMA];
    struct random random = random_seeded(arguments->numbers[SEED]);
    if (!allocate_tree(ctx, arguments->numbers[N], graph))
        return false;
    for (uint32_t v = 0, e = 0; e < graph->edges; v++) {
        const uint32_t drawn = count_ones(random_below(&random, 4));
        const uint32_t children = min_u32(max_u32(drawn, v == e), min_u32(sigma, graph->edges - e));
        for (uint32_t k = 0; k < children; k++, e++) {
            graph->from[e] = v;
            graph->label[e] =
                k == 0 ? random_below(&random, sigma)
                       : (graph->label[e - 1] + 1 + random_below(&random, sigma - 1)) % sigma;
        }
    }
    return name_labels(ctx, sigma, graph);
}

struct word {
    const uint8_t *bytes;
    uint32_t length;
};

struct words {
    struct word *items;
    size_t count;
};

static bool split_words(struct context *ctx, const struct sequences *records, bool by_lines,
                        struct words *words)
{
    for (uint32_t r = 0; r < records->count; r++) {
        for (uint64_t begin = record_start(records, r), end; begin < records->ends[r];
             begin = end + 1) {
            for (end = begin; end < records->ends[r]; end++)
                if (by_lines && (records->bytes[end] == '\n' || records->bytes[end] == '\r'))
                    break;
            if (!RESERVE(ctx, words->items, words->count + 1))
                return false;
            words->items[words->count++] =
                (struct word){records->bytes + begin, (uint32_t)(end - begin)};
        }
    }
    return true;
}

static int compare_words(const void *left, const void *right)
{
    const struct word *const a = left;
    const struct word *const b = right;
    const int order = memcmp(a->bytes, b->bytes, min_u32(a->length, b->length));
    return order != 0 ? order : (a->length > b->length) - (a->length < b->length);
}

/* A sorted word branches off the path of the one before it. Gives the number of edges. */
static uint32_t add_words(const struct words *words, struct graph *graph)
{
    uint32_t edges = 0;
    uint32_t node = 0;
    struct word last = {0};
    for (size_t i = 0; i < words->count; last = words->items[i++]) {
        const struct word word = words->items[i];
        uint32_t shared = 0;
        while (shared < min_u32(word.length, last.length) &&
               word.bytes[shared] == last.bytes[shared])
            shared++;
        for (uint32_t depth = last.length; depth > shared; depth--)
            node = graph->from[node - 1];
        for (; shared < word.length; node = ++edges) {
            graph->from[edges] = node;
            graph->label[edges] = word.bytes[shared++];
        }
    }
    return edges;
}

static bool name_bytes(struct context *ctx, struct graph *graph)
{
    bool occurs[256] = {false};
    uint8_t label_of[256];
    for (uint32_t e = 0; e < graph->edges; e++)
        occurs[graph->label[e]] = true;
    if (!alphabet_of_bytes(ctx, occurs, &graph->alphabet, label_of))
        return false;
    for (uint32_t e = 0; e < graph->edges; e++)
        graph->label[e] = label_of[graph->label[e]];
    return true;
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    if (arguments->path == NULL)
        return grow_at_random(ctx, arguments, graph);
    struct sequences records = {0};
    struct words words = {0};
    bool has_records;
    const bool ok = read_matching(ctx, arguments->path, &records, &has_records) &&
                    split_words(ctx, &records, !has_records, &words) &&
                    allocate_tree(ctx, records.size + 1, graph);
    if (ok) {
        if (words.count > 0)
            qsort(words.items, words.count, sizeof *words.items, compare_words);
        graph->edges = add_words(&words, graph);
        graph->nodes = graph->edges + 1;
    }
    release(ctx, words.items);
    sequences_free(ctx, &records);
    return ok && name_bytes(ctx, graph);
}

const struct generator trie_generator = {
    .name = "trie",
    .summary = "a random trie, or that of a list of words",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
