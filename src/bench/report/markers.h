/* Where the markers go if the points of several series coincide.
 *
 * Lines take turns with theirs. Points that no line joins cannot, so they step aside. */
#ifndef GLCP_BENCH_REPORT_MARKERS_H
#define GLCP_BENCH_REPORT_MARKERS_H

#include "bench/report/chart.h"

/* Sets `markers` in the series concerned. Gives, at a * series_count + b, the number of points at
 * which series a and b coincide. */
const uint32_t *stagger_markers(struct chart *chart);

#endif
