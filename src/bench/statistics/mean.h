/* The ratio of two programs' mean times, which a stall in a few of the runs moves. */
#ifndef GLCP_BENCH_STATISTICS_MEAN_H
#define GLCP_BENCH_STATISTICS_MEAN_H

#include "bench/statistics/ratio.h"

/* For times taken in pairs. Each run counts in units of the shorter of its pair, so that drift
 * cancels and pairs of any length can be mixed, and as `cap` at most: no sample bounds a mean whose
 * terms have no bound.
 *
 * The risks hold however often one looks, and nothing is assumed of the noise. */
struct interval mean_ratio(const struct sample *base, const struct sample *head, double cap,
                           struct risks risks);

#endif
