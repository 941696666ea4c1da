#include "bench/statistics/ratio.h"

#include <math.h>

static struct sample logarithms(const struct sample *sample)
{
    struct sample logs = {0};
    for (size_t i = 0; i < sample->count; i++)
        sample_add(&logs, log(fmax(sample->values[i], 1e-9)));
    return logs;
}

/* A gambler bets that each log ratio lies above a supposed centre, and a difference of x multiplies
 * the wealth by 1 + STAKE tanh(slope x). If the centre is true or too high the bet is at best fair,
 * so by Ville's inequality the wealth ever reaches 1 / p with probability p at most. For normal
 * noise the best slope is the true difference over the variance; neither is known, so the wealth is
 * split among slopes that double from the least. No pair, however wild, takes more than the stake.
 */
#define STAKE 0.9
#define LEAST_SLOPE 2.5
enum { SLOPES = 7, HALVINGS = 22 };

/* With a `sign` of -1 the bet is that they lie below. */
static double wealth(const struct sample *logs, double centre, double sign)
{
    double parts[SLOPES];
    for (size_t k = 0; k < SLOPES; k++)
        parts[k] = 1.0 / SLOPES;
    for (size_t i = 0; i < logs->count; i++) {
        double power = exp(2 * LEAST_SLOPE * sign * (logs->values[i] - centre));
        for (size_t k = 0; k < SLOPES; k++) {
            parts[k] *= 1 + STAKE * (1 - 2 / (power + 1));
            power *= power;
        }
    }
    double total = 0;
    for (size_t k = 0; k < SLOPES; k++)
        total += parts[k];
    return total;
}

/* The centre at which a bet just makes `goal` or, for a goal of 0, what the opposite bet makes.
 * The wealth falls as the centre moves the way of the bet, so halving finds it. */
static double find_centre(const struct sample *logs, double sign, double goal)
{
    double least = INFINITY;
    double greatest = -INFINITY;
    for (size_t i = 0; i < logs->count; i++) {
        least = fmin(least, sign * logs->values[i]);
        greatest = fmax(greatest, sign * logs->values[i]);
    }
    double won = goal > 0 ? least - 1 : least;
    double lost = greatest;
    if (wealth(logs, sign * won, sign) < goal)
        return -sign * INFINITY;
    for (size_t step = 0; step < HALVINGS; step++) {
        const double middle = (won + lost) / 2;
        const double needed = goal > 0 ? goal : wealth(logs, sign * middle, -sign);
        *(wealth(logs, sign * middle, sign) >= needed ? &won : &lost) = middle;
    }
    return sign * won;
}

struct interval paired_ratio(const struct sample *base, const struct sample *head,
                             struct risks risks)
{
    if (base->count == 0 || head->count != base->count)
        return (struct interval){NAN, 0, INFINITY};
    struct pool_block *const mark = pool_mark();
    const struct sample before = logarithms(base);
    const struct sample logs = logarithms(head);
    for (size_t i = 0; i < logs.count && i < before.count; i++)
        logs.values[i] -= before.values[i];
    const struct interval ratio = {exp(find_centre(&logs, 1, 0)),
                                   exp(find_centre(&logs, 1, 1 / risks.low)),
                                   exp(find_centre(&logs, -1, 1 / risks.high))};
    pool_release(mark);
    return ratio;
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
    const double shift = sample_mean(&b) - sample_mean(&a);
    if (a.count < 2 || b.count < 2)
        return (struct interval){exp(shift), 0, INFINITY};
    const double free_a = (double)a.count - 1;
    const double free_b = (double)b.count - 1;
    const double error_a = sample_scatter(&a, &a) / free_a / (double)a.count;
    const double error_b = sample_scatter(&b, &b) / free_b / (double)b.count;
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
    if (!(ratio.high <= bound))
        return PACE_NOISY;
    return ratio.low >= 1 / bound ? PACE_SAME : PACE_NO_SLOWER;
}
