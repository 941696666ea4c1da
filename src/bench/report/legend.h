/* How a chart's series are named and told apart. */
#ifndef GLCP_BENCH_REPORT_LEGEND_H
#define GLCP_BENCH_REPORT_LEGEND_H

#include "bench/report/chart.h"

enum { ALL_TRAITS = (1 << TRAITS) - 1 };

/* Those of the series' traits that are among the bits of `traits`, as a phrase. */
const char *traits_text(const struct series *series, uint32_t traits);

/* Takes from the series' labels what all of them share, and gives that. */
const char *shorten_labels(struct chart *chart);

/* Gives each series a short label, and a colour, marker and dash for what differs. What they share
 * goes to the caption, and caveats go to both. */
void dress_series(struct chart *chart);

/* Adds to the caption what these caveats mean. */
void explain_caveats(struct chart *chart, uint32_t caveats);
/* The label with them. */
const char *with_caveats(const char *label, uint32_t caveats);
/* The signs that stand for them in a table's cell, and the sentence that explains one. */
const char *caveat_signs(uint32_t caveats);
const char *caveat_meaning(enum caveat caveat);

/* What a query's values are, with their unit. */
const char *y_label_of(const struct query *query);
/* With a capital, unless it is an expression. */
const char *sentence_start(const char *label);

#endif
