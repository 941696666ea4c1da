/* The segments and links of a GFA or unitigs file, on their way from its lines to a graph of bases.
 */
#ifndef GLCP_FORMATS_SEQUENCES_GFA_H
#define GLCP_FORMATS_SEQUENCES_GFA_H

#include "formats/text/builder.h"

struct gfa_link {
    uint32_t segment[2]; /* handles: from, to */
    uint32_t overlap[2]; /* the bases that it covers of each */
    bool reverse[2];
    uint64_t line : 48;
};

/* Segments are in the order of their lines. */
struct gfa {
    struct reading *reading;
    struct node_handles handles;
    struct handle_list segments;
    uint64_t *segment_lines;
    struct sequences bases; /* in upper case, a record per segment */
    struct gfa_link *links;
    size_t link_count;
    bool checks_lengths;     /* until one LN tag has been doubted */
    bool has_exact_overlaps; /* a link whose two ends spell other bases is an error */
};

/* These two note the line in hand. A segment's bases follow as the next record. */
bool gfa_add_segment(struct gfa *gfa, struct span name);
bool gfa_add_link(struct gfa *gfa, struct gfa_link link);

/* Puts bases in upper case, with T for U, and fails at a byte that is no IUPAC code. */
bool tidy_bases(struct context *ctx, uint8_t *bases, size_t count);

/* The complement of an IUPAC code in upper case; 0 for any other byte. */
uint8_t complement_of(uint8_t base);

bool gfa_to_graph(struct gfa *gfa, struct graph *graph);
void gfa_free(struct gfa *gfa);

#endif
