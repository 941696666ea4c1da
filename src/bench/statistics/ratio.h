/* Confidence intervals for head / base, the ratio of two programs' times.
 *
 * An interval misses the truth with probability `risk` at most. Where the sample is too small for
 * that, it runs from 0 to infinity. */
#ifndef GLCP_BENCH_STATISTICS_RATIO_H
#define GLCP_BENCH_STATISTICS_RATIO_H

#include "bench/statistics/statistics.h"

/* A risk for each end: that the truth is below the low one, or above the high one. */
struct risks {
    double low, high;
};

/* For times taken in pairs. The risks cover the intervals of all the sample's prefixes together, so
 * one may look after each pair and stop at will. A pair's order must be random, which makes the
 * noise in its log ratio symmetric; nothing else is assumed of that noise. */
struct interval paired_ratio(const struct sample *base, const struct sample *head,
                             struct risks risks);

/* For times taken apart: Welch's interval on their logarithms, for one look. */
struct interval unpaired_ratio(const struct sample *base, const struct sample *head, double risk);

enum pace { PACE_SAME, PACE_NO_SLOWER, PACE_SLOWER, PACE_FASTER, PACE_NOISY };

/* Slower or faster only if the whole interval is beyond the threshold, such as 0.05; the same if
 * all of it is within, and no slower if its upper end is. */
enum pace judge_ratio(struct interval ratio, double threshold);

#endif
