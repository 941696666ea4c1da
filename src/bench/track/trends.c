#include "bench/track/trends.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/page.h"
#include "bench/run/manifest.h"
#include "bench/run/samples.h"
#include "bench/text/messages.h"
#include "index/match_stats.h"

#include <math.h>

/* The entries of one experiment, kind of machine and input. */
struct track {
    const json_t *first;
    json_t *places; /* by commit */
    struct strings commits;
    json_t *by_contender;
    bool name_machine;
};

static bool is_exact(const char *name)
{
    for (size_t i = 0; match_figure_at(i) != NULL; i++)
        if (same_text(match_figure_at(i)->name, name))
            return match_figure_at(i)->kind != FIGURE_SECONDS;
    return false;
}

static bool is_step(const struct point *before, const struct point *after)
{
    return before->failure == NULL && after->failure == NULL &&
           (after->y.value > before->y.value * 1.01 || after->y.value * 1.01 < before->y.value);
}

static struct point point_of(const struct track *track, const json_t *entry, const char *figure)
{
    const json_t *const figures = json_object_get(entry, "figures");
    const double value = number_at(figures, figure);
    struct point point = {
        number_at(track->places, text_at(entry, "commit")), {value, value, value}, NULL, NULL};
    if (same_text(figure, "wall_s")) {
        point.y.low = fmin(value, number_at(figures, "wall_min_s"));
        point.y.high = fmax(value, number_at(figures, "wall_max_s"));
    }
    if (!has_status(entry, "ok"))
        point.failure = has_status(entry, "timeout") ? "timeout" : "failed";
    return point;
}

struct step {
    const json_t *entry;
    const char *subject, *figure;
    const char *label; /* of its series */
    double x, before, after, ratio;
};

static void note_step(struct trends *trends, struct chart *chart, const struct step *step)
{
    const char *const change =
        isfinite(step->ratio) ? pool_text("%+.1f%%", 100 * (step->ratio - 1)) : "from 0";
    STRINGS_ADD(&trends->steps.cells, pool_text("%.12s", text_at(step->entry, "commit")),
                step->subject, case_contender(step->entry), step->figure,
                pool_text("%.6g", step->before), pool_text("%.6g", step->after), change);
    const double x = step->x - 0.5;
    for (size_t i = 0; i < chart->mark_count; i++) {
        if (chart->marks[i].x == x) {
            chart->marks[i].text = "several steps";
            return;
        }
    }
    *PUSH(chart->marks, chart->mark_count) =
        (struct mark){x, pool_text("%s %s", step->label, change), 0};
}

/* A figure that is 0 throughout, as most counters of most algorithms are, gets no line. */
static void add_series(struct trends *trends, struct chart *chart, const struct track *track,
                       const char *contender, const char *figure)
{
    const json_t *const entries = json_object_get(track->by_contender, contender);
    struct series series = {.label = contender,
                            .style = (uint32_t)chart->series_count,
                            .marker = (uint32_t)chart->series_count};
    json_t *const shown = json_array();
    bool matters = false;
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const struct point point = point_of(track, json_array_get(entries, i), figure);
        if (point.failure == NULL && !(point.y.value >= 0))
            continue;
        *PUSH(series.points, series.point_count) = point;
        json_array_append(shown, json_array_get(entries, i));
        matters = matters || point.y.value > 0;
    }
    if (!matters)
        return;
    for (size_t i = 0; i < series.point_count; i++) {
        const struct point *const point = &series.points[i];
        const json_t *const entry = json_array_get(shown, i);
        chart->log_y = chart->log_y && point->y.value != 0;
        if (i > 0 && is_exact(figure) && is_step(point - 1, point) &&
            same_text(text_at(entry, "digest"), text_at(json_array_get(shown, i - 1), "digest")))
            note_step(trends, chart,
                      &(struct step){entry, chart->title, figure, contender, point->x,
                                     point[-1].y.value, point->y.value,
                                     point->y.value / point[-1].y.value});
    }
    *PUSH(chart->series, chart->series_count) = series;
}

static struct chart begin_chart(const struct track *track, const char *what)
{
    const json_t *const first = track->first;
    const char *const subject =
        pool_text("%s: %s", text_at(first, "experiment"), text_at(first, "input"));
    struct chart chart = {.name = pool_text("%s-%s", file_stem(subject), file_stem(what)),
                          .title = track->name_machine
                                       ? pool_text("%s, on %s", subject, text_at(first, "cpu"))
                                       : subject,
                          .x_label = "commit",
                          .categories = track->commits};
    strings_add(&chart.notes, pool_text("%s over commits, on %s.", what, text_at(first, "cpu")));
    return chart;
}

static void add_ratio_series(struct trends *trends, struct chart *chart, const struct track *track,
                             const json_t *entries, const char *column, const char *title)
{
    struct series series = {.label = title,
                            .style = (uint32_t)chart->series_count,
                            .marker = (uint32_t)chart->series_count};
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *const entry = json_array_get(entries, i);
        const json_t *const ratio = json_object_get(json_object_get(entry, "ratios"), column);
        const json_t *const step = json_object_get(json_object_get(entry, "steps"), column);
        const double x = number_at(track->places, text_at(entry, "commit"));
        const double value = number_at(ratio, "ratio");
        const bool is_bounded = number_at(ratio, "low") > 0 && number_at(ratio, "high") > 0;
        if (value > 0)
            *PUSH(series.points, series.point_count) =
                (struct point){x,
                               {value, is_bounded ? number_at(ratio, "low") : value,
                                is_bounded ? number_at(ratio, "high") : value},
                               NULL,
                               NULL};
        if (step != NULL)
            note_step(trends, chart,
                      &(struct step){entry, chart->title, column, title, x, number_at(step, "base"),
                                     number_at(step, "head"), number_at(step, "ratio")});
    }
    if (series.point_count > 0)
        *PUSH(chart->series, chart->series_count) = series;
}

/* The entries are those of one case and one reference. */
static void add_ratios(struct trends *trends, const struct track *track, const json_t *entries)
{
    const char *const contender = case_contender(json_array_get(entries, 0));
    const char *const reference = text_at(json_array_get(entries, 0), "reference");
    struct chart chart = begin_chart(track, pool_text("%s ratios", contender));
    chart.y_label = pool_text("relative to commit %.7s", reference);
    chart.is_ratio = chart.log_y = true;
    add_ratio_series(trends, &chart, track, entries, "wall_s", "the whole run");
    for (size_t i = 0; i < PHASES; i++)
        add_ratio_series(trends, &chart, track, entries, pool_text("%s_s", phase_names[i].key),
                         phase_names[i].title);
    add_ratio_series(trends, &chart, track, entries, "peak_rss_bytes", "peak memory");
    chart.title = pool_text("%s, %s", chart.title, contender);
    strings_add(&chart.notes, "Time and memory; whiskers are confidence intervals.");
    if (chart.series_count > 0)
        add_chart(&trends->charts, chart);
}

static void add_figure(struct trends *trends, const struct track *track, const char *figure)
{
    struct chart chart = begin_chart(track, figure);
    chart.y_label = column_label(figure);
    chart.log_y = true;
    const struct strings contenders = keys_of(track->by_contender);
    for (size_t i = 0; i < contenders.count; i++)
        add_series(trends, &chart, track, contenders.items[i], figure);
    if (chart.series_count > 0)
        add_chart(&trends->charts, chart);
}

static void add_track(struct trends *trends, const json_t *entries, bool name_machine)
{
    struct track track = {
        json_array_get(entries, 0), json_object(), {0}, json_object(), name_machine};
    json_t *const figures = json_object();
    json_t *const paired = json_object();
    for (size_t i = 0; i < json_array_size(entries); i++) {
        json_t *const entry = json_array_get(entries, i);
        const char *const commit = text_at(entry, "commit");
        if (json_object_get(track.places, commit) == NULL) {
            put_number(track.places, commit, (double)track.commits.count);
            strings_add(&track.commits, pool_text("%.7s", commit));
        }
        json_array_append(array_in(track.by_contender, case_contender(entry)), entry);
        if (*text_at(entry, "reference") != '\0')
            json_array_append(array_in(paired, pool_text("%s\t%s", case_contender(entry),
                                                         text_at(entry, "reference"))),
                              entry);
        json_object_update(figures, json_object_get(entry, "figures"));
    }
    const struct strings cases = keys_of(paired);
    for (size_t i = 0; i < cases.count; i++)
        add_ratios(trends, &track, json_object_get(paired, cases.items[i]));
    json_object_del(figures, "wall_min_s");
    json_object_del(figures, "wall_max_s");
    const struct strings names = keys_of(figures);
    for (size_t i = 0; i < names.count; i++)
        add_figure(trends, &track, names.items[i]);
}

struct trends find_trends(const struct history *history)
{
    struct trends trends = {.steps = table_of(NAMES("commit", "input", "algorithm", "figure",
                                                    ">before", ">after", ">change"))};
    json_t *const tracks = json_object();
    json_t *const machines = json_object();
    for (size_t i = 0; i < history->count; i++) {
        const json_t *const entry = history->entries[i];
        put_text(machines, text_at(entry, "machine"), "");
        json_array_append(
            array_in(tracks, pool_text("%s\t%s\t%s", text_at(entry, "experiment"),
                                       text_at(entry, "machine"), text_at(entry, "input"))),
            (json_t *)entry);
    }
    const struct strings keys = keys_of(tracks);
    for (size_t i = 0; i < keys.count; i++)
        add_track(&trends, json_object_get(tracks, keys.items[i]), json_object_size(machines) > 1);
    return trends;
}

bool write_trends(struct context *ctx, const struct history *history, const char *folder)
{
    if (path_exists(path_in(folder, MANIFEST_FILE)))
        return fail(ctx, GLCP_ERROR_FILE,
                    "%s: an experiment's results are here; choose another folder with -o", folder);
    struct trends trends = find_trends(history);
    const size_t steps = table_rows(&trends.steps);
    const char *const summary = pool_text("%zu step%s in %zu plot%s", steps, plural(steps),
                                          trends.charts.count, plural(trends.charts.count));
    const char *const page = path_in(folder, "report.html");
    const bool drawn = draw_charts(ctx, path_in(folder, "plots"), &trends.charts);
    struct output out;
    if (!page_open(ctx, page, "Figures over commits", pool_text("%s.", summary), &history->warnings,
                   &out))
        return false;
    page_table(&out, "Steps", NULL, &trends.steps);
    page_charts(&out, "Plots", path_in(folder, "plots"), &trends.charts);
    if (!page_commit(&out) || !print_table(ctx, &trends.steps, TABLE_TEXT) || !drawn)
        return false;
    say("%s; the report is %s", summary, page);
    return true;
}
