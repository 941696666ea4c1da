#include "bench/report/claims.h"

#include "bench/config/values.h"
#include "bench/report/legend.h"
#include "bench/report/series.h"
#include "bench/text/messages.h"

#include <math.h>
#include <stdlib.h>

struct verdict {
    bool holds;
    const char *measured;
    size_t points;        /* that it rests on; 0 for too little data, and then the rest is unset */
    double low, high, r2; /* of what the claim bounds */
};

static struct verdict too_little(const char *reason)
{
    return (struct verdict){.measured = pool_text("too little data: %s", reason)};
}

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
        return too_little(logs ? "a fit needs positive values at 3 sizes"
                               : "a fit needs values at 3 sizes");
    const double slope = fabs(fit.slope) < 1e-9 ? 0 : fit.slope;
    return (struct verdict){
        within(claim, fit.slope) && fit.r2 >= claim->min_r2,
        pool_text("%s (r² %.4f, %zu points)", number_text(slope, 4), fit.r2, valued->point_count),
        valued->point_count,
        slope,
        slope,
        fit.r2};
}

static struct verdict judge_growth(const struct query *claim, const struct series *valued)
{
    const struct point *const first = &valued->points[0];
    const struct point *const last = &valued->points[valued->point_count - 1];
    if (first->x == last->x)
        return too_little("growth needs values at 2 sizes");
    const double growth = last->y.value / first->y.value;
    return (struct verdict){isfinite(growth) && within(claim, growth),
                            pool_text("%s (%s to %s, as x grows %s times)", number_text(growth, 4),
                                      number_text(first->y.value, 4), number_text(last->y.value, 4),
                                      number_text(last->x / first->x, 4)),
                            valued->point_count,
                            growth,
                            growth,
                            1};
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
                                            number_text(spread.high, 4), values.count),
                            values.count,
                            spread.low,
                            spread.high,
                            1};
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
            return too_little(pool_text("a case gives '%s'", failure));
    }
    if (valued.point_count == 0)
        return too_little("no case has a value");
    struct verdict verdict = is_fit                        ? judge_fit(claim, series, &valued)
                             : claim->kind == CLAIM_GROWTH ? judge_growth(claim, &valued)
                                                           : judge_values(claim, &valued);
    if (limited > 0)
        verdict.measured = pool_text("%s; %zu more hit a limit", verdict.measured, limited);
    return verdict;
}

static const char *quantity_name(const struct query *claim)
{
    return claim->kind == CLAIM_RANGE ? "values" : claim_names[claim->kind];
}

static const char *bounds_text(const struct query *claim)
{
    return isinf(claim->high)  ? pool_text("at least %g", claim->low)
           : isinf(claim->low) ? pool_text("at most %g", claim->high)
                               : pool_text("%g to %g", claim->low, claim->high);
}

static const char *allowed_text(const struct query *claim)
{
    return pool_text("%s %s%s", quantity_name(claim), bounds_text(claim),
                     claim->min_r2 > 0 ? pool_text(", r² at least %g", claim->min_r2) : "");
}

static struct chart series_of(const struct results *results, const struct query *claim)
{
    struct query query = *claim;
    if (claim->kind > CLAIM_GROWTH)
        query.x = NULL;
    struct chart chart = {0};
    gather_series(results, &query, &chart);
    return chart;
}

static bool judge_claim(const struct results *results, const struct query *claim,
                        struct table *table)
{
    const struct chart chart = series_of(results, claim);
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

/* Three digits with their zeros. Rounding comes first, so that 0.9999 and 1 read alike. */
static const char *figure_text(double value)
{
    if (!(fabs(value) >= 1e-4 && fabs(value) < 100))
        return number_text(value, 3);
    return rounded_text(strtod(pool_text("%.3g", value), NULL));
}

static const char *span_text(const struct sample *values)
{
    const struct interval spread = sample_spread(values);
    const char *const low = figure_text(spread.low);
    const char *const high = figure_text(spread.high);
    return same_text(low, high) ? low : pool_text("%s to %s", low, high);
}

struct claim_summary sum_up_claim(const struct results *results, const struct query *claim)
{
    struct chart chart = series_of(results, claim);
    struct claim_summary summary = {.holds = chart.series_count > 0,
                                    .figure =
                                        pool_text("not measured, allowed %s", allowed_text(claim)),
                                    .basis = chart.series_count > 0 ? "" : "it selects no case"};
    struct sample figures = {0};
    struct sample values = {0};
    size_t points = 0;
    double r2 = 1;
    for (size_t i = 0; i < chart.series_count; i++) {
        const struct series *const series = &chart.series[i];
        const struct verdict verdict = judge_series(claim, series);
        explain_caveats(&chart, series->caveats);
        if (!verdict.holds || series->caveats != 0 || verdict.points < series->point_count)
            strings_add(&summary.remarks,
                        pool_text("%s: %s%s.", with_caveats(series->label, series->caveats),
                                  verdict.measured,
                                  verdict.points > 0 && verdict.points < series->point_count
                                      ? pool_text("; only %zu of its %zu points have a value",
                                                  verdict.points, series->point_count)
                                      : ""));
        summary.holds &= verdict.holds;
        if (verdict.points == 0)
            continue;
        summary.is_refuted |= !verdict.holds;
        sample_add(&figures, verdict.low);
        sample_add(&figures, verdict.high);
        for (size_t k = 0; k < series->point_count; k++)
            if (series->points[k].failure == NULL)
                sample_add(&values, series->points[k].y.value);
        points += verdict.points;
        r2 = fmin(r2, verdict.r2);
    }
    explain_rivals(results, claim, &chart.notes);
    for (size_t i = 0; i < chart.notes.count; i++)
        strings_add(&summary.remarks, chart.notes.items[i]);
    if (points == 0)
        return summary;
    const bool grows = claim->kind == CLAIM_GROWTH;
    summary.figure =
        pool_text("%s %s, allowed %s", grows ? "growth by a factor of" : quantity_name(claim),
                  span_text(&figures), bounds_text(claim));
    summary.basis = pool_text(
        "%zu point%s%s%s%s", points, plural(points),
        figures.count > 2 ? pool_text(" in %zu series", figures.count / 2) : "",
        grows ? pool_text(", with values of %s", span_text(&values)) : "",
        claim->min_r2 > 0 ? pool_text("; r² %.4f, allowed at least %g", r2, claim->min_r2) : "");
    return summary;
}
