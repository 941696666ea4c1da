/* Medians, fitted lines, and confidence intervals for the ratio of two programs' times. */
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

struct line_fit {
    double slope, intercept, r2;
};
/* Least squares. The slope is NaN unless x varies. */
struct line_fit fit_line(const struct sample *x, const struct sample *y);

enum { MAX_PAIRS = 1000 };

/* Both estimate head / base, with an interval that misses the truth with probability `risk` at
 * most. Where the sample is too small for that, the interval is from 0 to infinity. */

/* For times taken in pairs: the Hodges-Lehmann estimate of the log ratio and the exact Wilcoxon
 * signed-rank interval. Pairing cancels drift, and ranks blunt outliers. A pair's order must be
 * random, which makes its noise symmetric. */
struct interval paired_ratio(const struct sample *base, const struct sample *head, double risk);
/* For times taken apart: Welch's interval on their logarithms. Ranks could tell nothing from the
 * five runs that a stored case tends to have. */
struct interval unpaired_ratio(const struct sample *base, const struct sample *head, double risk);

/* The fewest pairs whose interval at this risk outlasts one wild pair. */
size_t pairs_needed(double risk);

enum pace { PACE_SAME, PACE_SLOWER, PACE_FASTER, PACE_NOISY };

/* Slower or faster only if the whole interval is beyond the threshold, such as 0.05; the same only
 * if all of it is within. */
enum pace judge_ratio(struct interval ratio, double threshold);

#endif
