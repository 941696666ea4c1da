/* The .glcpx file: an index as it is held in memory. docs/matching.md describes it. */
#ifndef GLCP_INDEX_INDEX_FILE_H
#define GLCP_INDEX_INDEX_FILE_H

#include "base/input.h"
#include "index/index.h"

/* For an index with its strings. */
bool index_write(struct context *ctx, const char *path, const struct match_index *index);

/* The index is the caller's to free, whatever the outcome. Errors name the file. */
bool index_load(struct input *input, struct match_index *index);

/* Fills in the sizes of the input, of the index and of its file. */
void index_describe(const struct match_index *index, struct match_stats *stats);

#endif
