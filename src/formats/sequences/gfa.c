#include "formats/sequences/gfa.h"

uint8_t complement_of(uint8_t base)
{
    static const uint8_t complements[256] = {
        ['A'] = 'T', ['C'] = 'G', ['G'] = 'C', ['T'] = 'A', ['N'] = 'N',
        ['R'] = 'Y', ['Y'] = 'R', ['K'] = 'M', ['M'] = 'K', ['S'] = 'S',
        ['W'] = 'W', ['B'] = 'V', ['V'] = 'B', ['D'] = 'H', ['H'] = 'D'};
    return complements[base];
}

/* A loop that the compiler makes vector code of. */
static bool are_all_acgt(const uint8_t *bases, size_t count)
{
    uint8_t others = 0;
    for (size_t i = 0; i < count; i++)
        others |= (uint8_t)((bases[i] != 'A') & (bases[i] != 'C') & (bases[i] != 'G') &
                            (bases[i] != 'T'));
    return others == 0;
}

bool tidy_bases(struct context *ctx, uint8_t *bases, size_t count)
{
    if (count >= 16 && are_all_acgt(bases, count))
        return true;
    for (size_t i = 0; i < count; i++) {
        const uint8_t upper = bases[i] & (uint8_t) ~('a' - 'A');
        const uint8_t base = upper == 'U' ? 'T' : upper;
        if (complement_of(base) == 0)
            return fail_input(ctx,
                              "'%c' in the sequence is no nucleotide code, so it has no complement",
                              bases[i]);
        bases[i] = base;
    }
    return true;
}

bool gfa_add_segment(struct gfa *gfa, struct span name)
{
    struct context *const ctx = gfa->reading->ctx;
    uint32_t handle = 0;
    if (!check_name_with_suffix(ctx, name) || !handle_of(ctx, &gfa->handles, name, &handle) ||
        !handle_list_add(ctx, &gfa->segments, handle) ||
        !RESERVE(ctx, gfa->segment_lines, gfa->segments.count))
        return false;
    gfa->segment_lines[gfa->segments.count - 1] = line_in_hand(gfa->reading);
    return true;
}

bool gfa_add_link(struct gfa *gfa, struct gfa_link link)
{
    struct context *const ctx = gfa->reading->ctx;
    if (!check_graph_size(ctx, 0, gfa->link_count + 1) ||
        !RESERVE(ctx, gfa->links, gfa->link_count + 1))
        return false;
    link.line = line_in_hand(gfa->reading) & 0xffffffffffffU;
    gfa->links[gfa->link_count++] = link;
    return true;
}

void gfa_free(struct gfa *gfa)
{
    struct context *const ctx = gfa->reading->ctx;
    name_table_free(ctx, &gfa->handles.others);
    sequences_free(ctx, &gfa->bases);
    RELEASE(ctx, gfa->segments.items);
    RELEASE(ctx, gfa->segment_lines);
    RELEASE(ctx, gfa->links);
}
