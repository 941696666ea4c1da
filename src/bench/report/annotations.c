#include "bench/report/annotations.h"

#include "bench/report/legend.h"
#include "bench/report/series.h"
#include "bench/text/messages.h"

#include <stdlib.h>

/* The logarithm of a's value over b's at a's point; NaN unless both have one there. */
static double gap_at(const struct point *point, const struct series *b)
{
    for (size_t i = 0; point->failure == NULL && i < b->point_count; i++)
        if (b->points[i].x == point->x && b->points[i].failure == NULL)
            return log(point->y.value / b->points[i].y.value);
    return NAN;
}

/* The last place where the two change order: noise among the smallest sizes can do so, too. */
static double crossing(const struct series *a, const struct series *b, bool log_x)
{
    double found = NAN;
    double last_x = NAN;
    double last_gap = NAN;
    for (size_t i = 0; i < a->point_count; i++) {
        const double gap = gap_at(&a->points[i], b);
        const double x = log_x ? log(a->points[i].x) : a->points[i].x;
        if (!isfinite(gap))
            continue;
        if (gap * last_gap <= 0 && gap != last_gap)
            found = last_x + (x - last_x) * last_gap / (last_gap - gap);
        last_x = x;
        last_gap = gap;
    }
    return log_x ? exp(found) : found;
}

static bool is_named(const struct series *series, const char *name)
{
    return same_text(series->traits[TRAIT_ALGORITHM], name) ||
           same_text(series->traits[TRAIT_SORTER], name);
}

static bool are_comparable(const struct series *a, const struct series *b)
{
    for (uint32_t t = TRAIT_THREADS; t < TRAITS; t++)
        if (*a->traits[t] != '\0' && *b->traits[t] != '\0' &&
            !same_text(a->traits[t], b->traits[t]))
            return false;
    return a->panel == b->panel;
}

void mark_crossings(const struct query *plot, struct chart *chart)
{
    for (size_t i = 0; i < chart->series_count * chart->series_count; i++) {
        const struct series *const a = &chart->series[i / chart->series_count];
        const struct series *const b = &chart->series[i % chart->series_count];
        if (!is_named(a, plot->cross.items[0]) || !is_named(b, plot->cross.items[1]) ||
            !are_comparable(a, b))
            continue;
        const char *const both = pool_text("%s and %s", a->label, b->label);
        const char *const where =
            chart->panels.count > 0 ? pool_text("%s: ", chart->panels.items[a->panel]) : "";
        const double x = crossing(a, b, chart->log_x);
        if (isnan(x)) {
            strings_add(&chart->notes, pool_text("%s%s do not cross in this range.", where, both));
            continue;
        }
        const char *const place = number_text(strtod(pool_text("%.2g", x), NULL), 2);
        if ((ends_passed(chart, &(struct point){.x = x}) & PAST_X) == 0)
            *PUSH(chart->marks, chart->mark_count) =
                (struct mark){x, pool_text("%s cross at %s", both, place), a->panel};
        strings_add(&chart->notes,
                    pool_text("%s%s cross at %s ≈ %s.", where, both, plot->x, place));
    }
}

static const struct query *claim_on(const struct query *plot, const struct queries *queries,
                                    const struct series *series)
{
    for (size_t i = 0; i < queries->claim_count; i++) {
        const struct query *const claim = &queries->claims[i];
        const bool logs = claim->kind == CLAIM_EXPONENT;
        if (claim->kind <= CLAIM_SLOPE && logs == plot->log_y && same_text(claim->y, plot->y) &&
            same_text(claim->x, plot->x) && claim->invert == plot->invert &&
            same_text(strings_join(&claim->against, " "), strings_join(&plot->against, " ")) &&
            isfinite(fit_series(series, claim, logs, logs).slope))
            return claim;
    }
    return NULL;
}

/* No point is off the line by more than a fifth of its value or, on a linear axis, by more than a
 * twentieth of the greatest. */
static bool is_straight(const struct chart *chart, const struct series *series, struct line_fit fit)
{
    double worst = 0;
    double greatest = 0;
    for (const struct point *p = series->points; p < series->points + series->point_count; p++) {
        const double line = fit.intercept + fit.slope * (chart->log_x ? log2(p->x) : p->x);
        worst = fmax(worst, fabs((chart->log_y ? log2(p->y.value) : p->y.value) - line));
        greatest = fmax(greatest, fabs(p->y.value));
    }
    return worst <= (chart->log_y ? log2(1.2) : greatest / 20);
}

/* Nothing if the fit takes just the points that `xrange` shows. */
static const char *range_text(const struct chart *chart, const struct series *series,
                              const struct query *claim)
{
    struct sample taken = {0};
    bool is_as_shown = true;
    for (const struct point *p = series->points; p < series->points + series->point_count; p++) {
        is_as_shown &=
            is_fitted(p, claim) == (is_fitted(p, NULL) && (ends_passed(chart, p) & PAST_X) == 0);
        if (is_fitted(p, claim))
            sample_add(&taken, p->x);
    }
    const struct interval range = sample_spread(&taken);
    return is_as_shown
               ? ""
               : pool_text(" from %s to %s", number_text(range.low, 3), number_text(range.high, 3));
}

void label_slopes(const struct query *plot, const struct queries *queries, struct chart *chart)
{
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        const struct query *const claim = claim_on(plot, queries, series);
        const struct line_fit fit =
            fit_series(series, claim, claim != NULL ? chart->log_y : chart->log_x, chart->log_y);
        if (!isfinite(fit.slope))
            continue;
        if (claim == NULL && !is_straight(chart, series, fit)) {
            strings_add_once(&chart->notes, "A series that is not straight is given no slope.");
            continue;
        }
        const char *const slope =
            pool_text("slope %s%s",
                      chart->log_y ? pool_text("%.2f", fabs(fit.slope) < 0.005 ? 0 : fit.slope)
                                   : number_text(fit.slope, 3),
                      range_text(chart, series, claim));
        /* Panels share their legend. */
        if (chart->panels.count > 0)
            strings_add(&chart->notes,
                        pool_text("%s: %s has %s.", chart->panels.items[series->panel],
                                  series->label, slope));
        else
            series->label = pool_text("%s (%s)", series->label, slope);
    }
}
