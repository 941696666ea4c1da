#include "bench/report/chart.h"

#include "bench/config/values.h"
#include "bench/files.h"
#include "bench/process/launcher.h"
#include "bench/report/gnuplot.h"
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

static bool has_chart(const struct charts *charts, const char *name)
{
    for (size_t i = 0; i < charts->count; i++)
        if (same_text(charts->items[i].name, name))
            return true;
    return false;
}

void add_chart(struct charts *charts, struct chart chart)
{
    const char *const stem = chart.name;
    for (uint32_t number = 2; has_chart(charts, chart.name); number++)
        chart.name = pool_text("%s-%u", stem, number);
    *PUSH(charts->items, charts->count) = chart;
}

static bool remove_files(struct context *ctx, const char *folder, const char *name)
{
    for (const char *const *ending = NAMES("svg", "png", "pdf", "dat", "gp"); *ending; ending++)
        if (!remove_tree(ctx, path_in(folder, pool_text("%s.%s", name, *ending))))
            return false;
    return true;
}

/* A script is ours if it has the first line that we gave it under that very name: a copy that the
 * user made to edit is left alone. */
bool remove_charts(struct context *ctx, const char *folder)
{
    const struct strings scripts = find_paths(folder, "*.gp");
    for (size_t i = 0; i < scripts.count; i++) {
        const char *const file = base_name(scripts.items[i]);
        const char *const name = pool_text("%.*s", (int)(strlen(file) - strlen(".gp")), file);
        const char *const text = load_file(ctx, scripts.items[i], NULL);
        const char *const heading = script_heading(name);
        if (text == NULL ||
            (strncmp(text, heading, strlen(heading)) == 0 && !remove_files(ctx, folder, name)))
            return false;
    }
    return true;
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

static bool draw_chart(struct context *ctx, const char *folder, struct chart *chart)
{
    if (run_gnuplot(ctx, folder, chart->name) &&
        save_script(ctx, folder, NARROW_NAME, chart, true) && run_gnuplot(ctx, folder, NARROW_NAME))
        chart->narrow_svg = load_file(ctx, path_in(folder, NARROW_NAME ".svg"), NULL);
    return remove_files(ctx, folder, NARROW_NAME) && chart->narrow_svg != NULL;
}

bool draw_charts(struct context *ctx, const char *folder, struct charts *charts)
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
