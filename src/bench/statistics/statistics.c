#include "bench/statistics/statistics.h"

#include <math.h>
#include <stdlib.h>

static int by_value(const void *a, const void *b)
{
    const double x = *(const double *)a;
    const double y = *(const double *)b;
    return (x > y) - (x < y);
}

static double *sorted(const struct sample *sample)
{
    double *const values = pool_take(sample->count, sizeof *values);
    for (size_t i = 0; i < sample->count; i++)
        values[i] = sample->values[i];
    qsort(values, sample->count, sizeof *values, by_value);
    return values;
}

static double middle(const double *values, size_t count)
{
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

struct interval sample_spread(const struct sample *sample)
{
    if (sample->count == 0)
        return (struct interval){NAN, NAN, NAN};
    const double *const values = sorted(sample);
    return (struct interval){middle(values, sample->count), values[0], values[sample->count - 1]};
}

double sample_deviation(const struct sample *sample)
{
    const double median = sample_spread(sample).value;
    struct sample deviations = {0};
    for (size_t i = 0; i < sample->count; i++)
        sample_add(&deviations, fabs(sample->values[i] - median));
    return sample_spread(&deviations).value;
}

double sample_mean(const struct sample *sample)
{
    /* Taken from the first value, the mean of equal values is exactly that value. */
    double total = 0;
    for (size_t i = 0; i < sample->count; i++)
        total += sample->values[i] - sample->values[0];
    return sample->count > 0 ? sample->values[0] + total / (double)sample->count : NAN;
}

double sample_scatter(const struct sample *x, const struct sample *y)
{
    const double mean_x = sample_mean(x);
    const double mean_y = sample_mean(y);
    double total = 0;
    for (size_t i = 0; i < x->count && i < y->count; i++)
        total += (x->values[i] - mean_x) * (y->values[i] - mean_y);
    return total;
}

struct line_fit fit_line(const struct sample *x, const struct sample *y)
{
    const double xx = sample_scatter(x, x);
    const double xy = sample_scatter(x, y);
    const double yy = sample_scatter(y, y);
    if (!(xx > 0))
        return (struct line_fit){NAN, NAN, NAN};
    return (struct line_fit){xy / xx, sample_mean(y) - xy / xx * sample_mean(x),
                             yy > 0 ? xy * xy / xx / yy : 1};
}
