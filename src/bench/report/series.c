#include "bench/report/series.h"

#include "bench/config/columns.h"
#include "bench/config/values.h"
#include "bench/report/legend.h"
#include "bench/statistics/expression.h"
#include "bench/text/messages.h"

#include <math.h>
#include <stdlib.h>

/* The rows that merge into one point. */
struct cluster {
    size_t series;
    struct sample x, y, extremes;
    const char *failure;
    const struct row *row;
};

struct gathering {
    const struct results *results;
    const struct query *query;
    struct chart *chart;
    struct strings x_names;
    bool follows_case; /* x follows threads or a setting, so each input is a series */
    const struct row **rows;
    size_t row_count;
    json_t *varied;   /* by family, then by parameter: the set of its texts */
    json_t *distinct; /* by column: the set of its texts */
    json_t *series_index, *cluster_index, *category_index;
    struct cluster *clusters;
    size_t cluster_count;
};

static void note_value(json_t *sets, const char *key, const json_t *value)
{
    if (value != NULL)
        put_text(object_in(sets, key), value_text(value), "");
}

static bool varies(const json_t *sets, const char *key)
{
    return json_object_size(json_object_get(sets, key)) > 1;
}

/* That no sorter ran is told by the scope. */
static const char *sorter_of(const struct row *row)
{
    const char *const sorter = text_at(row->cells, "sorter");
    return same_text(sorter, "none") ? "" : sorter;
}

static void select_rows(struct gathering *gathering)
{
    for (size_t i = 0; i < gathering->results->row_count; i++) {
        const struct row *const row = &gathering->results->rows[i];
        if (!query_selects(gathering->query, row) ||
            (gathering->query->x == NULL &&
             repeats_one_thread(gathering->results, gathering->query, row)))
            continue;
        *PUSH(gathering->rows, gathering->row_count) = row;
        for (const char *const *key = NAMES("input", "family", "scope", "threads"); *key; key++)
            note_value(gathering->distinct, *key, json_object_get(row->cells, *key));
        if (*sorter_of(row) != '\0')
            note_value(gathering->distinct, "sorter", json_object_get(row->cells, "sorter"));
        for (size_t k = 0; k < gathering->x_names.count; k++)
            gathering->follows_case |=
                same_text(gathering->x_names.items[k], "threads") ||
                json_object_get(row->written, gathering->x_names.items[k]) != NULL;
        const json_t *const written = json_object_get(row->input, "written");
        const struct strings names = keys_of(written);
        for (size_t k = 0; k < names.count; k++)
            note_value(object_in(gathering->varied, text_at(row->cells, "family")), names.items[k],
                       json_object_get(written, names.items[k]));
    }
}

/* The parameter that x follows in a family: one that it names, else the likeliest that varies. */
static const char *axis_parameter(const struct gathering *gathering, const json_t *varied)
{
    struct strings guesses = {0};
    strings_add_all(&guesses, gathering->x_names.items);
    if (strings_have(&guesses, "alphabet"))
        STRINGS_ADD(&guesses, "sigma", "fan");
    if (strings_have(&guesses, "edges") && !varies(varied, "n"))
        strings_add(&guesses, "m");
    strings_add(&guesses, "n");
    strings_add_all(&guesses, keys_of(varied).items);
    for (size_t i = 0; i < guesses.count; i++)
        if (varies(varied, guesses.items[i]) &&
            (!same_text(guesses.items[i], "seed") || i < gathering->x_names.count))
            return guesses.items[i];
    return "";
}

/* What x or the panels show is no part of a series' name. */
static bool is_on_axis(const struct gathering *gathering, const char *column)
{
    const char *const facet = gathering->query->facet;
    return strings_have(&gathering->x_names, column) || (facet != NULL && same_text(facet, column));
}

static bool tells_apart(const struct gathering *gathering, const char *column)
{
    return varies(gathering->distinct, column) && !is_on_axis(gathering, column);
}

static const char *input_trait(const struct gathering *gathering, const struct row *row)
{
    const char *const family = text_at(row->cells, "family");
    const json_t *const varied = json_object_get(gathering->varied, family);
    const json_t *const written = json_object_get(row->input, "written");
    if (gathering->query->x == NULL || gathering->chart->kind == PLOT_SCATTER ||
        is_on_axis(gathering, "input"))
        return "";
    if (gathering->follows_case)
        return varies(gathering->distinct, "input") ? row->title : "";
    struct strings parts = {0};
    if (tells_apart(gathering, "family"))
        strings_add(&parts, family);
    const char *const axis = axis_parameter(gathering, varied);
    const char *const facet = gathering->query->facet != NULL ? gathering->query->facet : "";
    const struct strings names = keys_of(written);
    for (size_t i = 0; i < names.count; i++)
        if (varies(varied, names.items[i]) && !same_text(names.items[i], axis) &&
            !same_text(names.items[i], "seed") && !same_text(names.items[i], facet))
            strings_add(&parts,
                        pool_text("%s=%s", names.items[i], text_at(written, names.items[i])));
    return strings_join(&parts, ", ");
}

/* Where the input's title is shown, that has the scope. */
static const char *scope_trait(const struct gathering *gathering, const struct row *row)
{
    const bool shows_titles = gathering->query->x == NULL || is_on_axis(gathering, "input") ||
                              (gathering->follows_case && gathering->chart->kind != PLOT_SCATTER);
    return !shows_titles && tells_apart(gathering, "scope")
               ? pool_text("scope %s", text_at(row->cells, "scope"))
               : "";
}

static const char *settings_trait(const struct gathering *gathering, const struct row *row)
{
    const struct strings names = keys_of(row->written);
    struct strings parts = {0};
    for (size_t i = 0; i < names.count; i++)
        if (!is_on_axis(gathering, names.items[i]))
            strings_add(&parts,
                        pool_text("%s=%s", names.items[i], text_at(row->written, names.items[i])));
    return strings_join(&parts, ", ");
}

static uint32_t panel_of(const struct gathering *gathering, const struct row *row)
{
    const char *const facet = gathering->query->facet;
    if (facet == NULL)
        return 0;
    const json_t *const cell = json_object_get(row->cells, facet);
    const char *const title = same_text(facet, "input") ? row->title
                              : cell == NULL            ? pool_text("no %s", facet)
                              : column_is_text(facet) && !same_text(facet, "scope")
                                  ? value_text(cell)
                                  : pool_text("%s = %s", facet, value_text(cell));
    strings_add_once(&gathering->chart->panels, title);
    return (uint32_t)strings_index(&gathering->chart->panels, title);
}

static size_t series_of(struct gathering *gathering, const struct row *row)
{
    struct chart *const chart = gathering->chart;
    const uint32_t threads = count_at(row->cells, "threads");
    struct series series = {
        .traits = {[TRAIT_ALGORITHM] = text_at(row->cells, "algorithm"),
                   [TRAIT_SORTER] = tells_apart(gathering, "sorter") ? sorter_of(row) : "",
                   [TRAIT_SETTINGS] = settings_trait(gathering, row),
                   [TRAIT_THREADS] = threads > 0 && tells_apart(gathering, "threads")
                                         ? pool_text("%u thread%s", threads, plural(threads))
                                         : "",
                   [TRAIT_INPUT] = input_trait(gathering, row),
                   [TRAIT_SCOPE] = scope_trait(gathering, row)},
        .style = row->style,
        .panel = panel_of(gathering, row)};
    series.label = traits_text(&series, ALL_TRAITS);
    const char *const key = pool_text("%u %s", series.panel, series.label);
    if (json_object_get(gathering->series_index, key) == NULL) {
        put_number(gathering->series_index, key, (double)chart->series_count);
        *PUSH(chart->series, chart->series_count) = series;
    }
    const size_t index = count_at(gathering->series_index, key);
    chart->series[index].caveats |= row_caveats(gathering->results, gathering->query, row);
    return index;
}

static struct cluster *cluster_of(struct gathering *gathering, const struct row *row,
                                  const char *failure)
{
    const size_t series = series_of(gathering, row);
    json_t *const others = json_copy(json_object_get(row->input, "written"));
    const bool merges = gathering->query->x != NULL && !strings_have(&gathering->x_names, "seed") &&
                        json_object_del(others, "seed") == 0;
    const char *const key = pool_text(
        "%zu\t%s\t%s\t%u\t%s\t%s", series, failure != NULL ? failure : "",
        text_at(row->cells, "settings"), count_at(row->cells, "threads"),
        text_at(row->cells, "family"), merges ? record_line(others) : text_at(row->cells, "input"));
    if (json_object_get(gathering->cluster_index, key) == NULL) {
        put_number(gathering->cluster_index, key, (double)gathering->cluster_count);
        *PUSH(gathering->clusters, gathering->cluster_count) =
            (struct cluster){.series = series, .failure = failure, .row = row};
    }
    return &gathering->clusters[count_at(gathering->cluster_index, key)];
}

static double x_of(struct gathering *gathering, const struct row *row)
{
    if (gathering->query->x != NULL)
        return expression_value(gathering->query->x, row->cells);
    const char *const input = text_at(row->cells, "input");
    if (json_object_get(gathering->category_index, input) == NULL) {
        put_number(gathering->category_index, input, (double)gathering->chart->categories.count);
        strings_add(&gathering->chart->categories, row->title);
    }
    return number_at(gathering->category_index, input);
}

/* A status from a damaged file must not reach gnuplot's data. */
static const char *failure_of(const json_t *cells)
{
    for (const char *const *status = NAMES("timeout", "memory", "wrong", "skipped", "pending");
         *status; status++)
        if (has_status(cells, *status))
            return *status;
    return has_status(cells, "ok") ? NULL : "crashed";
}

static void add_row(struct gathering *gathering, const struct row *row)
{
    const struct query *const query = gathering->query;
    const json_t *const versions[] = {row->cells, row->low, row->high};
    const double rival = query->against.count > 0 ? rival_value(gathering->results, query, row) : 1;
    const double x = x_of(gathering, row);
    double y[COUNT_OF(versions)];
    for (size_t i = 0; i < COUNT_OF(versions); i++) {
        const double value = expression_value(query->y, versions[i]);
        y[i] = query->invert ? rival / value : value / rival;
    }
    const char *failure = failure_of(row->cells);
    if (failure == NULL && !(isfinite(x) && isfinite(y[0])))
        failure = "no value";
    struct cluster *const cluster = cluster_of(gathering, row, failure);
    if (isfinite(x))
        sample_add(&cluster->x, x);
    for (size_t i = 0; failure == NULL && i < COUNT_OF(y); i++)
        if (isfinite(y[i]))
            sample_add(&cluster->extremes, y[i]);
    if (failure == NULL)
        sample_add(&cluster->y, y[0]);
}

/* Points without an x come last. */
static int by_x(const void *a, const void *b)
{
    const double x = fmin(((const struct point *)a)->x, INFINITY);
    const double y = fmin(((const struct point *)b)->x, INFINITY);
    return (x > y) - (x < y);
}

void gather_series(const struct results *results, const struct query *query, struct chart *chart)
{
    struct gathering gathering = {.results = results,
                                  .query = query,
                                  .chart = chart,
                                  .varied = json_object(),
                                  .distinct = json_object(),
                                  .series_index = json_object(),
                                  .cluster_index = json_object(),
                                  .category_index = json_object()};
    struct context quiet = context_default();
    if (query->x != NULL)
        expression_names(&quiet, query->x, &gathering.x_names);
    select_rows(&gathering);
    for (size_t i = 0; i < gathering.row_count; i++)
        add_row(&gathering, gathering.rows[i]);
    for (size_t i = 0; i < gathering.cluster_count; i++) {
        const struct cluster *const cluster = &gathering.clusters[i];
        const struct interval extremes = sample_spread(&cluster->extremes);
        struct series *const series = &chart->series[cluster->series];
        *PUSH(series->points, series->point_count) =
            (struct point){sample_spread(&cluster->x).value,
                           {sample_spread(&cluster->y).value, extremes.low, extremes.high},
                           cluster->failure,
                           cluster->row};
    }
    for (size_t i = 0; i < chart->series_count; i++)
        qsort(chart->series[i].points, chart->series[i].point_count, sizeof(struct point), by_x);
}

bool is_fitted(const struct point *point, const struct query *filter)
{
    return point->failure == NULL && (filter == NULL || query_selects(filter, point->row));
}

struct line_fit fit_series(const struct series *series, const struct query *filter, bool log_x,
                           bool log_y)
{
    struct sample x = {0};
    struct sample y = {0};
    size_t different = 0;
    for (size_t i = 0; i < series->point_count; i++) {
        const struct point *const point = &series->points[i];
        if (!is_fitted(point, filter))
            continue;
        const double at = log_x ? log2(point->x) : point->x;
        different += x.count == 0 || at != x.values[x.count - 1];
        sample_add(&x, at);
        sample_add(&y, log_y ? log2(point->y.value) : point->y.value);
    }
    return different >= 3 ? fit_line(&x, &y) : (struct line_fit){NAN, NAN, NAN};
}
