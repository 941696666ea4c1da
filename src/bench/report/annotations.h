/* What is worked out from the lines of a chart: where two cross, and their slopes. */
#ifndef GLCP_BENCH_REPORT_ANNOTATIONS_H
#define GLCP_BENCH_REPORT_ANNOTATIONS_H

#include "bench/report/chart.h"

void mark_crossings(const struct query *plot, struct chart *chart);

/* A series that a claim fits gets the claim's slope, over the claim's range. Another gets its slope
 * only if it is straight. */
void label_slopes(const struct query *plot, const struct queries *queries, struct chart *chart);

#endif
