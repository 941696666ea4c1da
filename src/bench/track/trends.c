#include "bench/track/trends.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/page.h"
#include "bench/run/manifest.h"
#include "bench/run/samples.h"
#include "bench/text/messages.h"

#include <math.h>

enum { WINDOW = 3 };

/* The entries of one experiment, kind of machine and input. */
struct track {
    const json_t *first;
    json_t *places; /* by commit */
    struct strings commits;
    json_t *by_contender;
    bool name_machine;
};

static double window_median(const struct point *points, size_t from, size_t to)
{
    struct sample values = {0};
    for (size_t i = from; i < to; i++)
        if (points[i].failure == NULL)
            sample_add(&values, points[i].y.value);
    return sample_spread(&values).value;
}

static int direction(double before, double after, double threshold)
{
    return (after > before * (1 + threshold)) - (after * (1 + threshold) < before);
}

bool is_step(const struct point *points, size_t count, size_t index, bool noisy)
{
    if (index == 0 || points[index - 1].failure != NULL || points[index].failure != NULL)
        return false;
    const struct interval before = points[index - 1].y;
    const struct interval after = points[index].y;
    const double threshold = noisy ? 0.1 : 0.01;
    const int moved = direction(before.value, after.value, threshold);
    if (!noisy || moved == 0)
        return moved != 0;
    return (after.low > before.high || after.high < before.low) &&
           moved == direction(window_median(points, index > WINDOW ? index - WINDOW : 0, index),
                              window_median(points, index,
                                            index + WINDOW < count ? index + WINDOW : count),
                              threshold);
}

static struct point point_of(const struct track *track, const json_t *entry, const char *figure)
{
    const json_t *const figures = json_object_get(entry, "figures");
    const double value = number_at(figures, figure);
    struct point point = {
        number_at(track->places, text_at(entry, "commit")), {value, value, value}, NULL};
    if (same_text(figure, "wall_s")) {
        point.y.low = fmin(value, number_at(figures, "wall_min_s"));
        point.y.high = fmax(value, number_at(figures, "wall_max_s"));
    }
    if (!has_status(entry, "ok"))
        point.failure = has_status(entry, "timeout") ? "timeout" : "failed";
    return point;
}

static void note_step(struct trends *trends, struct chart *chart, const struct series *series,
                      size_t index, const json_t *entry, const char *figure)
{
    const double before = series->points[index - 1].y.value;
    const double after = series->points[index].y.value;
    const char *const change =
        before > 0 ? pool_text("%+.1f%%", 100 * (after - before) / before) : "from 0";
    STRINGS_ADD(&trends->steps.cells, pool_text("%.12s", text_at(entry, "commit")), chart->title,
                series->label, figure, pool_text("%.6g", before), pool_text("%.6g", after), change);
    const double x = series->points[index].x - 0.5;
    for (size_t i = 0; i < chart->mark_count; i++) {
        if (chart->marks[i].x == x) {
            chart->marks[i].text = "several steps";
            return;
        }
    }
    *PUSH(chart->marks, chart->mark_count) =
        (struct mark){x, pool_text("%s %s", series->label, change)};
}

/* A figure that is 0 throughout, as most counters of most algorithms are, gets no line. */
static void add_series(struct trends *trends, struct chart *chart, const struct track *track,
                       const char *contender, const char *figure)
{
    const json_t *const entries = json_object_get(track->by_contender, contender);
    struct series series = {.label = contender,
                            .style = count_at(json_array_get(entries, 0), "style")};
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
    const bool noisy = same_text(figure, "wall_s") || same_text(figure, "peak_rss_bytes");
    for (size_t i = 0; i < series.point_count; i++) {
        chart->log_y = chart->log_y && series.points[i].y.value != 0;
        if (is_step(series.points, series.point_count, i, noisy) &&
            same_text(text_at(json_array_get(shown, i), "digest"),
                      text_at(json_array_get(shown, i - 1), "digest")))
            note_step(trends, chart, &series, i, json_array_get(shown, i), figure);
    }
    for (size_t i = 0; i < chart->series_count; i++)
        series.dash += chart->series[i].style == series.style;
    *PUSH(chart->series, chart->series_count) = series;
}

static void add_figure(struct trends *trends, const struct track *track, const char *figure)
{
    const json_t *const first = track->first;
    const char *const subject =
        pool_text("%s: %s", text_at(first, "experiment"), text_at(first, "input"));
    struct chart chart = {.name = pool_text("%s-%s", file_stem(subject), file_stem(figure)),
                          .title = track->name_machine
                                       ? pool_text("%s, on %s", subject, text_at(first, "cpu"))
                                       : subject,
                          .x_label = "commit",
                          .y_label = column_label(figure),
                          .log_y = true,
                          .categories = track->commits};
    strings_add(&chart.notes, pool_text("On %s.", text_at(first, "cpu")));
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
    for (size_t i = 0; i < json_array_size(entries); i++) {
        json_t *const entry = json_array_get(entries, i);
        const char *const commit = text_at(entry, "commit");
        if (json_object_get(track.places, commit) == NULL) {
            put_number(track.places, commit, (double)track.commits.count);
            strings_add(&track.commits, pool_text("%.7s", commit));
        }
        json_array_append(array_in(track.by_contender, case_contender(entry)), entry);
        json_object_update(figures, json_object_get(entry, "figures"));
    }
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
    page_table(&out, "Steps", &trends.steps);
    page_charts(&out, "Plots", path_in(folder, "plots"), &trends.charts);
    if (!page_commit(&out) || !print_table(ctx, &trends.steps, TABLE_TEXT) || !drawn)
        return false;
    say("%s; the report is %s", summary, page);
    return true;
}
