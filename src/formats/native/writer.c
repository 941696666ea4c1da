#include "base/output.h"
#include "formats/native/layout.h"
#include "formats/reading.h"

struct section {
    const void *data;
    uint64_t size;
};

_Static_assert(sizeof(struct name_run) == 16, "runs are stored as they are held");

static uint64_t pool_size(const struct string_list *list)
{
    return list->count == 0 ? 0 : list->starts[list->count];
}

static void write_section(struct output *out, struct file_checksum *checksum,
                          struct section section)
{
    const size_t whole = (size_t)(section.size / GLCP_BLOCK * GLCP_BLOCK);
    file_checksum_add(checksum, section.data, whole);
    output_bytes(out, section.data, whole);
    if (whole == section.size)
        return;
    char last[GLCP_BLOCK] = {0};
    memcpy(last, (const char *)section.data + whole, (size_t)section.size - whole);
    file_checksum_add(checksum, last, sizeof last);
    output_bytes(out, last, sizeof last);
}

static bool write_sections(struct context *ctx, const char *path, const struct section *sections,
                           size_t count)
{
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    uint64_t size = sizeof(uint64_t);
    for (size_t i = 0; i < count; i++)
        size += padded_size(sections[i].size);
    output_expect(&out, size);
    struct file_checksum checksum = {{0}};
    for (size_t i = 0; i < count; i++)
        write_section(&out, &checksum, sections[i]);
    const uint64_t value = file_checksum_value(&checksum);
    output_bytes(&out, &value, sizeof value);
    return output_commit(&out);
}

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
