/* A history as plots of each figure over commits, with the steps marked: where a counter or a
 * size in bytes moves by more than 1%, and where a comparison confirmed a change in time or memory.
 */
#ifndef GLCP_BENCH_TRENDS_H
#define GLCP_BENCH_TRENDS_H

#include "bench/report/chart.h"
#include "bench/text/table.h"
#include "bench/track/history.h"

struct trends {
    struct charts charts; /* one per experiment, kind of machine, input and figure, and one per case
                             for its ratios */
    struct table steps;
};

struct trends find_trends(const struct history *history);

/* Writes report.html and plots/ in `folder`, and prints the steps. */
bool write_trends(struct context *ctx, const struct history *history, const char *folder);

#endif
