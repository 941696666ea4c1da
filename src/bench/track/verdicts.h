/* A comparison written out: for a terminal, for a pull request, or for a program. */
#ifndef GLCP_BENCH_VERDICTS_H
#define GLCP_BENCH_VERDICTS_H

#include "bench/text/table.h"
#include "bench/track/summary.h"

/* A `path` of NULL or "-" is standard output. */
bool save_verdicts(struct context *ctx, const char *path, const struct comparison *comparison,
                   enum table_format format);
bool save_verdicts_json(struct context *ctx, const char *path, const struct comparison *comparison);

#endif
