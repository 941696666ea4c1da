/* The files behind a family's `from`. */
#ifndef GLCP_COMMON_SOURCE_FILES_H
#define GLCP_COMMON_SOURCE_FILES_H

#include "graph/sequences.h"

/* The records of all files that match a pattern, in the order of their names. `has_records` is
 * false if any of them is not FASTA or FASTQ. */
bool read_matching(struct context *ctx, const char *pattern, struct sequences *sequences,
                   bool *has_records);

#endif
