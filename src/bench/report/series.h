/* The rows that a plot or a claim selects, as series of points.
 *
 * With an x, a series has one algorithm with its settings, sorter, thread count and family of
 * inputs, and one value of each parameter but the seed and the one that x follows. Seeds merge into
 * one point. Without an x the inputs are the categories, and a series has one algorithm, sorter and
 * thread count. */
#ifndef GLCP_BENCH_SERIES_H
#define GLCP_BENCH_SERIES_H

#include "bench/report/chart.h"
#include "bench/report/results.h"

bool query_selects(const struct query *query, const struct row *row);

/* A row that was allowed more threads but ran on one would only show the one-thread row again, if
 * the query selects that too. */
bool repeats_one_thread(const struct results *results, const struct query *query,
                        const struct row *row);

/* Fills in the chart's series and categories. A point's failure is "skipped", "pending" or another
 * status, or "no value" where the expressions give none. */
void gather_series(const struct results *results, const struct query *query, struct chart *chart);

/* Whether `filter`, which may be NULL, lets a point into a fit. */
bool is_fitted(const struct point *point, const struct query *filter);

/* Through such points, with a logarithm taken on either axis. The slope is NaN for fewer than three
 * different x. */
struct line_fit fit_series(const struct series *series, const struct query *filter, bool log_x,
                           bool log_y);

#endif
