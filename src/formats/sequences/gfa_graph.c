/* Node 0 is the source. The forward strands follow, in the order of their segments' handles, and
 * then the reverse strands as their mirror image, so that a path runs forward on both. */
#include "formats/sequences/gfa.h"
#include "succinct/radix_sort.h"

struct layout {
    struct context *ctx;
    struct gfa *gfa;
    struct numbering numbering;
    uint32_t segments;
    uint32_t *record; /* for each segment, its place among the lines */
    uint32_t *before; /* for each segment, the bases of earlier ones; then all bases */
    uint64_t *joins;  /* the edges that links make, as target << 32 | origin, sorted */
    size_t join_count;
};

struct strand {
    uint32_t first_node;
    uint32_t length;
};

uint8_t complement_of(uint8_t base)
{
    static const uint8_t complements[256] = {
        ['A'] = 'T', ['C'] = 'G', ['G'] = 'C', ['T'] = 'A', ['N'] = 'N',
        ['R'] = 'Y', ['Y'] = 'R', ['K'] = 'M', ['M'] = 'K', ['S'] = 'S',
        ['W'] = 'W', ['B'] = 'V', ['V'] = 'B', ['D'] = 'H', ['H'] = 'D'};
    return complements[base];
}

static struct strand strand_of(const struct layout *layout, uint32_t segment, bool reverse)
{
    const uint32_t *const before = layout->before;
    return (struct strand){
        1 + (reverse ? 2 * before[layout->segments] - before[segment + 1] : before[segment]),
        before[segment + 1] - before[segment]};
}

static bool refuse_segment(struct layout *layout, uint64_t line, uint32_t handle, const char *fault)
{
    char room[HANDLE_TEXT_ROOM];
    const struct span name = handle_text(&layout->gfa->handles, handle, room);
    layout->gfa->reading->error_line = line;
    return fail_input(layout->ctx, "the segment '%.*s' %s", SHOWN(name), fault);
}

static bool order_segments(struct layout *layout)
{
    const struct gfa *const gfa = layout->gfa;
    if (!numbering_create(layout->ctx, &gfa->segments, 1, &layout->numbering))
        return false;
    layout->segments = numbering_count(&layout->numbering);
    if (!ALLOCATE(layout->ctx, layout->record, layout->segments) ||
        !ALLOCATE(layout->ctx, layout->before, (size_t)layout->segments + 1))
        return false;
    for (uint32_t r = 0; r < gfa->segments.count; r++) {
        const uint32_t segment = number_of(&layout->numbering, gfa->segments.items[r]);
        if (layout->before[segment + 1] != 0)
            return refuse_segment(layout, gfa->segment_lines[r], gfa->segments.items[r],
                                  "is defined twice");
        layout->record[segment] = r;
        layout->before[segment + 1] = (uint32_t)(gfa->bases.ends[r] - record_start(&gfa->bases, r));
    }
    for (uint32_t segment = 0; segment < layout->segments; segment++)
        layout->before[segment + 1] += layout->before[segment];
    return true;
}

/* Read from its other end, a link joins the opposite strands. */
static bool join_link(struct layout *layout, const struct gfa_link *link)
{
    uint32_t segment[2];
    for (size_t end = 0; end < 2; end++) {
        segment[end] = number_of(&layout->numbering, link->segment[end]);
        if (segment[end] == NO_NODE)
            return refuse_segment(layout, link->line, link->segment[end],
                                  "of this link has no S line");
        if (link->overlap >= strand_of(layout, segment[end], false).length)
            return refuse_segment(layout, link->line, link->segment[end],
                                  "has no base outside this link's overlap");
    }
    for (size_t end = 0; end < 2; end++) {
        const bool flip = end == 1;
        const struct strand from = strand_of(layout, segment[end], link->reverse[end] != flip);
        const struct strand to = strand_of(layout, segment[!end], link->reverse[!end] != flip);
        layout->joins[layout->join_count++] =
            (uint64_t)to.first_node << 32 | (from.first_node + from.length - link->overlap - 1);
    }
    return true;
}

/* Some tools write each link from both ends; it counts once. */
static bool join_links(struct layout *layout)
{
    struct gfa *const gfa = layout->gfa;
    if (!ALLOCATE(layout->ctx, layout->joins, 2 * gfa->link_count))
        return false;
    for (size_t i = 0; i < gfa->link_count; i++)
        if (!join_link(layout, &gfa->links[i]))
            return false;
    RELEASE(layout->ctx, gfa->links);
    return sort_distinct(layout->ctx, layout->joins, &layout->join_count);
}

/* The k-th strand in the order of the nodes. */
static uint32_t segment_of_strand(const struct layout *layout, uint32_t k)
{
    return k < layout->segments ? k : 2 * layout->segments - 1 - k;
}

static bool lay_chains(const struct layout *layout, const uint8_t *label_of, struct chains *chains)
{
    struct context *const ctx = layout->ctx;
    const struct sequences *const bases = &layout->gfa->bases;
    uint8_t opposite[256];
    for (uint32_t base = 0; base < 256; base++)
        opposite[base] = label_of[complement_of((uint8_t)base)];
    bool ok = chains_begin(ctx, 2 * bases->size + 1, chains) && chains_add_head(ctx, chains, 0);
    size_t join = 0;
    for (uint32_t k = 0; ok && k < 2 * layout->segments; k++) {
        const uint32_t segment = segment_of_strand(layout, k);
        const bool reverse = k >= layout->segments;
        const struct strand strand = strand_of(layout, segment, reverse);
        const uint8_t *const text = bases->bytes + record_start(bases, layout->record[segment]);
        uint8_t *const labels = chains->labels + strand.first_node;
        for (uint32_t i = 0; !reverse && i < strand.length; i++)
            labels[i] = label_of[text[i]];
        for (uint32_t i = 0; reverse && i < strand.length; i++)
            labels[i] = opposite[text[strand.length - 1 - i]];
        const size_t first = join;
        while (join < layout->join_count && layout->joins[join] >> 32 == strand.first_node)
            join++;
        if (join == first + 1 && (uint32_t)layout->joins[first] + 1 == strand.first_node)
            continue;
        ok = chains_add_head(ctx, chains, strand.first_node) &&
             (join > first || chains_add_edge(ctx, chains, 0, labels[0]));
        for (size_t j = first; ok && j < join; j++)
            ok = chains_add_edge(ctx, chains, (uint32_t)layout->joins[j], labels[0]);
    }
    return ok && chains_finish(ctx, chains);
}

/* "SEGMENT+:k" is the base at offset k, from 0, of that strand as it is read. */
static bool name_bases(const struct layout *layout, struct node_names *names)
{
    struct context *const ctx = layout->ctx;
    const struct gfa *const gfa = layout->gfa;
    char *stem = NULL;
    bool ok = ALLOCATE(ctx, stem, NODE_NAME_ROOM) &&
              node_names_add(ctx, names, "source", 6, (struct name_run){0});
    for (uint32_t k = 0; ok && k < 2 * layout->segments; k++) {
        const uint32_t segment = segment_of_strand(layout, k);
        const bool reverse = k >= layout->segments;
        char room[HANDLE_TEXT_ROOM];
        const struct span name =
            handle_text(&gfa->handles, gfa->segments.items[layout->record[segment]], room);
        memcpy(stem, name.text, name.length);
        stem[name.length] = reverse ? '-' : '+';
        stem[name.length + 1] = ':';
        const struct name_run run = {strand_of(layout, segment, reverse).first_node, 1, 0};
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
    struct layout layout = {.ctx = ctx, .gfa = gfa};
    const bool ok = order_segments(&layout) && join_links(&layout) &&
                    alphabet_of_bytes(ctx, occurs, &graph->alphabet, label_of) &&
                    lay_chains(&layout, label_of, &graph->chains) &&
                    (!gfa->reading->options->keep_names || name_bases(&layout, &graph->names));
    numbering_free(ctx, &layout.numbering);
    release(ctx, layout.record);
    release(ctx, layout.before);
    release(ctx, layout.joins);
    return ok;
}
