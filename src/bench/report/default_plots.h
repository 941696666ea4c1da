/* The plots of a config that asks for none. */
#ifndef GLCP_BENCH_DEFAULT_PLOTS_H
#define GLCP_BENCH_DEFAULT_PLOTS_H

#include "bench/report/results.h"

/* For each family of inputs that is a grid: time and space along it, and time against space and by
 * phase on its largest input. The same for all other inputs side by side. And a plot per claim. */
struct queries default_plots(const struct results *results);

#endif
