/* What an SBWT file states, whichever tool wrote it. */
#ifndef GLCP_FORMATS_INDEXES_SBWT_H
#define GLCP_FORMATS_INDEXES_SBWT_H

#include "formats/reading.h"
#include "graph/dna_rows.h"

struct sbwt {
    struct reading *reading;
    struct dna_rows rows;
    uint64_t nodes, kmers, k;
    uint64_t first_with[DNA_ROWS]; /* all zero if it has no array C */
};

bool check_sbwt_version(struct context *ctx, struct span version, const char *known);
bool read_ascii_sbwt(struct sbwt *sbwt);

#endif
