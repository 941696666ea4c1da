/* FASTA records as the segments of a GFA. In a header, `L:+:12:-` links this record's forward
 * strand to the reverse strand of record 12, and all links overlap by k - 1. */
#include "base/text.h"
#include "formats/sequences/gfa.h"

struct unitigs {
    struct gfa gfa;
    uint32_t overlap;
};

static bool read_link(struct unitigs *unitigs, struct span word)
{
    struct gfa *const gfa = &unitigs->gfa;
    struct span rest = span_after(word, 2);
    const struct span own = span_cut(&rest, ':');
    const struct span name = span_cut(&rest, ':');
    if (!span_is_one_of(own, "+ -") || !span_is_one_of(rest, "+ -") || name.length == 0)
        return fail_input(gfa->reading->ctx, "expected a link such as L:+:12:-, not '%.*s'",
                          SHOWN(word));
    struct gfa_link link = {.segment = {gfa->segments.items[gfa->segments.count - 1]},
                            .overlap = {unitigs->overlap, unitigs->overlap},
                            .reverse = {own.text[0] == '-', rest.text[0] == '-'}};
    return handle_of(gfa->reading->ctx, &gfa->handles, name, &link.segment[1]) &&
           gfa_add_link(gfa, link);
}

static bool take_header(void *user, struct span header)
{
    struct unitigs *const unitigs = user;
    bool ok = gfa_add_segment(&unitigs->gfa, span_next_word(&header));
    for (struct span word; ok && (word = span_next_word(&header)).length > 0;)
        ok = !span_starts_with(word, "L:") || read_link(unitigs, word);
    return ok;
}

static bool check_records(struct gfa *gfa, uint64_t k)
{
    struct reading *const reading = gfa->reading;
    for (uint32_t r = 0; r < gfa->bases.count; r++) {
        const uint64_t start = record_start(&gfa->bases, r);
        reading->error_line = gfa->segment_lines[r];
        if (gfa->bases.ends[r] - start < k)
            return fail_input(reading->ctx, "this unitig is shorter than k; give the -k with which "
                                            "the file was made");
        if (!tidy_bases(reading->ctx, gfa->bases.bytes + start, gfa->bases.ends[r] - start))
            return false;
    }
    if (gfa->link_count == 0 && gfa->bases.count > 1)
        warn_at(reading, NO_LINE,
                "no header has a link such as L:+:12:-, so the unitigs stand apart; GGCAT writes "
                "links when it is given -e");
    return true;
}

bool read_unitigs(struct reading *reading, struct dataset *dataset)
{
    uint64_t k = 0;
    if (reading->options->kmer_size == NULL)
        return fail(reading->ctx, GLCP_ERROR_ARGUMENT,
                    "unitigs do not state their k; give it as in -k 31");
    if (!parse_in_range(reading->ctx, "-k", reading->options->kmer_size, 1, UINT32_MAX, &k))
        return false;
    struct unitigs unitigs = {{.reading = reading,
                               .bases.nodes_per_byte = 2 * reading->options->computes,
                               .has_exact_overlaps = true},
                              (uint32_t)(k - 1)};
    const bool ok = read_records(reading, &unitigs.gfa.bases, take_header, &unitigs) &&
                    check_records(&unitigs.gfa, k) && gfa_to_graph(&unitigs.gfa, &dataset->graph);
    gfa_free(&unitigs.gfa);
    return ok;
}
