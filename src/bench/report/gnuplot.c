#include "bench/report/gnuplot.h"

#include "bench/report/axis.h"
#include "bench/text/escape.h"

#include <math.h>

/* Okabe and Ito's colours, then Paul Tol's: both sets were chosen for colour-blind readers. The two
 * tables have coprime lengths, so styles past their end still get a pair of their own. */
static const char *const colours[] = {"#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7",
                                      "#56B4E9", "#000000", "#882255", "#999933", "#332288",
                                      "#44AA99", "#888888", "#AA4499"};
static const int markers[] = {7, 5, 9, 11, 13, 15, 6, 4, 8, 10, 12, 14};
static const char *const phase_colours[] = {"#440154", "#414487", "#2A788E", "#22A884",
                                            "#7AD151", "#FDE725", "#BBBBBB"};
static const char *const dashes[] = {"solid",  "(12,7)",        "(2,4)", "(10,4,2,4)",
                                     "(28,8)", "(8,4,2,4,2,4)", "(1,9)", "(5,12)"};

/* In pixels of the SVG. */
enum { WIDTH = 720, LINES_HEIGHT = 420, FRAME_HEIGHT = 110, KEY_ROW = 19, CHARACTER = 8 };
enum { MAX_X_LABELS = 24, TITLE_LINE = 76, CATEGORY_LINE = 36 };

/* Between single quotes gnuplot expands nothing: no backticks, no macros, no backslashes. Its
 * scanner trips over a doubled quote at the very start, which a space of no width keeps away. */
static const char *quoted(const char *text)
{
    return pool_text("'%s%s'", *text == '\'' ? "\u200b" : "",
                     escape_text(printable(text), "'", (const char *const[]){"''"}));
}

/* As a gnuplot expression, broken at blanks into lines of about `width` bytes. */
static const char *wrapped(const char *text, size_t width)
{
    struct strings lines = {0};
    for (const char *blank = NULL;
         strlen(text) > width && (blank = memrchr(text, ' ', width)) != NULL; text = blank + 1)
        strings_add(&lines, quoted(pool_text("%.*s", (int)(blank - text), text)));
    strings_add(&lines, quoted(text));
    return strings_join(&lines, " . \"\\n\" . ");
}

static const char *file_of(const struct chart *chart, const char *ending)
{
    return quoted(pool_text("./%s.%s", chart->name, ending));
}

const char *script_heading(const char *name)
{
    return pool_text("# %s.gp, from glcp.\n", name);
}

/* Its categories run down the side, and its values across. */
static bool is_sideways(const struct chart *chart)
{
    return chart->kind != PLOT_LINES && chart->kind != PLOT_SCATTER;
}

static const char *colour_of(const struct chart *chart, const struct series *series)
{
    return chart->kind == PLOT_PHASES ? phase_colours[series->style % COUNT_OF(phase_colours)]
                                      : colours[series->style % COUNT_OF(colours)];
}

/* The share of a category's band that each series has, and the middle of this one's. */
static double lane_width(const struct chart *chart)
{
    return chart->kind == PLOT_PHASES ? 0.7 : 0.76 / (double)chart->series_count;
}

static double lane(const struct chart *chart, size_t series)
{
    if (!is_sideways(chart) || chart->kind == PLOT_PHASES)
        return 0;
    return ((double)series - (double)(chart->series_count - 1) / 2) * lane_width(chart);
}

static bool is_shown(const struct chart *chart, const struct point *point)
{
    return extent_admits(&(struct extent){.logarithmic = chart->log_x}, point->x) &&
           (point->failure != NULL ||
            extent_admits(&(struct extent){.logarithmic = chart->log_y}, point->y.value));
}

static size_t count_points(const struct chart *chart, const struct series *series, bool failures)
{
    size_t count = 0;
    for (size_t i = 0; i < series->point_count; i++)
        count +=
            is_shown(chart, &series->points[i]) && (series->points[i].failure != NULL) == failures;
    return count;
}

static void write_block(struct output *out, const struct chart *chart, size_t index, bool failures)
{
    const struct series *const series = &chart->series[index];
    if (count_points(chart, series, failures) == 0)
        return;
    output_format(out, "# %s\n# %s\t%s\n", printable(series->label),
                  is_sideways(chart) ? "place" : "x",
                  failures                     ? "status"
                  : chart->kind == PLOT_PHASES ? "seconds\tfrom\tto"
                                               : "value\tleast\tgreatest");
    for (size_t i = 0; i < series->point_count; i++) {
        const struct point *const point = &series->points[i];
        if (!is_shown(chart, point) || (point->failure != NULL) != failures)
            continue;
        output_format(out, "%.10g\t", point->x + lane(chart, index));
        if (failures)
            output_format(out, "%s\n", point->failure);
        else
            output_format(out, "%.10g\t%.10g\t%.10g\n", point->y.value, point->y.low,
                          point->y.high);
    }
    output_text(out, "\n\n");
}

void write_data(struct output *out, const struct chart *chart)
{
    for (size_t i = 0; i < chart->series_count; i++) {
        write_block(out, chart, i, false);
        write_block(out, chart, i, true);
    }
}

/* As labels: gnuplot cuts a tic's text at 49 bytes, and takes it for a format. */
static void write_side_categories(struct output *out, const struct chart *chart)
{
    const size_t count = chart->categories.count;
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        const char *const text = chart->categories.items[i];
        const bool wraps = strlen(text) > CATEGORY_LINE;
        output_format(out, "set label %s at graph 0, first %zu right offset -1,%g noenhanced%s\n",
                      wrapped(text, CATEGORY_LINE * 5 / 4), i,
                      strlen(text) > CATEGORY_LINE * 5 / 4 ? 0.35 : 0, wraps ? " font ',9'" : "");
        longest = wraps ? CATEGORY_LINE : strlen(text) > longest ? strlen(text) : longest;
    }
    output_format(out, "unset ytics\nset yrange [%zu.5:-0.5]\nset lmargin at screen %.3f\n",
                  count - 1, (double)(CHARACTER * longest + 30) / WIDTH);
    output_format(out,
                  "set for [i=1:%zu] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 "
                  "nohead back linecolor '#CCCCCC'\n",
                  count - 1);
}

static void write_bottom_categories(struct output *out, const struct chart *chart)
{
    const size_t count = chart->categories.count;
    struct strings tics = {0};
    for (size_t i = 0; i < count; i += 1 + (count - 1) / MAX_X_LABELS) {
        const char *const format =
            escape_text(chart->categories.items[i], "%", (const char *const[]){"%%"});
        strings_add(&tics, pool_text("%s %zu", quoted(format), i));
    }
    output_format(out, "set xtics noenhanced rotate by 45 right (%s)\nset xrange [-0.5:%zu.5]\n",
                  strings_join(&tics, ", "), count - 1);
}

static void write_axes(struct output *out, const struct chart *chart)
{
    struct extent x = {.logarithmic = chart->log_x};
    struct extent y = {.logarithmic = chart->log_y};
    size_t failing = 0;
    for (size_t s = 0; s < chart->series_count; s++) {
        failing += count_points(chart, &chart->series[s], true) > 0;
        for (size_t i = 0; i < chart->series[s].point_count; i++) {
            const struct point *const point = &chart->series[s].points[i];
            extent_take(&x, point->x);
            if (point->failure == NULL) {
                extent_take(&y, point->y.low);
                extent_take(&y, point->y.high);
            }
        }
    }
    if (chart->is_ratio)
        extent_take(&y, 1);
    const char value_axis = is_sideways(chart) ? 'x' : 'y';
    const double headroom =
        is_sideways(chart) ? 0.12 : 0.07 * (double)failing + (failing > 0) * 0.03;
    write_axis(out, value_axis, y, true, headroom);
    output_format(out, "set %clabel %s noenhanced\n", value_axis, quoted(chart->y_label));
    if (chart->categories.count > 0)
        (is_sideways(chart) ? write_side_categories : write_bottom_categories)(out, chart);
    else
        write_axis(out, 'x', x, false, failing > 0 ? 0.04 : 0);
    if (!is_sideways(chart))
        output_format(out, "set xlabel %s noenhanced\n", quoted(chart->x_label));
    if (failing > 0)
        output_format(out, "set %c2range [0:1]\n", value_axis);
    output_format(out, "set grid %s linetype 1 linewidth 0.6 linecolor '#E4E4E4'\n",
                  is_sideways(chart) ? "xtics" : "xtics ytics");
}

static void write_marks(struct output *out, const struct chart *chart)
{
    if (chart->is_ratio)
        output_format(out, "set arrow from %s nohead back linecolor '#555555'\n",
                      is_sideways(chart) ? "first 1, graph 0 to first 1, graph 1"
                                         : "graph 0, first 1 to graph 1, first 1");
    for (size_t i = 0; i < chart->mark_count; i++) {
        const struct mark *const mark = &chart->marks[i];
        output_format(out,
                      "set arrow from first %.9g, graph 0 to first %.9g, graph 1 nohead back "
                      "dashtype (4,4) linecolor '#555555'\n",
                      mark->x, mark->x);
        output_format(out,
                      "set label %s at first %.9g, graph 0.98 right rotate by 90 offset -1,0 "
                      "noenhanced front font ',10'\n",
                      quoted(mark->text), mark->x);
    }
}

static void add_values(struct strings *parts, const struct chart *chart,
                       const struct series *series, const char *source)
{
    const char *const colour = pool_text("linecolor '%s'", colour_of(chart, series));
    const char *const marker =
        pool_text("pointtype %d pointsize size", markers[series->style % COUNT_OF(markers)]);
    const char *const title = pool_text("title %s", quoted(series->label));
    const double half = lane_width(chart) * (chart->kind == PLOT_PHASES ? 0.5 : 0.45);
    if (chart->kind == PLOT_LINES)
        strings_add(parts,
                    pool_text("%s using 1:2 with linespoints linewidth 1.6 dashtype %s %s %s %s",
                              source, dashes[series->dash % COUNT_OF(dashes)], marker, colour,
                              title));
    else if (chart->kind == PLOT_SCATTER || chart->kind == PLOT_DOTS)
        strings_add(parts, pool_text("%s using %s with points %s*%g %s %s", source,
                                     is_sideways(chart) ? "2:1" : "1:2", marker,
                                     1.1 + 0.5 * (series->dash % 4), colour, title));
    else
        strings_add(
            parts,
            pool_text("%s using 2:1:%s:($1-%g):($1+%g) with boxxyerror fillstyle solid %g %s %s",
                      source, chart->kind == PLOT_BARS ? "(0):2" : "3:4", half, half,
                      pow(0.5, series->dash), colour, title));
    if (chart->kind != PLOT_PHASES)
        strings_add(parts,
                    pool_text("%s using %s:3:4 with %cerrorbars pointtype -1 %s notitle", source,
                              is_sideways(chart) ? "2:1" : "1:2", is_sideways(chart) ? 'x' : 'y',
                              chart->kind == PLOT_BARS ? "linecolor '#333333'" : colour));
    if (chart->kind == PLOT_BARS || chart->kind == PLOT_DOTS)
        strings_add(parts, pool_text("%s using 4:1:(sprintf($2 < 100 || $2 >= 1e6 ? '%%.3g' : "
                                     "'%%.0f', $2)) with labels left "
                                     "offset 1,0 font ',9' notitle",
                                     source));
}

/* A case that has no value stands beyond all values, with its status. */
static const char *failures_part(const struct chart *chart, const struct series *series,
                                 const char *source, size_t earlier)
{
    const char *const place = is_sideways(chart)
                                  ? "(0.98):1:2 axes x2y1 with labels right offset -1,0"
                                  : pool_text("1:(%g):2 axes x1y2 with labels right offset -0.8,0",
                                              0.97 - 0.05 * (double)(earlier % 10));
    const char *const colour = colour_of(chart, series);
    return pool_text(
        "%s using %s noenhanced font ',9' textcolor '%s' point pointtype 2 pointsize size "
        "linewidth 2 linecolor '%s' %s",
        source, place, colour, colour,
        count_points(chart, series, false) > 0 ? "notitle"
                                               : pool_text("title %s", quoted(series->label)));
}

static void write_plot(struct output *out, const struct chart *chart)
{
    struct strings parts = {0};
    size_t block = 0;
    size_t failing = 0;
    for (size_t i = 0; i < chart->series_count; i++) {
        const struct series *const series = &chart->series[i];
        if (count_points(chart, series, false) > 0)
            add_values(&parts, chart, series, pool_text("data index %zu", block++));
        if (count_points(chart, series, true) > 0)
            strings_add(&parts, failures_part(chart, series, pool_text("data index %zu", block++),
                                              failing++));
    }
    /* gnuplot wants something on the first pair of axes, even if every case failed. */
    strings_add(&parts, "NaN notitle");
    output_format(out, "    plot %s\n", strings_join(&parts, ", \\\n        "));
}

/* Sets the key in as many columns as fit under the plot, and gives the height of the whole. */
static size_t write_key(struct output *out, const struct chart *chart)
{
    size_t longest = 0;
    for (size_t i = 0; i < chart->series_count; i++)
        if (strlen(chart->series[i].label) > longest)
            longest = strlen(chart->series[i].label);
    const size_t fitting = (WIDTH - 80) / (CHARACTER * (longest + 10));
    const size_t columns = fitting > 0 ? fitting : 1;
    const size_t rows = (chart->series_count + columns - 1) / columns;
    output_format(
        out,
        "set key at screen 0.5, screen 0.01 center bottom vertical maxrows %zu Left reverse "
        "noenhanced samplen 4 width 1\n",
        rows);
    const bool slanted = !is_sideways(chart) && chart->categories.count > 0;
    output_format(out, "set bmargin %g\n", (slanted ? 7.2 : 4.4) + 1.1 * (double)rows);
    const size_t band = chart->kind == PLOT_PHASES ? 28 : 14 + 15 * chart->series_count;
    return KEY_ROW * rows +
           (is_sideways(chart) ? FRAME_HEIGHT + band * chart->categories.count : LINES_HEIGHT);
}

void write_script(struct output *out, const struct chart *chart)
{
    output_text(out, script_heading(chart->name));
    output_text(
        out,
        "# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,\n"
        "# make them in a copy, and give `name` another value there.\n"
        "set encoding utf8\n");
    output_format(out, "name = %s\ndata = %s\n", quoted(pool_text("./%s", chart->name)),
                  file_of(chart, "dat"));
    output_format(out, "set title %s noenhanced\n", wrapped(chart->title, TITLE_LINE));
    output_text(out, "set border 3 linecolor '#333333'\nset tics nomirror out scale 0.6, 0.3\nset "
                     "errorbars 0.6\nset pointintervalbox 1e-3\nset rmargin 4\n");
    write_axes(out, chart);
    write_marks(out, chart);
    output_format(out, "width = %d\nheight = %zu\n", WIDTH, write_key(out, chart));
    output_text(out,
                "do for [format in 'svg png pdf'] {\n"
                "    if (format eq 'svg') {\n"
                "        set terminal svg size width, height font 'sans-serif,12' fontscale 1.15 "
                "background 'white'\n"
                "        size = 0.8\n"
                "    }\n"
                "    if (format eq 'png') {\n"
                "        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5 "
                "linewidth 2\n"
                "        size = 2.2\n"
                "    }\n"
                "    if (format eq 'pdf') {\n"
                "        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' "
                "fontscale 0.375 linewidth 0.8\n"
                "        size = 0.5\n"
                "    }\n"
                "    set output name . '.' . format\n");
    write_plot(out, chart);
    output_text(out, "    unset output\n}\n");
}
