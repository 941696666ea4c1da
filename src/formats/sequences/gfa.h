/* The segments and links of a GFA file, on their way from its lines to a graph of bases. */
#ifndef GLCP_FORMATS_SEQUENCES_GFA_H
#define GLCP_FORMATS_SEQUENCES_GFA_H

#include "formats/text/builder.h"

struct gfa_link {
    uint32_t segment[2]; /* handles: from, to */
    uint32_t overlap;
    bool reverse[2];
    uint64_t line;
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
};

/* The complement of an IUPAC code in upper case; 0 for any other byte. */
uint8_t complement_of(uint8_t base);

bool gfa_to_graph(struct gfa *gfa, struct graph *graph);

#endif
