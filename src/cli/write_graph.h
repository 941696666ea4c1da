/* Writing a graph file, for the commands that do. */
#ifndef GLCP_CLI_WRITE_GRAPH_H
#define GLCP_CLI_WRITE_GRAPH_H

#include "formats/formats.h"

// clang-format off
#define OUTPUT_FLAG {"--output", 'o', "FILE", "where to write; by default standard output"}
#define TO_FLAG {"--to", 0, "FORMAT", "the output's format; by default its extension's, or dot"}
// clang-format on

/* A graph is reduced first if the format holds nothing but a pseudoforest. */
bool write_graph(struct context *ctx, const char *path, const struct format *format,
                 const struct dataset *dataset);

#endif
