/* A file is checked twice: by its checksum for damage, and then for every invariant of what it
 * holds, since a checksum can be made to fit any bytes. */
#include "formats/native/layout.h"
#include "formats/reading.h"
#include "formats/text/labels.h"
#include "graph/room.h"

#include <inttypes.h>

/* Small enough to be still in the cache when it is summed. */
enum { LOAD_CHUNK = 1 << 18 };

struct loader {
    struct context *ctx;
    struct input *input;
    struct glcp_header header;
    struct glcp_extension extension;
    bool computes;
    struct file_checksum checksum;
};

static bool holds(struct loader *loader, bool condition, const char *fault)
{
    return condition || fail_input(loader->ctx, "the .glcp file is damaged: %s", fault);
}

static bool truncated(struct loader *loader)
{
    return fail_input(loader->ctx, "the .glcp file is truncated, or its header is damaged");
}

static bool load_bytes(struct loader *loader, void *data, size_t size)
{
    return input_read(loader->input, data, size) == size || truncated(loader);
}

/* Reads `size` bytes and their padding into a new block, with a spare block of zeros after them.
 * Unless the size of the file bears the header out, the block grows only as the bytes arrive. */
static void *load_section(struct loader *loader, uint64_t size)
{
    const uint64_t known = input_size(loader->input);
    if (size > (known != 0 ? known : UINT64_MAX / 4)) {
        truncated(loader);
        return NULL;
    }
    const uint64_t total = padded_size(size);
    char *block = NULL;
    bool ok = ALLOCATE(loader->ctx, block, (known != 0 ? total : 0) + GLCP_BLOCK);
    for (uint64_t done = 0; ok && done < total; done += LOAD_CHUNK) {
        const size_t chunk = (size_t)min_u64(total - done, LOAD_CHUNK);
        if (block_size(block) < done + chunk + GLCP_BLOCK)
            ok = RESIZE(loader->ctx, block, min_u64(total, 2 * done + chunk) + GLCP_BLOCK);
        ok = ok && load_bytes(loader, block + done, chunk);
        if (ok)
            file_checksum_add(&loader->checksum, block + done, chunk);
    }
    for (uint64_t i = size; ok && i < total; i++)
        ok = holds(loader, block[i] == 0, "its padding is not zero");
    if (!ok)
        RELEASE(loader->ctx, block);
    return block;
}

#define LOAD(loader, pointer, size) (((pointer) = load_section(loader, size)) != NULL)

static bool load_header(struct loader *loader)
{
    struct context *const ctx = loader->ctx;
    struct glcp_header *const header = &loader->header;
    const size_t size = input_read(loader->input, header, sizeof *header);
    if (size == 0)
        return fail_input(ctx, "the file is empty");
    if (memcmp(header->magic, GLCP_SIGNATURE, strlen(GLCP_SIGNATURE)) != 0)
        return fail_input(ctx, "not a .glcp file: it lacks the magic number");
    if (size < sizeof *header)
        return truncated(loader);
    if (!holds(loader, memcmp(header->magic, GLCP_MAGIC, sizeof header->magic) == 0,
               "its magic number was changed, perhaps by a transfer as text"))
        return false;
    if (header->version > GLCP_FILE_VERSION)
        return fail_input(ctx,
                          "the file has version %u of the .glcp format, and this glcp reads up to "
                          "version %d; use a newer glcp",
                          header->version, GLCP_FILE_VERSION);
    file_checksum_add(&loader->checksum, header, sizeof *header);
    const struct glcp_extension *const extension = &loader->extension;
    if (header->version > 1) {
        if (!load_bytes(loader, &loader->extension, sizeof *extension))
            return false;
        file_checksum_add(&loader->checksum, extension, sizeof *extension);
    }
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

static bool load_checksum(struct loader *loader)
{
    uint64_t stored = 0;
    char more = 0;
    return load_bytes(loader, &stored, sizeof stored) &&
           holds(loader, stored == file_checksum_value(&loader->checksum),
                 "its checksum does not match") &&
           holds(loader, input_read(loader->input, &more, 1) == 0, "bytes follow its end") &&
           !loader->input->failed;
}

/* Finds the `count` strings of a pool that is loaded. */
static bool index_strings(struct loader *loader, struct string_list *list, uint64_t count,
                          uint64_t size)
{
    const char *const fault = "its names do not match their counts";
    if (!holds(loader, count <= size, fault) || !ALLOCATE(loader->ctx, list->starts, count + 1))
        return false;
    for (uint64_t at = 0; list->count < count && at < size;) {
        const size_t length = strlen(list->pool + at);
        if (!holds(loader, length <= MAX_NAME_LENGTH, "a name is too long"))
            return false;
        at += length + 1;
        list->starts[++list->count] = at;
    }
    return holds(loader, list->count == count && list->starts[count] == size, fault);
}

static bool check_alphabet(struct loader *loader, struct alphabet *alphabet)
{
    struct string_list *const names = &alphabet->names;
    /* Numbers are in the order of their bytes if the labels that were no numbers have gone. */
    return index_strings(loader, names, loader->header.labels, loader->header.label_bytes) &&
           holds(loader,
                 (names->count == 0 || string_length(names, 0) > 0) &&
                     ((all_numbers(names) && labels_ascend(names, true)) ||
                      labels_ascend(names, false)),
                 "its labels are out of order");
}

static bool all_below(const uint32_t *items, uint32_t count, uint32_t bound)
{
    uint32_t outside = 0;
    for (uint32_t i = 0; i < count; i++)
        outside |= items[i] >= bound;
    return outside == 0;
}

static bool offsets_ascend(const struct graph *graph)
{
    uint32_t descents = 0;
    for (size_t v = 0; v < graph->nodes; v++)
        descents |= graph->first_in[v] > graph->first_in[v + 1];
    return descents == 0 && graph->first_in[0] == 0 &&
           graph->first_in[graph->nodes] == graph->edges;
}

static bool is_paths(const struct graph *graph)
{
    for (uint32_t v = 0; v < graph->nodes; v++)
        if (in_degree(graph, v) != (v > 0))
            return false;
    return true;
}

static bool runs_cover_nodes(const struct graph *graph)
{
    const uint32_t count = graph->names.stems.count;
    const struct name_run *const runs = graph->names.runs;
    for (uint32_t r = 0; r < count; r++) {
        const uint32_t end = r + 1 < count ? runs[r + 1].first_node : graph->nodes;
        if (end <= runs[r].first_node || (runs[r].step == 0 && end - runs[r].first_node != 1))
            return false;
    }
    return count == 0 || runs[0].first_node == 0;
}

static bool check_graph(struct loader *loader, struct graph *graph)
{
    const struct glcp_header *const header = &loader->header;
    return check_alphabet(loader, &graph->alphabet) &&
           index_strings(loader, &graph->names.stems, header->name_runs, header->stem_bytes) &&
           holds(loader, runs_cover_nodes(graph), "its names do not cover its nodes") &&
           holds(loader, offsets_ascend(graph), "its edge offsets are out of order") &&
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
           LOAD(loader, graph->names.stems.pool, header->stem_bytes) && load_checksum(loader) &&
           check_graph(loader, graph);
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
    if (loader->computes && input_size(loader->input) >= header->nodes / 8 &&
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
           LOAD(loader, forest->labels.words, (label_bits + 7) / 8) && load_checksum(loader) &&
           check_alphabet(loader, &forest->alphabet) &&
           holds(loader, out_fits_counts(forest), "OUT does not match the counts") &&
           holds(loader, word_at(forest->labels.words, label_bits) == 0, "L is too long") &&
           forest_count_labels(loader->ctx, forest);
}

bool read_glcp(struct reading *reading, struct dataset *dataset)
{
    struct loader loader = {
        .ctx = reading->ctx, .input = &reading->input, .computes = reading->options->computes};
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
