/* An LCP array at a glance. */
#ifndef GLCP_FORMATS_VALUES_OVERVIEW_H
#define GLCP_FORMATS_VALUES_OVERVIEW_H

#include "formats/values/values.h"

/* The counts of all and of the infinite values. Then, of the finite ones, the mean, exact quantiles
 * by nearest rank, and a histogram by powers of two. */
void write_overview(struct output *out, const struct lcp_array *values);

#endif
