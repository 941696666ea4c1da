#include "index/index_file.h"

#include "formats/native/sections.h"
#include "index/soundness.h"

enum {
    IS_STRINGS = 1,
    IS_SEGMENTS = 2,
    HAS_REVERSE = 4,
    IGNORES_CASE = 8,
    HAS_PLACES = 16,
    ALL_FLAGS = 31
};

struct header {
    char magic[MAGIC_SIZE];
    uint32_t version, flags;
    uint32_t kmer_size, depth, copies, labels;
    uint32_t nodes, heads, listed, name_runs;
    uint32_t detour_strands, detour_links, strings, rare_edges;
    uint32_t long_values, long_width, ties, repeats;
    uint32_t crossings, zero;
    uint64_t label_bytes, stem_bytes, detour_bytes;
    uint64_t zeros[2];
};
_Static_assert(sizeof(struct header) == (size_t)4 * GLCP_BLOCK, "the header is whole blocks");

static struct header header_of(const struct match_index *index)
{
    const struct origin *const origin = &index->origin;
    const struct node_names *const names = &index->names;
    struct header header = {
        .version = INDEX_FILE_VERSION,
        .flags = (uint32_t)(origin->is_strings * IS_STRINGS | origin->is_segments * IS_SEGMENTS |
                            origin->has_reverse * HAS_REVERSE |
                            origin->ignores_case * IGNORES_CASE | index->has_places * HAS_PLACES),
        .kmer_size = index->kmer_size,
        .depth = index->depth,
        .copies = index->copies,
        .labels = alphabet_size(&index->alphabet),
        .nodes = index->paths.nodes,
        .heads = index->paths.heads,
        .listed = index->paths.listed,
        .name_runs = names->stems.count,
        .detour_strands = names->detours.strands.count,
        .detour_links = names->detours.count,
        .strings = index->steps.strings,
        .rare_edges = index->steps.rare.count,
        .long_values = index->lcp.long_count,
        .long_width = index->lcp.longs.width,
        .ties = index->places.ties.total,
        .repeats = index->places.repeats.total,
        .crossings = index->crossings.count,
        .label_bytes = pool_size(&index->alphabet.names),
        .stem_bytes = pool_size(&names->stems),
        .detour_bytes = pool_size(&names->detours.strands)};
    memcpy(header.magic, INDEX_MAGIC, sizeof header.magic);
    return header;
}

static bool fits_limits(const struct header *header)
{
    const uint64_t most_added = max_u32(header->ties, header->repeats);
    return header->version > 0 && header->flags <= ALL_FLAGS &&
           (header->zero | header->zeros[0] | header->zeros[1]) == 0 && header->strings > 0 &&
           header->strings + most_added <= MAX_NARROW_NODES && header->nodes <= MAX_NODES &&
           header->labels <= MAX_NARROW_NODES / 2 && header->crossings <= MAX_EDGES &&
           header->long_width <= 32 &&
           (header->nodes > 0 || ((header->flags & (HAS_PLACES | IS_SEGMENTS)) | most_added |
                                  header->heads | header->listed | header->crossings) == 0);
}

/* An index with all of its counts, and no array yet. */
static void take_header(const struct header *header, struct match_index *index)
{
    const uint32_t strings = header->strings;
    const uint32_t sigma = header->labels;
    const uint64_t keys = (uint64_t)sigma * strings;
    *index = (struct match_index){
        .origin = {.is_strings = (header->flags & IS_STRINGS) != 0,
                   .is_segments = (header->flags & IS_SEGMENTS) != 0,
                   .has_reverse = (header->flags & HAS_REVERSE) != 0,
                   .ignores_case = (header->flags & IGNORES_CASE) != 0},
        .has_places = (header->flags & HAS_PLACES) != 0,
        .kmer_size = header->kmer_size,
        .depth = header->depth,
        .copies = header->copies,
        .names.detours.count = header->detour_links,
        .steps = {strings, sigma, .rare = sparse_set_shape(keys, header->rare_edges)},
        .lcp = {strings, header->long_values, .longs.width = header->long_width,
                .tree = min_tree_shape(strings)},
        .places = {.ties = {header->ties, {.size = (uint64_t)strings + header->ties}},
                   .repeats = {header->repeats, {.size = (uint64_t)strings + header->repeats}}},
        .crossings = {header->crossings, .borders = sparse_set_shape(keys, 2 * header->crossings)}};
    if (header->nodes == 0)
        return;
    index->paths =
        (struct paths){header->nodes, sigma, header->heads, header->listed,
                       .exits = sparse_set_shape((uint64_t)header->nodes * sigma, header->listed)};
    index->places.list = (struct node_list){strings + header->ties,
                                            {.width = bit_width(header->nodes - 1)},
                                            min_tree_shape(strings + header->ties)};
}

enum { MOST_ARRAYS = 32 };

/* The arrays of an index in the order of the file, each as the address of its pointer. */
struct arrays {
    size_t count;
    void *addresses[MOST_ARRAYS];
    uint64_t sizes[MOST_ARRAYS];
};

static void add_array(struct arrays *arrays, void *address, uint64_t size)
{
    arrays->addresses[arrays->count] = address;
    arrays->sizes[arrays->count++] = size;
}

#define ADD(pointer, count)                                                                        \
    add_array(arrays, (void *)&(pointer), (uint64_t)(count) * sizeof *(pointer))

static void add_set(struct arrays *arrays, struct sparse_set *set)
{
    ADD(set->before, set->buckets + 1);
    ADD(set->lows, set->count);
}

static void add_tally(struct arrays *arrays, struct tally *tally)
{
    if (tally->total > 0)
        ADD(tally->bits.words, words_filled_by(tally->bits.size));
}

static void list_arrays(const struct header *header, struct match_index *index,
                        struct arrays *arrays)
{
    arrays->count = 0;
    ADD(index->alphabet.names.pool, header->label_bytes);
    ADD(index->names.runs, header->name_runs);
    ADD(index->names.stems.pool, header->stem_bytes);
    ADD(index->names.detours.links, header->detour_links);
    ADD(index->names.detours.strands.pool, header->detour_bytes);

    ADD(index->steps.first_with, (uint64_t)header->labels + 1);
    ADD(index->steps.lines, line_count(&index->steps));
    add_set(arrays, &index->steps.rare);

    struct lcp_table *const lcp = &index->lcp;
    ADD(lcp->bytes, (uint64_t)lcp->tree.size[0] * MIN_BLOCK);
    ADD(lcp->longs_before, lcp->tree.size[0]);
    ADD(lcp->longs.words, words_filled_by((uint64_t)lcp->long_count * lcp->longs.width));
    ADD(lcp->tree.minima, lcp->tree.start[lcp->tree.height]);

    ADD(index->crossings.items, header->crossings);
    add_set(arrays, &index->crossings.borders);
    ADD(index->crossings.innermost, 2 * (uint64_t)header->crossings + 1);
    if (header->nodes == 0)
        return;

    struct node_list *const list = &index->places.list;
    ADD(list->nodes.words, words_filled_by((uint64_t)list->count * list->nodes.width));
    ADD(list->tree.minima, list->tree.start[list->tree.height]);
    add_tally(arrays, &index->places.ties);
    add_tally(arrays, &index->places.repeats);

    struct paths *const paths = &index->paths;
    ADD(paths->labels, (uint64_t)paths->nodes + 1);
    ADD(paths->is_head, words_for(paths->nodes));
    ADD(paths->first_edge, (uint64_t)paths->heads + 1);
    ADD(paths->edges, paths->listed);
    ADD(paths->has_exit, words_filled_by(paths->nodes));
    add_set(arrays, &paths->exits);
    ADD(paths->targets, paths->listed);
}

/* `sections` has room for MOST_ARRAYS + 2. Gives their number. */
static size_t list_sections(const struct header *header, const struct match_index *index,
                            struct section *sections)
{
    struct match_index copy = *index;
    struct arrays arrays;
    list_arrays(header, &copy, &arrays);
    sections[0] = (struct section){header, sizeof *header};
    sections[1] = (struct section){index->origin.order, sizeof index->origin.order};
    for (size_t i = 0; i < arrays.count; i++) {
        memcpy((void *)&sections[i + 2].data, arrays.addresses[i], sizeof sections[i + 2].data);
        sections[i + 2].size = arrays.sizes[i];
    }
    return arrays.count + 2;
}

bool index_write(struct context *ctx, const char *path, const struct match_index *index)
{
    const struct header header = header_of(index);
    struct section sections[MOST_ARRAYS + 2];
    report_progress(ctx, "write", 0, 0);
    return write_sections(ctx, path, sections, list_sections(&header, index, sections));
}

void index_describe(const struct match_index *index, struct match_stats *stats)
{
    const struct header header = header_of(index);
    struct section sections[MOST_ARRAYS + 2];
    stats->pipeline.nodes = index_nodes(index);
    stats->pipeline.edges = header.nodes > 0 ? (uint64_t)header.nodes - header.heads + header.listed
                                             : header.strings - index->steps.first_with[0];
    stats->pipeline.alphabet = header.labels;
    stats->pipeline.forest_nodes = header.strings;
    stats->unfold = header.depth;
    stats->unfolded_nodes = header.copies;
    stats->crossings = header.crossings;
    if (header.strings > 0)
        stats->stored_bytes = sections_size(sections, list_sections(&header, index, sections));
}

static bool load(struct section_reader *file, struct match_index *index)
{
    struct header header;
    if (!load_start(file, INDEX_MAGIC, INDEX_FILE_VERSION, &header, sizeof header) ||
        !section_holds(file, fits_limits(&header), "its counts do not fit together"))
        return false;
    take_header(&header, index);
    struct arrays arrays;
    list_arrays(&header, index, &arrays);
    bool ok = load_blocks(file, index->origin.order, sizeof index->origin.order);
    for (size_t i = 0; ok && i < arrays.count; i++) {
        void *const array = load_section(file, arrays.sizes[i]);
        memcpy(arrays.addresses[i], (const void *)&array, sizeof array);
        ok = array != NULL;
    }
    return ok && load_checksum(file) &&
           index_strings(file, &index->alphabet.names, header.labels, header.label_bytes) &&
           index_strings(file, &index->names.stems, header.name_runs, header.stem_bytes) &&
           index_strings(file, &index->names.detours.strands, header.detour_strands,
                         header.detour_bytes) &&
           make_index_ready(file, index);
}

bool index_load(struct input *input, struct match_index *index)
{
    *index = (struct match_index){0};
    const bool ok = load(&(struct section_reader){input, .kind = "index"}, index);
    if (!ok && !input->failed)
        locate_error(input->ctx, "%s", input->name);
    return ok;
}
