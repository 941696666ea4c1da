#include "bench/report/plots.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/report/annotations.h"
#include "bench/report/default_plots.h"
#include "bench/report/geometry.h"
#include "bench/report/legend.h"
#include "bench/report/series.h"
#include "bench/statistics/expression.h"
#include "pipeline/phases.h"

#include <math.h>

/* More than these cannot be read. */
enum { MAX_SERIES = 40, MAX_LANES = 160 };

/* A bar is as long as the wall time, unless the medians of its phases add up to more. */
static void add_phase_bar(struct chart *chart, const json_t *cells, double place)
{
    double start = 0;
    for (size_t i = 0; i <= PHASES; i++) {
        struct series *const series = &chart->series[i];
        const bool is_rest = i == PHASES;
        const double seconds = is_rest ? number_at(cells, "wall_s") - start
                                       : number_at(cells, pool_text("%s_s", phase_names[i].key));
        if (seconds > 0) {
            *PUSH(series->points, series->point_count) =
                (struct point){place, {seconds, start, start + seconds}, NULL, NULL};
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
    for (size_t i = 0; i <= PHASES; i++)
        *PUSH(chart->series, chart->series_count) = (struct series){
            .label = i < PHASES ? phase_names[i].title : "the rest", .style = (uint32_t)i};
    struct strings inputs = {0};
    struct strings contenders = {0};
    struct strings remarks = {0};
    for (size_t i = 0; i < results->row_count && inputs.count <= MAX_LANES; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (!query_selects(query, &results->rows[i]) || has_status(cells, "skipped") ||
            has_status(cells, "pending") || repeats_one_thread(results, query, &results->rows[i]))
            continue;
        add_phase_bar(chart, cells, (double)inputs.count);
        const uint32_t caveats =
            row_caveats(results, query, &results->rows[i]) |
            (uint32_t)(strstr(pool_text("%s ", text_at(cells, "self_reported")), "_s ") != NULL)
                << CAVEAT_SELF_REPORTED;
        explain_caveats(chart, caveats);
        strings_add(&remarks, kept_to_one_thread(cells) ? " (one thread ran)" : "");
        strings_add(&inputs, results->rows[i].title);
        strings_add(&chart->categories, with_caveats(case_contender(cells), caveats));
        strings_add_once(&contenders, chart->categories.items[inputs.count - 1]);
    }
    if (inputs.count == 0 || contenders.count == 0)
        return;
    const bool one_input = same_text(inputs.items[0], inputs.items[inputs.count - 1]);
    for (size_t i = 0; !one_input && i < inputs.count; i++)
        chart->categories.items[i] = contenders.count == 1 ? inputs.items[i]
                                                           : pool_text("%s: %s", inputs.items[i],
                                                                       chart->categories.items[i]);
    for (size_t i = 0; i < remarks.count; i++)
        chart->categories.items[i] =
            pool_text("%s%s", chart->categories.items[i], remarks.items[i]);
    if (query->title == NULL)
        chart->title = one_input               ? pool_text("%s: time by phase", inputs.items[0])
                       : contenders.count == 1 ? pool_text("%s: time by phase", contenders.items[0])
                                               : "Time by phase";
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

/* Whether a line, or a cloud of points, lies wholly past one end of a range. */
static bool is_out_of_sight(struct chart *chart, const struct series *series)
{
    uint32_t shared = is_sideways(chart) ? 0 : UINT32_MAX;
    for (size_t i = 0; i < series->point_count; i++) {
        const uint32_t passed = ends_passed(chart, &series->points[i]);
        shared &= passed;
        if (passed != 0)
            strings_add_once(&chart->notes, "Some values lie outside the axes' ranges.");
    }
    return shared != 0;
}

/* Drops what cannot be shown, and gives the series that are left with nothing. */
static struct strings tidy(struct chart *chart)
{
    struct strings vanished = {0};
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
        if (is_out_of_sight(chart, &series))
            series.point_count = 0;
        if (series.point_count > 0 && kept == MAX_SERIES) {
            strings_add(&chart->notes,
                        pool_text("Only the first %d series are shown.", MAX_SERIES));
            break;
        }
        if (series.point_count > 0)
            chart->series[kept++] = series;
        else if (chart->kind != PLOT_PHASES)
            strings_add_once(&vanished, chart->panels.count > 0
                                            ? pool_text("%s in the panel %s", series.label,
                                                        chart->panels.items[series.panel])
                                            : series.label);
    }
    chart->series_count = kept;
    return vanished;
}

static const char *subject_of(const struct chart *chart)
{
    if (chart->kind == PLOT_PHASES)
        return "The wall time of each run, split into its phases";
    const char *const y = sentence_start(chart->y_label);
    return chart->x_label != NULL ? pool_text("%s against %s", y, chart->x_label)
                                  : pool_text("%s, for each input", y);
}

static void begin_caption(const struct results *results, const struct query *query,
                          struct chart *chart)
{
    static const char *const scales[] = {"", ", with x logarithmic", ", on a logarithmic scale",
                                         ", on logarithmic axes"};
    struct strings families = {0};
    for (size_t i = 0; query->x != NULL && i < results->row_count && families.count <= 3; i++)
        if (query_selects(query, &results->rows[i]))
            strings_add_once(&families, text_at(results->rows[i].cells, "family"));
    strings_add(&chart->notes,
                pool_text("%s%s.", subject_of(chart), scales[chart->log_x + 2 * chart->log_y]));
    if (families.count > 0 && families.count <= 3)
        strings_add(&chart->notes, pool_text("Inputs: %s.", strings_join(&families, "; ")));
    struct context quiet = context_default();
    struct strings names = {0};
    expression_names(&quiet, query->y, &names);
    expression_names(&quiet, query->x != NULL ? query->x : "1", &names);
    for (size_t i = 0; i < names.count; i++)
        if (column_meaning(names.items[i]) != NULL)
            strings_add_once(&chart->notes, column_meaning(names.items[i]));
    explain_rivals(results, query, &chart->notes);
}

static bool add_query(struct results *results, const struct query *query, struct charts *charts)
{
    const bool has_x = query->x != NULL;
    struct chart chart = {.name = query->name,
                          .title = query->title != NULL ? query->title : results->queries.title,
                          .x_label = !has_x                   ? NULL
                                     : query->x_label != NULL ? query->x_label
                                                              : column_label(query->x),
                          .y_label = y_label_of(query),
                          .kind = (enum plot_kind)query->kind,
                          .log_x = query->log_x && has_x,
                          .log_y = query->log_y,
                          .is_ratio = query->against.count > 0,
                          .frame = query->frame};
    if (chart.title == NULL)
        chart.title = subject_of(&chart);
    if (chart.name == NULL)
        chart.name = query->kind == PLOT_PHASES
                         ? "phases"
                         : file_stem(pool_text("%s by %s", query->y, has_x ? query->x : "input"));
    begin_caption(results, query, &chart);
    (query->kind == PLOT_PHASES ? gather_phases : gather_series)(results, query, &chart);
    const struct strings vanished = tidy(&chart);
    if (chart.series_count == 0)
        return false;
    if (query->kind != PLOT_PHASES)
        dress_series(&chart);
    if (query->cross.count == 2)
        mark_crossings(query, &chart);
    if (query->fit && query->kind == PLOT_LINES)
        label_slopes(query, &results->queries, &chart);
    if (vanished.count > 0) {
        const char *const names = strings_join(&vanished, "; ");
        strings_add(&chart.notes, pool_text("Left out, with no value to show: %s.", names));
        strings_add(&results->warnings,
                    pool_text("the plot %s has no value to show for: %s", chart.name, names));
    }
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
