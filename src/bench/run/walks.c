#include "bench/run/walks.h"

#include "base/output.h"
#include "base/random.h"
#include "formats/formats.h"
#include "index/index.h"

/* A walk that meets a source too soon is drawn again, this often at most. */
enum { TRIES = 16 };

struct walking {
    struct match_index index;
    struct graph graph;
    struct random random;
    char byte_of[256]; /* by label, where the symbols are bytes */
    uint32_t *labels;
};

/* Backwards from a random edge, as the graph lists its edges by target. Gives the length. */
static uint32_t walk_back(struct walking *walking, uint32_t most)
{
    const struct graph *const graph = &walking->graph;
    uint32_t length = 0;
    for (uint32_t first = 0, choices = graph->edges; choices > 0 && length < most;) {
        const uint32_t edge = first + random_below(&walking->random, choices);
        walking->labels[length++] = graph->label[edge];
        first = graph->first_in[graph->from[edge]];
        choices = in_degree(graph, graph->from[edge]);
    }
    return length;
}

/* What FASTA cannot hold, a line break or a sign at the start of a line, is left out. */
static void write_symbols(struct walking *walking, uint32_t length, double errors,
                          struct output *out)
{
    const struct symbols *const symbols = &walking->index.symbols;
    for (uint32_t i = 0, written = 0; i < length; i++) {
        uint32_t label = walking->labels[walking->index.origin.is_strings ? i : length - 1 - i];
        if (symbols->sigma > 1 && (double)(random_next(&walking->random) >> 11) < errors * 0x1p53)
            label =
                (label + 1 + random_below(&walking->random, symbols->sigma - 1)) % symbols->sigma;
        const char *const text = symbols->unit == BY_BYTE
                                     ? (char[]){walking->byte_of[label % 256], '\0'}
                                     : label_name(&walking->index.alphabet, label);
        if (strpbrk(text, "\n\r") != NULL || (written == 0 && strchr(">;# \t", *text) != NULL))
            continue;
        if (written++ > 0 && symbols->unit == BY_WORD)
            output_char(out, ' ');
        output_text(out, text);
    }
    output_char(out, '\n');
}

static bool take_graph(struct context *ctx, const char *path, struct read_options reading,
                       struct walking *walking)
{
    struct dataset dataset = {0};
    struct edge_list edges = {0};
    struct match_stats stats = no_match_stats();
    reading.folds = reading.keep_names = true;
    const bool ok = read_dataset(ctx, path, &reading, &dataset) &&
                    index_build(ctx, &dataset, (struct index_options){.is_graph_enough = true},
                                &walking->index, &stats) &&
                    alphabet_copy(ctx, &walking->index.alphabet, &walking->graph.alphabet) &&
                    index_edges(ctx, &walking->index, &edges) &&
                    graph_from_edges(ctx, index_nodes(&walking->index), &edges, &walking->graph);
    dataset_free(ctx, &dataset);
    edge_list_free(ctx, &edges);
    for (uint32_t byte = 256; ok && byte-- > 0;)
        if (walking->index.symbols.of_byte[byte] < min_u32(walking->index.symbols.sigma, 256))
            walking->byte_of[walking->index.symbols.of_byte[byte]] = (char)byte;
    return ok;
}

bool write_walks(struct context *ctx, const char *graph_path, struct read_options reading,
                 const struct matching *matching, const char *path)
{
    struct walking walking = {.random = random_seeded(matching->seed)};
    struct output out = {0};
    const bool ok = take_graph(ctx, graph_path, reading, &walking) &&
                    ALLOCATE(ctx, walking.labels, matching->length) && output_open(ctx, path, &out);
    for (uint32_t walk = 0; ok && walk < matching->walks; walk++) {
        uint32_t length = 0;
        for (uint32_t tries = 0; tries < TRIES && length < matching->length; tries++)
            length = walk_back(&walking, matching->length);
        output_format(&out, ">w%u\n", walk);
        write_symbols(&walking, length, matching->errors, &out);
    }
    release(ctx, walking.labels);
    graph_free(ctx, &walking.graph);
    index_free(ctx, &walking.index);
    return output_close(&out, ok);
}
