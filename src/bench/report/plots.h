/* The charts of an experiment: those that its config asks for, or else a sensible choice. */
#ifndef GLCP_BENCH_PLOTS_H
#define GLCP_BENCH_PLOTS_H

#include "bench/report/chart.h"
#include "bench/report/results.h"

/* A plot that the config asks for and that has nothing to show adds a warning to the results. */
struct charts make_charts(struct results *results);

#endif
