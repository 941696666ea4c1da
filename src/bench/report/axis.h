/* The range and the tics of a chart's axis, in gnuplot's language. */
#ifndef GLCP_BENCH_AXIS_H
#define GLCP_BENCH_AXIS_H

#include "base/output.h"
#include "bench/statistics/statistics.h"

struct extent {
    bool logarithmic;
    bool used; /* false until it has taken a value */
    double low, high;
    struct sample whiskers; /* their ends widen it by a tenth at most */
    const double *given;    /* its two ends, NaN where free; may be NULL */
};

/* Whether the axis can show the value at all. */
bool extent_admits(const struct extent *extent, double value);
void extent_take(struct extent *extent, double value);

/* `axis` is 'x' or 'y', with room for so many `tics`. With `from_zero` a linear axis reaches 0.
 * `headroom` is the share of the range that is left free above the greatest value. Gives the upper
 * end, less that. */
double write_axis(struct output *out, char axis, const struct extent *extent, bool from_zero,
                  double headroom, double tics);

#endif
