/* The columns of results.csv, other than the generators' parameters. */
#ifndef GLCP_BENCH_COLUMNS_H
#define GLCP_BENCH_COLUMNS_H

#include "bench/text/strings.h"

/* What a case times: the values of the column `scope`. Stored digests hold these numbers. */
enum scope { SCOPE_FOREST, SCOPE_PIPELINE, SCOPE_MATCH };
extern const char *const scope_names[];

/* In their order, from `algorithm` on. */
struct strings measured_columns(void);
/* Those, and the ones that only rows of the scope `match` have. */
struct strings columns_with_matching(void);
bool column_is_text(const char *name);

/* What an axis calls a column, with its unit; any other expression stands for itself. */
const char *column_label(const char *expression);

/* Whether a column has a value for each timed run, as those that end in _s do. */
bool column_is_time(const char *name);

/* A sentence on what a figure of memory includes; NULL for any other column. */
const char *column_meaning(const char *name);

#endif
