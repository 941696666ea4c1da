/* A chart as a gnuplot script and its data. */
#ifndef GLCP_BENCH_GNUPLOT_H
#define GLCP_BENCH_GNUPLOT_H

#include "base/output.h"
#include "bench/report/chart.h"

/* The first line of the script of a chart of this name. */
const char *script_heading(const char *name);

/* A `narrow` script draws the picture for a phone instead, as NARROW_NAME.svg. */
#define NARROW_NAME ".narrow"
void write_script(struct output *out, const struct chart *chart, bool narrow);

/* Two blocks per series: its values, and its failures. */
void write_data(struct output *out, const struct chart *chart);

#endif
