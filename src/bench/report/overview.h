/* index.html: the experiments of a folder on one page, each with its claims, figures and plots.
 *
 * Both functions also run after an error, which they leave standing: a page from before it would
 * vouch for results that may be gone. */
#ifndef GLCP_BENCH_REPORT_OVERVIEW_H
#define GLCP_BENCH_REPORT_OVERVIEW_H

#include "base/context.h"

#define INDEX_FILE "index.html"

/* For a folder of results folders; nothing if it has none. */
void write_index(struct context *ctx, const char *folder);

/* Writes the index above a results folder again, if glcp has written one there. */
void renew_index_above(struct context *ctx, const char *folder);

#endif
