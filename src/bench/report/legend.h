/* How a chart's series are named and told apart. */
#ifndef GLCP_BENCH_REPORT_LEGEND_H
#define GLCP_BENCH_REPORT_LEGEND_H

#include "bench/report/chart.h"

enum { ALL_TRAITS = (1 << TRAITS) - 1 };

/* Those of the series' traits that are among the bits of `traits`, as a phrase. */
const char *traits_text(const struct series *series, uint32_t traits);

/* Gives each series a label without what all of them share, which goes to the caption, and a
 * colour, marker and dash for what differs. Caveats go to both. */
void dress_series(struct chart *chart);

/* Adds to the caption what these caveats mean. */
void explain_caveats(struct chart *chart, uint32_t caveats);
/* The label with them. */
const char *with_caveats(const char *label, uint32_t caveats);

#endif
