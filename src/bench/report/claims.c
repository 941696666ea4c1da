#include "bench/report/claims.h"

#include "bench/config/values.h"
#include "bench/report/legend.h"
#include "bench/report/series.h"
#include "bench/text/messages.h"

#include <math.h>

struct verdict {
    bool holds;
    const char *measured;
};

const char *claim_title(const struct query *claim)
{
    if (claim->title != NULL)
        return claim->title;
    const char *const rivals = strings_join(&claim->against, ", ");
    const char *const subject = claim->against.count == 0 ? claim->y
                                : claim->invert
                                    ? pool_text("%s of %s over one's own", claim->y, rivals)
                                    : pool_text("%s over that of %s", claim->y, rivals);
    return claim->kind <= CLAIM_GROWTH ? pool_text("%s against %s", subject, claim->x) : subject;
}

static bool within(const struct query *claim, double value)
{
    return value >= claim->low && value <= claim->high;
}

static struct verdict judge_fit(const struct query *claim, const struct series *series,
                                const struct series *valued)
{
    const bool logs = claim->kind == CLAIM_EXPONENT;
    const struct line_fit fit = fit_series(series, NULL, logs, logs);
    if (!isfinite(fit.slope))
        return (struct verdict){false,
                                logs ? "too little data: a fit needs positive values at 3 sizes"
                                     : "too little data: a fit needs values at 3 sizes"};
    return (struct verdict){within(claim, fit.slope) && fit.r2 >= claim->min_r2,
                            pool_text("%s (r² %.4f, %zu points)",
                                      number_text(fabs(fit.slope) < 1e-9 ? 0 : fit.slope, 4),
                                      fit.r2, valued->point_count)};
}

static struct verdict judge_growth(const struct query *claim, const struct series *valued)
{
    const struct point *const first = &valued->points[0];
    const struct point *const last = &valued->points[valued->point_count - 1];
    if (first->x == last->x)
        return (struct verdict){false, "too little data: growth needs values at 2 sizes"};
    const double growth = last->y.value / first->y.value;
    return (struct verdict){isfinite(growth) && within(claim, growth),
                            pool_text("%s (%s to %s, as x grows %s times)", number_text(growth, 4),
                                      number_text(first->y.value, 4), number_text(last->y.value, 4),
                                      number_text(last->x / first->x, 4))};
}

static struct verdict judge_values(const struct query *claim, const struct series *valued)
{
    struct sample values = {0};
    for (size_t i = 0; i < valued->point_count; i++)
        sample_add(&values, valued->points[i].y.value);
    const struct interval spread = sample_spread(&values);
    return (struct verdict){within(claim, spread.low) && within(claim, spread.high),
                            values.count == 1
                                ? number_text(spread.value, 4)
                                : pool_text("%s to %s (%zu inputs)", number_text(spread.low, 4),
                                            number_text(spread.high, 4), values.count)};
}

/* Skipped cases are no part of a claim. A fit may also do without the sizes that hit a limit, as a
 * quadratic algorithm's largest will; any other gap could hide the value that breaks the claim. */
static struct verdict judge_series(const struct query *claim, const struct series *series)
{
    const bool is_fit = claim->kind <= CLAIM_SLOPE;
    struct series valued = {0};
    size_t limited = 0;
    for (size_t i = 0; i < series->point_count; i++) {
        const char *const failure = series->points[i].failure;
        if (failure == NULL)
            *PUSH(valued.points, valued.point_count) = series->points[i];
        else if (is_fit && (same_text(failure, "timeout") || same_text(failure, "memory")))
            limited++;
        else if (!same_text(failure, "skipped"))
            return (struct verdict){false,
                                    pool_text("too little data: a case gives '%s'", failure)};
    }
    if (valued.point_count == 0)
        return (struct verdict){false, "too little data: no case has a value"};
    struct verdict verdict = is_fit                        ? judge_fit(claim, series, &valued)
                             : claim->kind == CLAIM_GROWTH ? judge_growth(claim, &valued)
                                                           : judge_values(claim, &valued);
    if (limited > 0)
        verdict.measured = pool_text("%s; %zu more hit a limit", verdict.measured, limited);
    return verdict;
}

static const char *allowed_text(const struct query *claim)
{
    const char *const name = claim->kind == CLAIM_RANGE ? "values" : claim_names[claim->kind];
    const char *const bounds = isinf(claim->high)  ? pool_text("at least %g", claim->low)
                               : isinf(claim->low) ? pool_text("at most %g", claim->high)
                                                   : pool_text("%g to %g", claim->low, claim->high);
    return pool_text("%s %s%s", name, bounds,
                     claim->min_r2 > 0 ? pool_text(", r² at least %g", claim->min_r2) : "");
}

static bool judge_claim(const struct results *results, const struct query *claim,
                        struct table *table)
{
    struct query query = *claim;
    if (claim->kind > CLAIM_GROWTH)
        query.x = NULL;
    struct chart chart = {0};
    gather_series(results, &query, &chart);
    bool holds = chart.series_count > 0;
    if (!holds)
        STRINGS_ADD(&table->cells, "FAILS", claim_title(claim), "",
                    "too little data: it selects no case", allowed_text(claim));
    for (size_t i = 0; i < chart.series_count; i++) {
        const struct verdict verdict = judge_series(claim, &chart.series[i]);
        STRINGS_ADD(&table->cells, verdict.holds ? "holds" : "FAILS", claim_title(claim),
                    with_caveats(chart.series[i].label, chart.series[i].caveats), verdict.measured,
                    allowed_text(claim));
        holds = holds && verdict.holds;
    }
    return holds;
}

struct table judge_claims(const struct results *results, size_t *failed)
{
    struct table table = table_of(NAMES("verdict", "claim", "series", "measured", "allowed"));
    strings_add(&table.alarms, "FAILS");
    *failed = 0;
    for (size_t i = 0; i < results->queries.claim_count; i++)
        *failed += !judge_claim(results, &results->queries.claims[i], &table);
    return table;
}
