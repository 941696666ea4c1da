/* Samples, with their medians and fitted lines. */
#ifndef GLCP_BENCH_STATISTICS_STATISTICS_H
#define GLCP_BENCH_STATISTICS_STATISTICS_H

#include "bench/pool.h"

/* All zero is an empty sample. */
struct sample {
    double *values;
    size_t count;
};

static inline void sample_add(struct sample *sample, double value)
{
    *PUSH(sample->values, sample->count) = value;
}

/* An estimate between two bounds. */
struct interval {
    double value, low, high;
};

/* The median, least and greatest; NaN for an empty sample. */
struct interval sample_spread(const struct sample *sample);
/* The median absolute deviation from the median. */
double sample_deviation(const struct sample *sample);
double sample_mean(const struct sample *sample);
/* The sum of the products of the deviations from the means. */
double sample_scatter(const struct sample *x, const struct sample *y);

struct line_fit {
    double slope, intercept, r2;
};
/* Least squares. The slope is NaN unless x varies. */
struct line_fit fit_line(const struct sample *x, const struct sample *y);

#endif
