#include "formats/native/sections.h"
#include "formats/reading.h"

_Static_assert(sizeof(struct name_run) == 16, "runs are stored as they are held");

static struct glcp_header header_for(uint32_t kind, uint64_t nodes, uint64_t edges,
                                     const struct alphabet *alphabet,
                                     struct glcp_extension extension)
{
    struct glcp_header header = {.version = extension.classic + extension.kmer_size > 0 ? 2 : 1,
                                 .kind = kind,
                                 .nodes = nodes,
                                 .edges = edges,
                                 .labels = alphabet_size(alphabet),
                                 .label_bytes = pool_size(&alphabet->names)};
    memcpy(header.magic, GLCP_MAGIC, sizeof header.magic);
    return header;
}

static bool write_graph(struct context *ctx, const char *path, const struct graph *graph)
{
    const struct glcp_extension extension = {.classic = graph->records};
    struct glcp_header header =
        header_for(GLCP_HOLDS_GRAPH, graph->nodes, graph->edges, &graph->alphabet, extension);
    header.name_runs = graph->names.stems.count;
    header.stem_bytes = pool_size(&graph->names.stems);
    const struct section sections[] = {
        {&header, sizeof header},
        {&extension, header.version > 1 ? sizeof extension : 0},
        {graph->alphabet.names.pool, header.label_bytes},
        {graph->first_in, (header.nodes + 1) * sizeof *graph->first_in},
        {graph->from, header.edges * sizeof *graph->from},
        {graph->label, header.edges * sizeof *graph->label},
        {graph->names.runs, header.name_runs * sizeof *graph->names.runs},
        {graph->names.stems.pool, header.stem_bytes},
    };
    return write_sections(ctx, path, sections, COUNT_OF(sections));
}

static bool write_forest(struct context *ctx, const char *path, const struct forest *forest)
{
    const struct glcp_extension extension = {.classic = forest->is_classic,
                                             .kmer_size = forest->kmer_size};
    const struct glcp_header header = header_for(
        GLCP_HOLDS_FOREST, forest->nodes, forest_edges(forest), &forest->alphabet, extension);
    const struct section sections[] = {
        {&header, sizeof header},
        {&extension, header.version > 1 ? sizeof extension : 0},
        {forest->alphabet.names.pool, header.label_bytes},
        {forest->out, (forest_out_bits(forest) + 7) / 8},
        {forest->labels.words, (header.edges * forest->labels.width + 7) / 8},
    };
    return write_sections(ctx, path, sections, COUNT_OF(sections));
}

bool write_glcp(struct context *ctx, const char *path, const struct dataset *dataset)
{
    return dataset->is_forest ? write_forest(ctx, path, &dataset->forest)
                              : write_graph(ctx, path, &dataset->graph);
}
