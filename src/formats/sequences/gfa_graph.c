/* A node per base of each strand, as chains. */
#include "formats/sequences/detours.h"
#include "formats/sequences/passages.h"

static void label_strand(const struct strands *strands, uint32_t strand, const uint8_t *label_of,
                         uint8_t *labels)
{
    const struct sequences *const bases = &strands->gfa->bases;
    const uint8_t *const text = bases->bytes + record_start(bases, record_of(strands, strand));
    const uint64_t length = strand_length(strands, strand);
    if (is_reverse(strands, strand))
        for (uint64_t i = 0; i < length; i++)
            labels[i] = label_of[text[length - 1 - i]];
    else
        for (uint64_t i = 0; i < length; i++)
            labels[i] = label_of[text[i]];
}

static bool lay_chains(struct strands *strands, const uint8_t *label_of, struct chains *chains)
{
    struct context *const ctx = strands->ctx;
    struct passages passages = {.strands = strands};
    uint8_t opposite[256];
    for (uint32_t base = 0; base < 256; base++)
        opposite[base] = label_of[complement_of((uint8_t)base)];
    bool ok = chains_begin(ctx, strands->first_node[strands->count], chains) &&
              chains_add_head(ctx, chains, 0);
    for (uint32_t strand = 0; ok && strand < strands->count; strand++) {
        const uint64_t first = strands->first_node[strand];
        if (strand_length(strands, strand) == 0)
            continue;
        label_strand(strands, strand, is_reverse(strands, strand) ? opposite : label_of,
                     chains->labels + first);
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
    bool occurs[256] = {false};
    for (uint64_t i = 0; i < gfa->bases.size; i++)
        occurs[gfa->bases.bytes[i]] = true;
    for (uint32_t base = 0; base < 256; base++)
        occurs[complement_of((uint8_t)base)] |= occurs[base];
    uint8_t label_of[256] = {0};
    struct strands strands = {.ctx = ctx, .gfa = gfa};
    const bool ok =
        strands_create(&strands) && alphabet_of_bytes(ctx, occurs, &graph->alphabet, label_of) &&
        (!gfa->reading->options->keep_names || strands.first_node[strands.count] > MAX_NODES ||
         (name_bases(&strands, &graph->names) && list_detours(&strands, &graph->names.detours))) &&
        lay_chains(&strands, label_of, &graph->chains);
    strands_free(&strands);
    return ok;
}
