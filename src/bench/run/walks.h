/* Queries for a graph that has no reads of its own: random walks, with random substitutions. */
#ifndef GLCP_BENCH_RUN_WALKS_H
#define GLCP_BENCH_RUN_WALKS_H

#include "bench/config/matching.h"
#include "formats/options.h"

/* As FASTA. The same graph and settings give the same bytes. */
bool write_walks(struct context *ctx, const char *graph_path, struct read_options reading,
                 const struct matching *matching, const char *path);

#endif
