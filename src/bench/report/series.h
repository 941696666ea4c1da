/* The rows that a query selects, as series of points.
 *
 * With an x, a series has one algorithm with its settings, sorter, thread count, scope and
 * family of inputs, and one value of each parameter but the seed and the one that x follows. Seeds
 * merge into one point. Without an x the inputs are the categories, and a series has one algorithm,
 * sorter and thread count. */
#ifndef GLCP_BENCH_SERIES_H
#define GLCP_BENCH_SERIES_H

#include "bench/report/chart.h"
#include "bench/report/selection.h"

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
