/* A node per base of each strand, as chains. */
#include "formats/sequences/detours.h"
#include "formats/sequences/passages.h"

#include "base/threads.h"

enum { BASES_PER_PIECE = 1 << 20 };

struct labeling {
    const struct strands *strands;
    _Atomic bool occurs[256];
    uint8_t label_of[256], opposite[256];
    uint8_t *labels;
};

static void note_bases(void *job, struct piece piece)
{
    struct labeling *const labeling = job;
    const uint8_t *const bytes = labeling->strands->gfa->bases.bytes;
    bool occurs[256] = {false};
    for (uint64_t i = piece.begin; i < piece.end; i++)
        occurs[bytes[i]] = true;
    for (uint32_t base = 0; base < 256; base++)
        if (occurs[base])
            labeling->occurs[base] = labeling->occurs[complement_of((uint8_t)base)] = true;
}

/* The forward strands' nodes from piece.begin + 1 on, and their mirror images. */
static void label_bases(void *job, struct piece piece)
{
    const struct labeling *const labeling = job;
    const struct strands *const strands = labeling->strands;
    const struct sequences *const bases = &strands->gfa->bases;
    uint8_t *restrict const forward = labeling->labels;
    uint8_t *restrict const last = labeling->labels + strands->first_node[strands->count];
    uint32_t strand = 0;
    for (uint32_t step = 1U << 31; step > 0; step /= 2)
        if (step < strands->count - strand && strands->first_node[strand + step] <= piece.begin)
            strand += step;
    for (uint64_t node = piece.begin + 1; node <= piece.end; strand++) {
        const uint64_t end = min_u64(strands->first_node[strand + 1], piece.end + 1);
        const uint8_t *base = bases->bytes + record_start(bases, record_of(strands, strand)) +
                              (node - strands->first_node[strand]);
        for (; node < end; node++, base++) {
            forward[node] = labeling->label_of[*base];
            *(last - node) = labeling->opposite[*base];
        }
    }
}

static bool label_nodes(const struct strands *strands, struct graph *graph)
{
    struct context *const ctx = strands->ctx;
    struct labeling labeling = {.strands = strands};
    team_for(ctx, strands->gfa->bases.size, BASES_PER_PIECE, note_bases, &labeling);
    bool occurs[256];
    for (uint32_t base = 0; base < 256; base++)
        occurs[base] = labeling.occurs[base];
    if (!alphabet_of_bytes(ctx, occurs, &graph->alphabet, labeling.label_of) ||
        !chains_begin(ctx, strands->first_node[strands->count], &graph->chains))
        return false;
    for (uint32_t base = 0; base < 256; base++)
        labeling.opposite[base] = labeling.label_of[complement_of((uint8_t)base)];
    labeling.labels = graph->chains.labels;
    team_for(ctx, strands->first_node[strands->count / 2] - 1, BASES_PER_PIECE, label_bases,
             &labeling);
    return true;
}

static bool lay_chains(struct strands *strands, struct chains *chains)
{
    struct context *const ctx = strands->ctx;
    struct passages passages = {.strands = strands};
    bool ok =
        chains_expect(ctx, chains, strands->count + 1, strands->first_entrance[strands->count]) &&
        chains_add_head(ctx, chains, 0);
    for (uint32_t strand = 0; ok && strand < strands->count; strand++) {
        const uint64_t first = strands->first_node[strand];
        if (strand_length(strands, strand) == 0)
            continue;
        ok = find_origins(&passages, strand);
        if (!ok || (passages.count == 1 && passages.origins[0] + 1 == first))
            continue;
        ok = chains_add_head(ctx, chains, first);
        for (size_t i = 0; ok && i < passages.count; i++)
            ok = chains_add_edge(ctx, chains, passages.origins[i], chains->labels[first]);
    }
    passages_free(&passages);
    return ok && chains_finish(ctx, chains);
}

/* "SEGMENT+:k" is the base at offset k, from 0, of that strand as it is read. */
static bool name_bases(const struct strands *strands, struct node_names *names)
{
    struct context *const ctx = strands->ctx;
    const struct gfa *const gfa = strands->gfa;
    char *stem = NULL;
    bool ok = ALLOCATE(ctx, stem, NODE_NAME_ROOM) &&
              node_names_add(ctx, names, "source", 6, (struct name_run){0});
    for (uint32_t strand = 0; ok && strand < strands->count; strand++) {
        if (strand_length(strands, strand) == 0)
            continue;
        char room[HANDLE_TEXT_ROOM];
        const struct span name =
            handle_text(&gfa->handles, gfa->segments.items[record_of(strands, strand)], room);
        memcpy(stem, name.text, name.length);
        stem[name.length] = is_reverse(strands, strand) ? '-' : '+';
        stem[name.length + 1] = ':';
        const struct name_run run = {(uint32_t)strands->first_node[strand], 1, 0};
        ok = check_name_encoding(ctx, name) &&
             node_names_add(ctx, names, stem, name.length + 2, run);
    }
    release(ctx, stem);
    return ok;
}

bool gfa_to_graph(struct gfa *gfa, struct graph *graph)
{
    struct context *const ctx = gfa->reading->ctx;
    gfa->reading->error_line = NO_LINE;
    if (gfa->segments.count == 0 && gfa->link_count == 0)
        return fail_input(ctx, "the graph is empty: it has no segments");
    struct strands strands = {.ctx = ctx, .gfa = gfa};
    bool ok =
        strands_create(&strands) && label_nodes(&strands, graph) &&
        (!gfa->reading->options->keep_names || graph_nodes(graph) > MAX_NODES ||
         (name_bases(&strands, &graph->names) && list_detours(&strands, &graph->names.detours)));
    sequences_free(ctx, &gfa->bases);
    RELEASE(ctx, gfa->segment_lines);
    ok = ok && lay_chains(&strands, &graph->chains);
    strands_free(&strands);
    return ok;
}
