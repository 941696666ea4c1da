#include "bench/report/chart.h"

#include "bench/files.h"
#include "bench/process/launcher.h"
#include "bench/report/gnuplot.h"
#include "bench/report/styles.h"
#include "bench/run/machine.h"

#include <ctype.h>
#include <math.h>

enum { LONGEST_NAME = 60 };

uint32_t ends_passed(const struct chart *chart, const struct point *point)
{
    const struct frame frame = chart->frame != NULL ? *chart->frame : FREE_FRAME;
    const double y = point->failure != NULL       ? NAN
                     : chart->kind == PLOT_PHASES ? point->y.high
                                                  : point->y.value;
    return (point->x < frame.x_range[0] ? PAST_LEFT : 0U) |
           (point->x > frame.x_range[1] ? PAST_RIGHT : 0U) |
           (y < frame.y_range[0] ? PAST_LEAST : 0U) | (y > frame.y_range[1] ? PAST_GREATEST : 0U);
}

const char *file_stem(const char *hint)
{
    char *const name = pool_take(LONGEST_NAME + 2, 1);
    size_t length = 0;
    for (bool gap = false; *hint != '\0' && length < LONGEST_NAME; hint++) {
        const bool plain = isalnum((unsigned char)*hint) || *hint == '_';
        if (plain && gap && length > 0)
            name[length++] = '-';
        if (plain)
            name[length++] = *hint;
        gap = !plain;
    }
    return length > 0 ? name : "plot";
}

void add_chart(struct charts *charts, struct chart chart)
{
    chart.name = numbered_name(&charts->names, chart.name);
    settle_styles(&chart);
    *PUSH(charts->items, charts->count) = chart;
}

static const char *const endings[] = {"gp", "svg", "png", "pdf", "dat", NULL};

const char *narrow_path(const char *folder, const struct chart *chart)
{
    return path_in(folder, pool_text(NARROW_NAME "/%s.svg", chart->name));
}

bool remove_charts(struct context *ctx, const char *folder)
{
    return remove_generated(ctx, folder, script_heading, endings) &&
           remove_tree(ctx, path_in(folder, NARROW_NAME));
}

static bool save_script(struct context *ctx, const char *folder, const char *name,
                        const struct chart *chart, bool narrow)
{
    struct output out;
    if (!output_open(ctx, path_in(folder, pool_text("%s.gp", name)), &out))
        return false;
    write_script(&out, chart, narrow);
    return output_commit(&out);
}

static bool save_data(struct context *ctx, const char *folder, const struct chart *chart)
{
    struct output out;
    if (!output_open(ctx, path_in(folder, pool_text("%s.dat", chart->name)), &out))
        return false;
    write_data(&out, chart);
    return output_commit(&out);
}

static bool run_gnuplot(struct context *ctx, const char *folder, const char *name)
{
    struct strings words = {0};
    STRINGS_ADD(&words, "gnuplot", "--default-settings", pool_text("./%s.gp", name));
    if (ask_tool(ctx, folder, &words) != NULL)
        return true;
    locate_error(ctx, "%s.gp", path_in(folder, name));
    return false;
}

static bool draw_chart(struct context *ctx, const char *folder, const struct chart *chart)
{
    const char *narrow = NULL;
    if (run_gnuplot(ctx, folder, chart->name) &&
        save_script(ctx, folder, NARROW_NAME, chart, true) && run_gnuplot(ctx, folder, NARROW_NAME))
        narrow = load_file(ctx, path_in(folder, NARROW_NAME ".svg"), NULL);
    return remove_namesakes(ctx, folder, NARROW_NAME, endings) && narrow != NULL &&
           make_folder(ctx, path_in(folder, NARROW_NAME)) &&
           save_file(ctx, narrow_path(folder, chart), narrow);
}

bool draw_charts(struct context *ctx, const char *folder, const struct charts *charts)
{
    bool ok = make_folder(ctx, folder) && remove_charts(ctx, folder);
    for (size_t i = 0; ok && i < charts->count; i++)
        ok = save_script(ctx, folder, charts->items[i].name, &charts->items[i], false) &&
             save_data(ctx, folder, &charts->items[i]);
    ok = ok && (charts->count == 0 || require_gnuplot(ctx));
    for (size_t i = 0; ok && i < charts->count; i++)
        ok = draw_chart(ctx, folder, &charts->items[i]);
    return ok;
}
