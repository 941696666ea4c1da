/* A node per distinct k-mer, and an edge from each to the next, labeled with that one's last
 * symbol. The shorter prefixes of each sequence lead from a source to its first k-mer, as the
 * padded k-mers of the BOSS representation do, so the graph is a Wheeler semi-DFA. */
#include "base/random.h"
#include "common/parameters.h"
#include "common/source_files.h"
#include "succinct/bits.h"
#include "succinct/radix_sort.h"

#include <string.h>

enum { N, K, SIGMA, SEED, FROM };

static const struct parameter parameters[] = {
    [N] = {"n", "symbols in the random sequence", 1, MAX_NODES - 1, 1000, false},
    [K] = {"k", "symbols in a node: up to 31 for DNA, 63 bits in general", 1, 63, 31, false},
    [SIGMA] = {"sigma", "symbols to draw from", 1, 255, 4, false},
    [SEED] = SEED_PARAMETER,
    [FROM] = {"from", "files of sequences; in DNA, other codes than ACGT break them",
              .is_path = true},
};

enum { BREAK = 256, DNA_PERCENT = 90 };

static uint32_t symbol_width(uint64_t sigma)
{
    return bit_width(max_u64(sigma, 2) - 1);
}

static bool settle(struct context *ctx, struct parameter_values *arguments)
{
    if (arguments->path != NULL)
        return !(arguments->given[N] || arguments->given[SIGMA] || arguments->given[SEED]) ||
               fail(ctx, GLCP_ERROR_ARGUMENT, "n, sigma and seed do not go with from");
    const uint32_t longest = 63 / symbol_width(arguments->numbers[SIGMA]);
    derive(arguments, K, min_u32(31, longest));
    return check_range(ctx, "k", arguments->numbers[K], 1, longest, "sigma");
}

static bool draw_sequence(struct context *ctx, const struct parameter_values *arguments,
                          struct sequences *records)
{
    const uint32_t sigma = (uint32_t)arguments->numbers[SIGMA];
    struct random random = random_seeded(arguments->numbers[SEED]);
    records->size = arguments->numbers[N];
    if (!ALLOCATE(ctx, records->bytes, records->size))
        return false;
    for (uint64_t i = 0; i < records->size; i++) {
        const uint32_t symbol = random_below(&random, sigma);
        records->bytes[i] = sigma <= 4 ? (uint8_t) "ACGT"[symbol] : (uint8_t)(symbol + 1);
    }
    return sequences_end_record(ctx, records);
}

static bool choose_alphabet(struct context *ctx, const struct sequences *records, bool has_records,
                            struct alphabet *alphabet, uint32_t *code)
{
    uint64_t counts[256] = {0};
    for (uint64_t i = 0; i < records->size; i++)
        counts[records->bytes[i]]++;
    const uint64_t bases = counts['A'] + counts['C'] + counts['G'] + counts['T'] + counts['N'];
    const bool is_dna = has_records && bases * 100 >= records->size * DNA_PERCENT;
    bool occurs[256];
    uint8_t label_of[256];
    for (uint32_t byte = 0; byte < 256; byte++)
        occurs[byte] =
            counts[byte] > 0 && (!is_dna || (byte != 0 && strchr("ACGT", (int)byte) != NULL));
    const bool ok = alphabet_of_bytes(ctx, occurs, alphabet, label_of);
    for (uint32_t byte = 0; ok && byte < 256; byte++)
        code[byte] = occurs[byte] ? label_of[byte] : BREAK;
    return ok;
}

/* Key i + 1 is the k-mer or shorter prefix that ends at symbol i, below a 1 that marks its length.
 * So 1 is the source: key 0, and that of a break. */
static void spell_keys(const struct sequences *records, const uint32_t *code, uint32_t k,
                       uint32_t width, uint64_t *keys)
{
    keys[0] = 1;
    for (uint32_t r = 0; r < records->count; r++) {
        uint64_t symbols = 0;
        uint32_t length = 0;
        for (uint64_t i = record_start(records, r); i < records->ends[r]; i++) {
            const uint32_t symbol = code[records->bytes[i]];
            length = symbol == BREAK ? 0 : min_u32(length + 1, k);
            symbols = (symbols << width | symbol) & bits_below(length * width);
            keys[i + 1] = (uint64_t)1 << length * width | symbols;
        }
    }
}

/* Nodes are numbered as they first occur. */
static uint32_t number_nodes(const struct keyed *sorted, uint32_t count, uint32_t *node)
{
    for (uint32_t i = 0, first = 0; i < count; i++) {
        first = sorted[i].key == sorted[first].key ? first : i;
        node[sorted[i].index] = sorted[first].index;
    }
    uint32_t nodes = 0;
    for (uint32_t i = 0; i < count; i++)
        node[i] = node[i] == i ? nodes++ : node[node[i]];
    return nodes;
}

static bool link_nodes(struct context *ctx, const struct sequences *records, const uint32_t *code,
                       const uint32_t *node, uint32_t nodes, struct graph *graph)
{
    const uint64_t sigma = alphabet_size(&graph->alphabet);
    struct edge_list edges = {0};
    uint64_t *is_linked; /* by origin and label, which tell the target */
    bool ok = ALLOCATE(ctx, is_linked, words_for(nodes * sigma));
    for (uint32_t r = 0; ok && r < records->count; r++) {
        uint32_t from = 0;
        for (uint64_t i = record_start(records, r); ok && i < records->ends[r]; from = node[++i]) {
            const uint32_t label = code[records->bytes[i]];
            if (label != BREAK && !bit_at(is_linked, from * sigma + label)) {
                set_bit(is_linked, from * sigma + label);
                ok = edge_list_add(ctx, &edges, from, node[i + 1], label);
            }
        }
    }
    release(ctx, is_linked);
    ok = ok && graph_from_edges(ctx, nodes, &edges, graph);
    edge_list_free(ctx, &edges);
    return ok;
}

static bool build(struct context *ctx, const struct sequences *records, const uint32_t *code,
                  uint32_t k, struct graph *graph)
{
    const uint32_t count = (uint32_t)records->size + 1;
    const uint32_t width = symbol_width(alphabet_size(&graph->alphabet));
    uint64_t *keys;
    if (!check_range(ctx, "k", k, 1, 63 / width, "alphabet") || !ALLOCATE(ctx, keys, count))
        return false;
    spell_keys(records, code, k, width, keys);
    struct keyed *const sorted = sort_keys(ctx, keys, count);
    release(ctx, keys);
    uint32_t *node = NULL;
    bool ok = sorted != NULL && ALLOCATE(ctx, node, count);
    const uint32_t nodes = ok ? number_nodes(sorted, count, node) : 0;
    release(ctx, sorted);
    ok = ok && link_nodes(ctx, records, code, node, nodes, graph);
    release(ctx, node);
    return ok;
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    struct sequences records = {0};
    bool has_records = false;
    uint32_t code[256];
    const bool ok =
        (arguments->path != NULL ? read_matching(ctx, arguments->path, &records, &has_records)
                                 : draw_sequence(ctx, arguments, &records)) &&
        choose_alphabet(ctx, &records, has_records, &graph->alphabet, code) &&
        build(ctx, &records, code, (uint32_t)arguments->numbers[K], graph);
    sequences_free(ctx, &records);
    return ok;
}

const struct generator debruijn_generator = {
    .name = "debruijn",
    .summary = "the de Bruijn graph of a random sequence, or of files",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .settle = settle,
    .generate = generate,
};
