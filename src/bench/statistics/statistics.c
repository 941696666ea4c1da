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

static double mean(const struct sample *sample)
{
    /* Taken from the first value, the mean of equal values is exactly that value. */
    double total = 0;
    for (size_t i = 0; i < sample->count; i++)
        total += sample->values[i] - sample->values[0];
    return sample->count > 0 ? sample->values[0] + total / (double)sample->count : NAN;
}

/* The sum of the products of the deviations from the means. */
static double scatter(const struct sample *x, const struct sample *y)
{
    const double mean_x = mean(x);
    const double mean_y = mean(y);
    double total = 0;
    for (size_t i = 0; i < x->count && i < y->count; i++)
        total += (x->values[i] - mean_x) * (y->values[i] - mean_y);
    return total;
}

struct line_fit fit_line(const struct sample *x, const struct sample *y)
{
    const double xx = scatter(x, x);
    const double xy = scatter(x, y);
    const double yy = scatter(y, y);
    if (!(xx > 0))
        return (struct line_fit){NAN, NAN, NAN};
    return (struct line_fit){xy / xx, mean(y) - xy / xx * mean(x), yy > 0 ? xy * xy / xx / yy : 1};
}

/* The largest k for which the signed-rank sum of n symmetric values is below k with probability
 * at most risk / 2. */
static size_t signed_rank_cut(size_t n, double risk)
{
    const size_t half = n * (n + 1) / 4;
    double *const chance = pool_take(half + 1, sizeof *chance);
    chance[0] = 1;
    for (size_t rank = 1; rank <= n; rank++)
        for (size_t sum = half + 1; sum-- > 0;)
            chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
    size_t cut = 0;
    for (double tail = chance[0]; cut < half && tail <= risk / 2;)
        tail += chance[++cut];
    return cut;
}

/* A wild pair spoils the n averages that it is part of. */
size_t pairs_needed(double risk)
{
    size_t n = 2;
    while (signed_rank_cut(n, risk) <= n)
        n++;
    return n;
}

static struct sample logarithms(const struct sample *sample)
{
    struct sample logs = {0};
    for (size_t i = 0; i < sample->count; i++)
        sample_add(&logs, log(fmax(sample->values[i], 1e-9)));
    return logs;
}

struct interval paired_ratio(const struct sample *base, const struct sample *head, double risk)
{
    const struct sample a = logarithms(base);
    const struct sample b = logarithms(head);
    const size_t n = a.count < b.count ? a.count : b.count;
    if (n == 0)
        return (struct interval){NAN, 0, INFINITY};
    struct sample averages = {0};
    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < n; j++)
            sample_add(&averages, (b.values[i] - a.values[i] + b.values[j] - a.values[j]) / 2);
    const double *const values = sorted(&averages);
    const size_t cut = signed_rank_cut(n, risk);
    return (struct interval){exp(middle(values, averages.count)),
                             cut > 0 ? exp(values[cut - 1]) : 0,
                             cut > 0 ? exp(values[averages.count - cut]) : INFINITY};
}

/* The t that Student's distribution exceeds in size with probability `risk`. With
 * t = sqrt(freedom) cot(angle) the density is proportional to sin(angle)^(freedom - 1), which is
 * summed from the tail inwards. */
static double student_quantile(double freedom, double risk)
{
    const double step = 2e-5;
    const double whole = exp(lgamma(freedom / 2) - lgamma((freedom + 1) / 2)) * sqrt(M_PI) / 2;
    double left = risk * whole;
    double angle = 0;
    while (angle < M_PI_2) {
        const double slice = pow(sin(angle + step / 2), freedom - 1) * step;
        if (slice >= left)
            return sqrt(freedom) / tan(angle + step * left / slice);
        left -= slice;
        angle += step;
    }
    return 0;
}

struct interval unpaired_ratio(const struct sample *base, const struct sample *head, double risk)
{
    const struct sample a = logarithms(base);
    const struct sample b = logarithms(head);
    const double shift = mean(&b) - mean(&a);
    if (a.count < 2 || b.count < 2)
        return (struct interval){exp(shift), 0, INFINITY};
    const double free_a = (double)a.count - 1;
    const double free_b = (double)b.count - 1;
    const double error_a = scatter(&a, &a) / free_a / (double)a.count;
    const double error_b = scatter(&b, &b) / free_b / (double)b.count;
    const double error = error_a + error_b;
    double margin = 0;
    if (error > 0) {
        const double freedom =
            error * error / (error_a * error_a / free_a + error_b * error_b / free_b);
        margin = student_quantile(freedom, risk) * sqrt(error);
    }
    return (struct interval){exp(shift), exp(shift - margin), exp(shift + margin)};
}

enum pace judge_ratio(struct interval ratio, double threshold)
{
    const double bound = 1 + threshold;
    if (ratio.low > bound)
        return PACE_SLOWER;
    if (ratio.high < 1 / bound)
        return PACE_FASTER;
    return ratio.low >= 1 / bound && ratio.high <= bound ? PACE_SAME : PACE_NOISY;
}
