#include "bench/report/plots.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/report/default_plots.h"
#include "bench/report/series.h"

#include <math.h>
#include <stdlib.h>

/* More than these cannot be read. */
enum { MAX_SERIES = 40, MAX_LANES = 160 };

static const char *const phases[][2] = {
    {"read_s", "read"},     {"reduce_s", "step 1"}, {"index_s", "index"},   {"lcp_s", "step 2"},
    {"expand_s", "step 3"}, {"write_s", "write"},   {"wall_s", "the rest"},
};

/* A bar is as long as the wall time, unless the medians of its phases add up to more. */
static void add_phase_bar(struct chart *chart, const json_t *cells, double place)
{
    double start = 0;
    for (size_t i = 0; i < COUNT_OF(phases); i++) {
        struct series *const series = &chart->series[i];
        const bool is_rest = i + 1 == COUNT_OF(phases);
        const double seconds = number_at(cells, phases[i][0]) - (is_rest ? start : 0);
        if (seconds > 0) {
            *PUSH(series->points, series->point_count) =
                (struct point){place, {seconds, start, start + seconds}, NULL};
            start += seconds;
        } else if (is_rest && (has_status(cells, "timeout") || has_status(cells, "memory") ||
                               is_finding(cells))) {
            *PUSH(series->points, series->point_count) =
                (struct point){.x = place, .failure = text_at(cells, "status")};
        }
    }
}

static void gather_phases(const struct results *results, const struct query *query,
                          struct chart *chart)
{
    for (size_t i = 0; i < COUNT_OF(phases); i++)
        *PUSH(chart->series, chart->series_count) =
            (struct series){.label = phases[i][1], .style = (uint32_t)i};
    struct strings inputs = {0};
    for (size_t i = 0; i < results->row_count && inputs.count <= MAX_LANES; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (!query_selects(query, &results->rows[i]) || has_status(cells, "skipped") ||
            has_status(cells, "pending"))
            continue;
        add_phase_bar(chart, cells, (double)inputs.count);
        strings_add(&inputs, text_at(cells, "input"));
        strings_add(&chart->categories, case_contender(cells));
    }
    if (inputs.count == 0)
        return;
    const bool one_input = same_text(inputs.items[0], inputs.items[inputs.count - 1]);
    for (size_t i = 0; !one_input && i < inputs.count; i++)
        chart->categories.items[i] =
            pool_text("%s: %s", inputs.items[i], chart->categories.items[i]);
    if (query->title == NULL)
        chart->title =
            one_input ? pool_text("%s: time by phase", inputs.items[0]) : "time by phase";
}

static bool can_show(const struct chart *chart, const struct point *point)
{
    if (!isfinite(point->x) || (chart->log_x && point->x <= 0))
        return false;
    if (point->failure == NULL)
        return !chart->log_y || point->y.value > 0;
    return !same_text(point->failure, "skipped") && !same_text(point->failure, "pending") &&
           !same_text(point->failure, "no value");
}

/* Drops what cannot be shown, and numbers the series of each style. */
static void tidy(struct chart *chart)
{
    size_t kept = 0;
    const size_t lanes =
        chart->kind == PLOT_PHASES ? MAX_LANES : MAX_LANES / (chart->series_count + 1) + 1;
    if (chart->categories.count > lanes) {
        strings_add(&chart->notes, pool_text("Only the first %zu rows are shown.", lanes));
        chart->categories.count = lanes;
    }
    for (size_t s = 0; s < chart->series_count; s++) {
        struct series series = chart->series[s];
        series.point_count = 0;
        for (size_t i = 0; i < chart->series[s].point_count; i++)
            if (can_show(chart, &series.points[i]) &&
                (chart->categories.count == 0 || series.points[i].x < (double)lanes))
                series.points[series.point_count++] = series.points[i];
        if (series.point_count > 0 && kept == MAX_SERIES) {
            strings_add(&chart->notes,
                        pool_text("Only the first %d series are shown.", MAX_SERIES));
            break;
        }
        for (size_t i = 0; i < kept; i++)
            series.dash += chart->series[i].style == series.style;
        if (series.point_count > 0)
            chart->series[kept++] = series;
    }
    chart->series_count = kept;
}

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
    return same_text(series->algorithm, name) || same_text(series->sorter, name);
}

static void mark_crossings(const struct query *query, struct chart *chart)
{
    for (size_t i = 0; i < chart->series_count * chart->series_count; i++) {
        const struct series *const a = &chart->series[i / chart->series_count];
        const struct series *const b = &chart->series[i % chart->series_count];
        if (!is_named(a, query->cross.items[0]) || !is_named(b, query->cross.items[1]) ||
            (!same_text(a->variant, b->variant) && *a->variant != '\0' && *b->variant != '\0'))
            continue;
        const double x = crossing(a, b, chart->log_x);
        if (isnan(x)) {
            strings_add(&chart->notes,
                        pool_text("%s and %s do not cross in this range.", a->label, b->label));
            continue;
        }
        const char *const place =
            pool_text("%s ≈ %.7g", query->x, strtod(pool_text("%.2g", x), NULL));
        *PUSH(chart->marks, chart->mark_count) =
            (struct mark){x, pool_text("crossing at %s", place)};
        strings_add(&chart->notes, pool_text("%s and %s cross at %s.", a->label, b->label, place));
    }
}

static void label_slopes(struct chart *chart)
{
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        const double slope = fit_series(series, chart->log_x, chart->log_y).slope;
        if (isfinite(slope))
            series->label = pool_text(chart->log_y ? "%s (slope %.2f)" : "%s (slope %.3g)",
                                      series->label, slope);
    }
}

static const char *y_label_of(const struct query *query)
{
    if (query->y_label != NULL || query->against.count == 0)
        return query->y_label != NULL ? query->y_label : column_label(query->y);
    const char *const label = column_label(query->y);
    const char *const unit = label != query->y ? strstr(label, " (") : NULL;
    const char *const what = unit != NULL ? pool_text("%.*s", (int)(unit - label), label) : label;
    const char *const rival =
        query->against.count == 1 ? query->against.items[0] : "the best rival";
    return pool_text(query->invert ? "%s: times less than %s" : "%s, relative to %s", what, rival);
}

static bool add_query(const struct results *results, const struct query *query,
                      struct charts *charts)
{
    const bool has_x = query->x != NULL;
    struct chart chart = {
        .name = query->name,
        .title = query->title != NULL ? query->title : text_at(results->manifest, "name"),
        .x_label = query->x_label != NULL || !has_x ? query->x_label : column_label(query->x),
        .y_label = y_label_of(query),
        .kind = (enum plot_kind)query->kind,
        .log_x = query->log_x && has_x,
        .log_y = query->log_y,
        .is_ratio = query->against.count > 0};
    (query->kind == PLOT_PHASES ? gather_phases : gather_series)(results, query, &chart);
    tidy(&chart);
    if (chart.series_count == 0)
        return false;
    if (query->cross.count == 2)
        mark_crossings(query, &chart);
    if (query->fit && query->kind == PLOT_LINES)
        label_slopes(&chart);
    if (chart.name == NULL)
        chart.name = query->kind == PLOT_PHASES
                         ? "phases"
                         : file_stem(pool_text("%s by %s", query->y, has_x ? query->x : "input"));
    add_chart(charts, chart);
    return true;
}

struct charts make_charts(struct results *results)
{
    struct charts charts = {0};
    const struct queries queries =
        results->queries.has_plots ? results->queries : default_plots(results);
    for (size_t i = 0; i < queries.plot_count; i++)
        if (!add_query(results, &queries.plots[i], &charts) && results->queries.has_plots)
            strings_add(&results->warnings,
                        pool_text("the plot on line %zu of the config has nothing to show",
                                  queries.plots[i].node->line));
    return charts;
}
