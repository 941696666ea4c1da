/* A history as plots of each figure over commits, with the steps marked. */
#ifndef GLCP_BENCH_TRENDS_H
#define GLCP_BENCH_TRENDS_H

#include "bench/report/chart.h"
#include "bench/text/table.h"
#include "bench/track/history.h"

struct trends {
    struct charts charts; /* one per experiment, kind of machine, input and figure */
    struct table steps;
};

struct trends find_trends(const struct history *history);

/* Whether a figure steps between the points before and at `index`. An exact figure does if it moves
 * by more than 1%. A noisy one must move by more than 10% with its two ranges apart, and so must
 * the median of up to three commits on either side, which a lone spike does not move. */
bool is_step(const struct point *points, size_t count, size_t index, bool noisy);

/* Writes report.html and plots/ in `folder`, and prints the steps. */
bool write_trends(struct context *ctx, const struct history *history, const char *folder);

#endif
