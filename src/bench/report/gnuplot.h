/* A chart as a gnuplot script and its data. */
#ifndef GLCP_BENCH_GNUPLOT_H
#define GLCP_BENCH_GNUPLOT_H

#include "base/output.h"
#include "bench/report/chart.h"

/* The first line of the script of a chart of this name. */
const char *script_heading(const char *name);

void write_script(struct output *out, const struct chart *chart);

/* Two blocks per series: its values, and its failures. */
void write_data(struct output *out, const struct chart *chart);

#endif
