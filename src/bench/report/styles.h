/* No two series of a chart look alike, and none hides another.
 *
 * All lines have one width and all markers one size. A line that lies on another is dashed, so that
 * the lower shows through, and the two take turns with their markers. */
#ifndef GLCP_BENCH_REPORT_STYLES_H
#define GLCP_BENCH_REPORT_STYLES_H

#include "bench/report/chart.h"

/* How many there are of each. Dash 0 is solid, and a bar has a fill in place of its dash. */
enum { COLOURS = 13, MARKERS = 12, DASHES = 8, FILLS = 6 };

/* Takes the series' style, marker and dash as wishes, and leaves each below its number. */
void settle_styles(struct chart *chart);

#endif
