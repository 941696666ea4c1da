#include "bench/report/gnuplot.h"

#include "bench/report/axis.h"
#include "bench/report/geometry.h"
#include "bench/report/styles.h"
#include "bench/text/escape.h"
#include "bench/text/messages.h"

/* Okabe and Ito's colours, then Paul Tol's: both sets were chosen for colour-blind readers. */
static const char *const colours[COLOURS] = {"#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7",
                                             "#56B4E9", "#000000", "#882255", "#999933", "#332288",
                                             "#44AA99", "#888888", "#AA4499"};
static const int markers[MARKERS] = {7, 5, 9, 11, 13, 15, 6, 4, 8, 10, 12, 14};
static const char *const phase_colours[] = {"#440154", "#414487", "#2A788E", "#22A884", "#7AD151",
                                            "#D55E00", "#FDE725", "#CC79A7", "#56B4E9", "#BBBBBB"};
static const char *const dashes[DASHES] = {"solid",  "(12,7)",        "(4,4)", "(10,4,2,4)",
                                           "(28,8)", "(8,4,2,4,2,4)", "(1,9)", "(5,12)"};
static const char *const fills[FILLS] = {"solid 1",   "solid 0.55", "solid 0.25",
                                         "pattern 1", "pattern 4",  "empty"};

enum { MAX_X_LABELS = 24 };

/* Between single quotes gnuplot expands nothing: no backticks, no macros, no backslashes. Its
 * scanner trips over a doubled quote at the very start, which a space of no width keeps away. */
static const char *quoted(const char *text)
{
    return pool_text("'%s%s'", *text == '\'' ? "\u200b" : "",
                     escape_text(printable(text), "'", (const char *const[]){"''"}));
}

/* As a gnuplot expression. */
static const char *wrapped(const char *text, size_t width)
{
    struct strings lines = wrap_text(text, width);
    for (size_t i = 0; i < lines.count; i++)
        lines.items[i] = quoted(lines.items[i]);
    return lines.count > 0 ? strings_join(&lines, " . \"\\n\" . ") : "''";
}

static const char *file_of(const struct chart *chart, const char *ending)
{
    return quoted(pool_text("./%s.%s", chart->name, ending));
}

const char *script_heading(const char *name)
{
    return pool_text("# %s.gp, from glcp.\n", name);
}

static const char *colour_of(const struct chart *chart, const struct series *series)
{
    return chart->kind == PLOT_PHASES ? phase_colours[series->style % COUNT_OF(phase_colours)]
                                      : colours[series->style];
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
                  : series->markers != NULL    ? "value\tleast\tgreatest\tmarker's x\tmarker's y"
                                               : "value\tleast\tgreatest");
    for (size_t i = 0; i < series->point_count; i++) {
        const struct point *const point = &series->points[i];
        if (!is_shown(chart, point) || (point->failure != NULL) != failures)
            continue;
        output_format(out, "%.10g\t", point->x + lane(chart, index));
        if (failures)
            output_text(out, point->failure);
        else
            output_format(out, "%.10g\t%.10g\t%.10g", point->y.value, point->y.low, point->y.high);
        if (!failures && (chart->kind == PLOT_BARS || chart->kind == PLOT_DOTS))
            output_format(out, "\t\"%s\"", number_text(point->y.value, 3));
        if (!failures && series->markers != NULL)
            output_text(
                out, isnan(series->markers[i].y)
                         ? "\tNaN\tNaN"
                         : pool_text("\t%.10g\t%.10g", series->markers[i].x, series->markers[i].y));
        output_char(out, '\n');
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
static void write_side_categories(struct output *out, const struct chart *chart, size_t width)
{
    const size_t count = chart->categories.count;
    for (size_t i = 0; i < count; i++) {
        const char *const text = chart->categories.items[i];
        output_format(out, "set label %s at graph 0, first %zu right offset -1,%g noenhanced\n",
                      wrapped(text, width), i, ((double)wrap_text(text, width).count - 1) / 2);
    }
    output_format(out, "unset ytics\nset yrange [%zu.5:-0.5]\n", count - 1);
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

/* All panels have the same axes. */
static void write_axes(struct output *out, const struct chart *chart,
                       const struct geometry *geometry)
{
    const struct frame *const frame = chart->frame;
    struct extent x = {.logarithmic = chart->log_x, .given = frame != NULL ? frame->x_range : NULL};
    struct extent y = {.logarithmic = chart->log_y, .given = frame != NULL ? frame->y_range : NULL};
    size_t failing = 0;
    for (size_t s = 0; s < chart->series_count; s++) {
        failing += count_points(chart, &chart->series[s], true) > 0;
        for (size_t i = 0; i < chart->series[s].point_count; i++) {
            const struct point *const point = &chart->series[s].points[i];
            extent_take(&x, point->x);
            if (point->failure != NULL || (ends_passed(chart, point) & PAST_X) != 0)
                continue;
            extent_take(&y, chart->kind == PLOT_PHASES ? point->y.high : point->y.value);
            if (extent_admits(&y, point->y.low) && extent_admits(&y, point->y.high)) {
                sample_add(&y.whiskers, point->y.low);
                sample_add(&y.whiskers, point->y.high);
            }
        }
    }
    if (chart->is_ratio)
        extent_take(&y, 1);
    if (y.given != NULL && is_sideways(chart) && !(isnan(y.given[0]) && isnan(y.given[1])))
        output_text(out, "set style textbox opaque noborder margins 1,0\n");
    const bool sideways = is_sideways(chart);
    const char value_axis = sideways ? 'x' : 'y';
    const double across = geometry->panel_width;
    const double headroom = chart->kind == PLOT_PHASES && failing == 0 ? 0
                            : sideways                                 ? 60 / fmax(across - 60, 60)
                                       : 0.07 * (double)failing + (failing > 0) * 0.03;
    output_format(out, "edge = %.9g\n",
                  write_axis(out, value_axis, &y, true, headroom,
                             sideways ? across / 60 : geometry->panel_height / 30));
    const double room = sideways ? 2 * fmin(geometry->left + across / 2, across / 2 + 22)
                                 : geometry->panel_height + 60;
    const size_t label_width = (size_t)fmax(room / 7, 8);
    output_format(out, "set %clabel %s noenhanced offset %s\n", value_axis,
                  wrapped(chart->y_label, label_width), sideways ? "0,0.4" : "0,0");
    if (sideways)
        write_side_categories(out, chart, geometry->category_width);
    else if (chart->categories.count > 0)
        write_bottom_categories(out, chart);
    else
        write_axis(out, 'x', &x, false, failing > 0 ? 0.04 : 0, across / 55);
    if (!sideways)
        output_format(out, "set xlabel %s noenhanced offset 0,0.4\n", quoted(chart->x_label));
    if (failing > 0)
        output_format(out, "set %c2range [0:1]\n", value_axis);
    output_format(out, "set grid %s linetype 1 linewidth 0.6 linecolor '#E4E4E4'\n",
                  sideways ? "xtics" : "xtics ytics");
    if (chart->is_ratio)
        output_format(out, "set arrow from %s nohead back linecolor '#555555'\n",
                      sideways ? "first 1, graph 0 to first 1, graph 1"
                               : "graph 0, first 1 to graph 1, first 1");
}

/* They are numbered, to be taken away before the next panel. */
static void write_marks(struct output *out, const struct chart *chart, uint32_t panel,
                        double height)
{
    for (size_t i = 0; i < chart->mark_count; i++) {
        const struct mark *const mark = &chart->marks[i];
        if (mark->panel != panel) {
            output_format(out, "    unset arrow %zu; unset label %zu\n", 1000 + i, 1000 + i);
            continue;
        }
        const size_t width = (size_t)fmax(height / 6.5, 8);
        output_format(
            out,
            "    set arrow %zu from first %.9g, graph 0 to first %.9g, graph 1 nohead back "
            "dashtype (4,4) linecolor '#555555'\n",
            1000 + i, mark->x, mark->x);
        output_format(
            out,
            "    set label %zu %s at first %.9g, graph 0.98 right rotate by 90 offset %g,0 "
            "noenhanced front font ',10'\n",
            1000 + i, wrapped(mark->text, width), mark->x,
            0.8 - 1.8 * (double)wrap_text(mark->text, width).count);
    }
}

/* What follows `with`. */
static const char *look_of(const struct chart *chart, const struct series *series, bool has_line,
                           bool has_markers)
{
    const char *const colour = pool_text("linecolor '%s'", colour_of(chart, series));
    if (chart->kind == PLOT_BARS || chart->kind == PLOT_PHASES)
        return pool_text("boxxyerror fillstyle %s %s", fills[series->dash], colour);
    const char *const line = pool_text(" linewidth 1.6 dashtype %s", dashes[series->dash]);
    const char *const marker = pool_text(" pointtype %d pointsize size*%g", markers[series->marker],
                                         chart->kind == PLOT_LINES ? 1 : 1.15);
    return pool_text("%s%s%s%s %s", has_line ? "lines" : "", has_markers ? "points" : "",
                     has_line ? line : "", has_markers ? marker : "", colour);
}

/* A bar or a dot past an end of the range has its value written at that end. */
static void add_cut_values(struct strings *parts, const struct chart *chart, const char *source)
{
    for (size_t end = 0; chart->frame != NULL && end < 2; end++) {
        const double bound = chart->frame->y_range[end];
        if (!isnan(bound))
            strings_add(parts, pool_text("%s using ($2 %c %.9g ? %.9g : NaN):1:(%s) with labels %s "
                                         "boxed font ',9' notitle",
                                         source, end == 0 ? '<' : '>', bound, bound,
                                         end == 0 ? "'← ' . strcol(5)" : "strcol(5) . ' →'",
                                         end == 0 ? "left offset 0.5,0" : "right offset -0.5,0"));
    }
}

static void add_values(struct strings *parts, const struct chart *chart,
                       const struct series *series, const char *source)
{
    const bool sideways = is_sideways(chart);
    const double half = lane_width(chart) * (chart->kind == PLOT_PHASES ? 0.5 : 0.45);
    const char *columns = sideways ? "2:1" : "1:2";
    if (chart->kind == PLOT_BARS || chart->kind == PLOT_PHASES)
        columns = pool_text("2:1:%s:($1-%g):($1+%g)", chart->kind == PLOT_BARS ? "(0):2" : "3:4",
                            half, half);
    if (series->markers == NULL || chart->kind == PLOT_LINES)
        strings_add(parts, pool_text("%s using %s with %s notitle", source, columns,
                                     look_of(chart, series, chart->kind == PLOT_LINES,
                                             series->markers == NULL)));
    if (chart->kind != PLOT_PHASES)
        strings_add(
            parts, pool_text("%s using %s:3:4 with %cerrorbars pointtype -1 linecolor '%s' notitle",
                             source, sideways ? "2:1" : "1:2", sideways ? 'x' : 'y',
                             chart->kind == PLOT_BARS ? "#333333" : colour_of(chart, series)));
    if (chart->kind != PLOT_BARS && chart->kind != PLOT_DOTS)
        return;
    strings_add(parts, pool_text("%s using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : "
                                 "%g)):(strcol(5)) with labels left "
                                 "offset 0.8,0 font ',9' notitle",
                                 source, 0.7 * half));
    add_cut_values(parts, chart, source);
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
        "linewidth 2 linecolor '%s' notitle",
        source, place, colour, colour);
}

/* The first panel carries the key for all. */
static void write_plot(struct output *out, const struct chart *chart, uint32_t panel)
{
    struct strings parts = {0};
    struct strings on_top = {0};
    size_t block = 0;
    size_t failing = 0;
    for (size_t i = 0; i < chart->series_count; i++) {
        const struct series *const series = &chart->series[i];
        const bool has_values = count_points(chart, series, false) > 0;
        const bool has_failures = count_points(chart, series, true) > 0;
        if (has_values && series->panel == panel)
            add_values(&parts, chart, series, pool_text("data index %zu", block));
        if (has_values && series->panel == panel && series->markers != NULL)
            strings_add(&on_top, pool_text("data index %zu using 5:6 with %s notitle", block,
                                           look_of(chart, series, false, true)));
        block += has_values;
        if (has_failures && series->panel == panel)
            strings_add(&parts, failures_part(chart, series, pool_text("data index %zu", block),
                                              failing++));
        block += has_failures;
        if (panel == 0 && is_in_key(chart, i))
            strings_add(&parts, pool_text("keyentry with %s title %s",
                                          look_of(chart, series, chart->kind == PLOT_LINES, true),
                                          quoted(series->label)));
    }
    for (size_t i = 0; i < on_top.count; i++)
        strings_add(&parts, on_top.items[i]);
    /* gnuplot wants something on the first pair of axes, even if every case failed. */
    strings_add(&parts, "NaN notitle");
    output_format(out, "    plot %s\n", strings_join(&parts, ", \\\n        "));
}

static void write_panel(struct output *out, const struct chart *chart, const struct geometry *g,
                        uint32_t panel)
{
    const size_t row = panel / g->columns;
    const double left = g->left + (double)(panel % g->columns) * g->column_step;
    const double top = g->height - g->top - (double)row * g->row_step;
    output_format(out,
                  "    set lmargin at screen %.4f; set rmargin at screen %.4f\n"
                  "    set tmargin at screen %.4f; set bmargin at screen %.4f\n",
                  left / g->width, (left + g->panel_width) / g->width, top / g->height,
                  (top - g->panel_height) / g->height);
    if (panel == 0)
        output_format(out, "    set label 999 %s at screen 0.5, screen %.4f center noenhanced\n",
                      wrapped(chart->title, g->title_width), 1 - 15 / g->height);
    else
        output_text(out, "    unset label 999\n");
    if (panel < chart->panels.count)
        output_format(out, "    set title %s noenhanced offset 0,-0.7\n",
                      quoted(chart->panels.items[panel]));
    write_marks(out, chart, panel, g->panel_height);
    write_plot(out, chart, panel);
}

void write_script(struct output *out, const struct chart *chart, bool narrow)
{
    const struct geometry geometry = lay_out_chart(chart, narrow);
    output_text(out, script_heading(chart->name));
    output_text(
        out,
        "# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,\n"
        "# make them in a copy, and give `name` another value there.\n"
        "set encoding utf8\n");
    output_format(out, "name = %s\ndata = %s\n",
                  quoted(pool_text("./%s", narrow ? NARROW_NAME : chart->name)),
                  file_of(chart, "dat"));
    output_format(out, "scale = %g\nwidth = %.0f\nheight = %.0f\n", geometry.scale,
                  geometry.width * geometry.scale, geometry.height * geometry.scale);
    output_text(out, "set border 3 linecolor '#333333'\nset tics nomirror out scale 0.6, 0.3\n"
                     "set errorbars 0.6\nset pointintervalbox 1e-3\nset clip two\n");
    write_axes(out, chart, &geometry);
    output_format(out,
                  "set key at screen 0.5, screen %.4f center bottom vertical maxrows %zu Left "
                  "reverse noenhanced samplen 3 width 0.5\n",
                  6 / geometry.height, geometry.key_rows);
    output_format(out, "do for [format in '%s'] {\n", narrow ? "svg" : "svg png pdf");
    output_text(
        out,
        "    if (format eq 'svg') {\n"
        "        set terminal svg size width, height font 'sans-serif,12' fontscale 1.1*scale "
        "linewidth scale background 'white'\n"
        "        size = 0.8*scale\n"
        "    }\n"
        "    if (format eq 'png') {\n"
        "        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5*scale "
        "linewidth 2*scale\n"
        "        size = 2.2*scale\n"
        "    }\n"
        "    if (format eq 'pdf') {\n"
        "        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' "
        "fontscale 0.375*scale linewidth 0.8*scale\n"
        "        size = 0.5*scale\n"
        "    }\n"
        "    set output name . '.' . format\n"
        "    set multiplot\n");
    for (uint32_t panel = 0; panel == 0 || panel < chart->panels.count; panel++)
        write_panel(out, chart, &geometry, panel);
    output_text(out, "    unset multiplot\n    unset output\n}\n");
}
