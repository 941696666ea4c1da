/* A file is checked twice: by its checksum for damage, and then for every invariant of what it
 * holds, since a checksum can be made to fit any bytes. */
#include "formats/native/sections.h"
#include "formats/reading.h"
#include "formats/text/labels.h"
#include "graph/room.h"

#include <inttypes.h>

struct loader {
    struct context *ctx;
    struct section_reader file;
    struct glcp_header header;
    struct glcp_extension extension;
    bool computes;
};

static bool holds(struct loader *loader, bool condition, const char *fault)
{
    return section_holds(&loader->file, condition, fault);
}

#define LOAD(loader, pointer, size) (((pointer) = load_section(&(loader)->file, size)) != NULL)

static bool load_header(struct loader *loader)
{
    struct glcp_header *const header = &loader->header;
    struct glcp_extension *const extension = &loader->extension;
    if (!load_start(&loader->file, GLCP_MAGIC, GLCP_FILE_VERSION, header, sizeof *header) ||
        (header->version > 1 && !load_blocks(&loader->file, extension, sizeof *extension)))
        return false;
    const bool forest = header->kind == GLCP_HOLDS_FOREST;
    return holds(loader,
                 extension->classic <= (forest ? 1 : MAX_NODES) &&
                     (forest || extension->kmer_size == 0) &&
                     (extension->zeros[0] | extension->zeros[1]) == 0,
                 "its extension is out of range") &&
           holds(loader, header->version > 0 && (forest || header->kind == GLCP_HOLDS_GRAPH),
                 "its version or kind is unknown") &&
           holds(loader,
                 header->nodes > 0 && header->labels <= header->edges &&
                     header->name_runs <= header->nodes &&
                     (!forest || (header->edges <= header->nodes && header->name_runs == 0 &&
                                  header->stem_bytes == 0)),
                 "its counts do not fit together");
}

static bool check_alphabet(struct loader *loader, struct alphabet *alphabet)
{
    struct string_list *const names = &alphabet->names;
    /* Numbers are in the order of their bytes if the labels that were no numbers have gone. */
    return index_strings(&loader->file, names, loader->header.labels, loader->header.label_bytes) &&
           holds(loader,
                 (names->count == 0 || string_length(names, 0) > 0) &&
                     ((all_numbers(names) && labels_ascend(names, true)) ||
                      labels_ascend(names, false)),
                 "its labels are out of order");
}

static bool is_paths(const struct graph *graph)
{
    for (uint32_t v = 0; v < graph->nodes; v++)
        if (in_degree(graph, v) != (v > 0))
            return false;
    return true;
}

static bool check_graph(struct loader *loader, struct graph *graph)
{
    const struct glcp_header *const header = &loader->header;
    return check_alphabet(loader, &graph->alphabet) &&
           index_strings(&loader->file, &graph->names.stems, header->name_runs,
                         header->stem_bytes) &&
           holds(loader, runs_cover_nodes(&graph->names, graph->nodes),
                 "its names do not cover its nodes") &&
           holds(loader,
                 graph->first_in[0] == 0 && ascend_to(graph->first_in, graph->nodes, graph->edges),
                 "its edge offsets are out of order") &&
           holds(loader, graph->records == 0 || is_paths(graph), "it is no set of records") &&
           holds(loader, all_below(graph->from, graph->edges, graph->nodes),
                 "an edge leaves a node that does not exist") &&
           holds(loader, all_below(graph->label, graph->edges, (uint32_t)header->labels),
                 "a label lies outside the alphabet") &&
           graph_drop_unused_labels(loader->ctx, graph) &&
           holds(loader, alphabet_size(&graph->alphabet) == header->labels,
                 "a label of the alphabet is on no edge");
}

static bool load_graph(struct loader *loader, struct graph *graph)
{
    const struct glcp_header *const header = &loader->header;
    if (!check_graph_size(loader->ctx, header->nodes, header->edges))
        return false;
    graph->nodes = (uint32_t)header->nodes;
    graph->edges = (uint32_t)header->edges;
    graph->records = loader->extension.classic;
    return LOAD(loader, graph->alphabet.names.pool, header->label_bytes) &&
           LOAD(loader, graph->first_in, (header->nodes + 1) * sizeof *graph->first_in) &&
           LOAD(loader, graph->from, header->edges * sizeof *graph->from) &&
           LOAD(loader, graph->label, header->edges * sizeof *graph->label) &&
           LOAD(loader, graph->names.runs, header->name_runs * sizeof *graph->names.runs) &&
           LOAD(loader, graph->names.stems.pool, header->stem_bytes) &&
           load_checksum(&loader->file) && check_graph(loader, graph);
}

static bool out_fits_counts(const struct forest *forest)
{
    const uint64_t bits = forest_out_bits(forest);
    uint64_t ones = 0;
    for (uint64_t w = 0; w <= bits / 64; w++)
        ones += count_ones(forest->out[w]);
    return ones == forest->nodes && word_at(forest->out, bits - 1) == 1;
}

static bool load_forest(struct loader *loader, struct forest *forest)
{
    const struct glcp_header *const header = &loader->header;
    if (header->nodes > MAX_FOREST_NODES)
        return fail(loader->ctx, GLCP_ERROR_LIMIT, "%" PRIu64 " nodes are past the limit of 2^40",
                    header->nodes);
    if (loader->computes && input_size(loader->file.input) >= header->nodes / 8 &&
        !check_room(loader->ctx, INPUT_FOREST, header->nodes))
        return false;
    forest->nodes = header->nodes;
    forest->sources = header->nodes - header->edges;
    forest->is_classic = loader->extension.classic != 0;
    forest->kmer_size = loader->extension.kmer_size;
    forest->labels.width = forest_label_width((uint32_t)header->labels);
    const uint64_t label_bits = header->edges * forest->labels.width;
    return LOAD(loader, forest->alphabet.names.pool, header->label_bytes) &&
           LOAD(loader, forest->out, (forest_out_bits(forest) + 7) / 8) &&
           LOAD(loader, forest->labels.words, (label_bits + 7) / 8) &&
           load_checksum(&loader->file) && check_alphabet(loader, &forest->alphabet) &&
           holds(loader, out_fits_counts(forest), "OUT does not match the counts") &&
           holds(loader, word_at(forest->labels.words, label_bits) == 0, "L is too long") &&
           forest_count_labels(loader->ctx, forest);
}

bool read_glcp(struct reading *reading, struct dataset *dataset)
{
    struct loader loader = {.ctx = reading->ctx,
                            .file = {&reading->input, ".glcp"},
                            .computes = reading->options->computes};
    bool ok = load_header(&loader);
    dataset->is_forest = loader.header.kind == GLCP_HOLDS_FOREST;
    ok = ok && (dataset->is_forest ? load_forest(&loader, &dataset->forest)
                                   : load_graph(&loader, &dataset->graph));
    if (!ok && !reading->input.failed)
        locate_error(reading->ctx, "%s", reading->input.name);
    if (!reading->options->keep_names)
        node_names_free(reading->ctx, &dataset->graph.names);
    return ok;
}
