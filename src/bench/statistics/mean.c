#include "bench/statistics/mean.h"

#include <math.h>

/* As in ratio.c a gambler bets against a supposed ratio, but wins in proportion to
 * over - ratio * under. That is fair on average if the ratio is true, however skewed the noise.
 * The worst pair, 1 against the cap, takes the whole stake. A high stake is best where such pairs
 * are rare, so it gets most of the wealth. */
static const struct {
    double stake, share;
} bets[] = {{0.98, 0.75}, {0.6, 0.1}, {0.25, 0.1}, {0.08, 0.05}};
enum { HALVINGS = 18 };

static double wealth(const struct sample *over, const struct sample *under, double cap,
                     double ratio)
{
    double total = 0;
    for (size_t k = 0; k < COUNT_OF(bets); k++) {
        const double stake = bets[k].stake / (cap * ratio - 1);
        double part = bets[k].share;
        for (size_t i = 0; i < over->count; i++)
            part *= 1 + stake * (over->values[i] - ratio * under->values[i]);
        total += part;
    }
    return total;
}

/* The wealth falls as the supposed ratio grows. */
static double least_ratio(const struct sample *over, const struct sample *under, double cap,
                          double risk)
{
    double won = 1 / cap;
    double lost = cap;
    for (size_t step = 0; step < HALVINGS; step++) {
        const double middle = sqrt(won * lost);
        *(wealth(over, under, cap, middle) >= 1 / risk ? &won : &lost) = middle;
    }
    return won > 1 / cap ? won : 0;
}

static struct sample in_units(const struct sample *own, const struct sample *partners, double cap)
{
    struct sample units = {0};
    for (size_t i = 0; i < own->count; i++)
        sample_add(&units, fmin(fmax(own->values[i] / partners->values[i], 1), cap));
    return units;
}

struct interval mean_ratio(const struct sample *base, const struct sample *head, double cap,
                           struct risks risks)
{
    if (base->count == 0 || head->count != base->count)
        return (struct interval){NAN, 0, INFINITY};
    struct pool_block *const mark = pool_mark();
    const struct sample before = in_units(base, head, cap);
    const struct sample after = in_units(head, base, cap);
    const double inverse = least_ratio(&before, &after, cap, risks.high);
    const struct interval ratio = {sample_mean(&after) / sample_mean(&before),
                                   least_ratio(&after, &before, cap, risks.low),
                                   inverse > 0 ? 1 / inverse : INFINITY};
    pool_release(mark);
    return ratio;
}
