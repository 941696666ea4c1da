/* A file of queries, matched and written batch by batch on the context's threads. */
#ifndef GLCP_INDEX_STREAM_H
#define GLCP_INDEX_STREAM_H

#include "formats/sequences/queries.h"
#include "index/match_formats.h"

/* `file` must have been opened with this context. The queries before a faulty one are written. */
bool match_file(struct context *ctx, const struct engine *engine, struct match_options options,
                const struct match_format *format, struct query_file *file, struct output *out,
                struct match_stats *stats);

#endif
