#include "bench/report/geometry.h"

enum { USUAL_WIDTH = 720, NARROW_WIDTH = 410, USUAL_FONT = 9, LEAST_PANEL = 320 };

struct strings wrap_text(const char *text, size_t width)
{
    struct strings lines = {0};
    while (strlen(text) > width) {
        const char *blank = memrchr(text, ' ', width + 1);
        if (blank == NULL && (blank = strchr(text, ' ')) == NULL)
            break;
        strings_add(&lines, pool_text("%.*s", (int)(blank - text), text));
        text = blank + 1;
    }
    if (*text != '\0')
        strings_add(&lines, text);
    return lines;
}

bool is_in_key(const struct chart *chart, size_t series)
{
    for (size_t i = 0; i < series; i++)
        if (same_text(chart->series[i].label, chart->series[series].label))
            return false;
    return true;
}

/* In as many columns as fit. */
static size_t count_key_rows(const struct chart *chart, double width)
{
    size_t longest = 0;
    size_t entries = 0;
    for (size_t i = 0; i < chart->series_count; i++) {
        const size_t length = strlen(chart->series[i].label);
        longest = length > longest ? length : longest;
        entries += is_in_key(chart, i);
    }
    const size_t columns = (size_t)fmax((width - 20) / (double)(CHARACTER * (longest + 8)), 1);
    return (entries + columns - 1) / columns;
}

/* Sets the left margin for the categories, and gives the height that they need. */
static double fit_categories(const struct chart *chart, struct geometry *geometry)
{
    geometry->category_width = (size_t)fmax(0.4 * geometry->width / CHARACTER, 8);
    size_t longest = 0;
    size_t most_lines = 1;
    for (size_t i = 0; i < chart->categories.count; i++) {
        const struct strings lines =
            wrap_text(chart->categories.items[i], geometry->category_width);
        most_lines = lines.count > most_lines ? lines.count : most_lines;
        for (size_t k = 0; k < lines.count; k++)
            longest = strlen(lines.items[k]) > longest ? strlen(lines.items[k]) : longest;
    }
    geometry->left = fmin((double)(CHARACTER * longest + 16), 0.55 * geometry->width);
    const size_t bars = chart->kind == PLOT_PHASES ? 28 : 14 + 15 * chart->series_count;
    return (double)chart->categories.count *
           fmax((double)bars, (double)(TEXT_LINE * most_lines + 6));
}

struct geometry lay_out_chart(const struct chart *chart, bool narrow)
{
    const struct frame frame = chart->frame != NULL && !narrow ? *chart->frame : FREE_FRAME;
    struct geometry g = {.scale = frame.font_size > 0 ? frame.font_size / USUAL_FONT : 1,
                         .left = 88};
    const double pixels_per_point = PIXELS_PER_INCH / 72.0 / g.scale;
    g.width = narrow            ? NARROW_WIDTH
              : frame.width > 0 ? frame.width * pixels_per_point
                                : USUAL_WIDTH / g.scale;
    g.title_width = (size_t)fmax((g.width - 20) / CHARACTER, 8);
    g.key_rows = count_key_rows(chart, g.width);
    const size_t panels = chart->panels.count > 0 ? chart->panels.count : 1;
    g.columns = (size_t)fmin(fmax(g.width / LEAST_PANEL, 1), (double)panels);
    g.rows = (panels + g.columns - 1) / g.columns;

    const double above = 16 + TEXT_LINE * (double)wrap_text(chart->title, g.title_width).count;
    const double heading = chart->panels.count > 0 ? TEXT_LINE + 8 : 0;
    const bool slanted = !is_sideways(chart) && chart->categories.count > 0;
    const double below = slanted ? 104 : 64;
    const double key = 14 + TEXT_LINE * (double)g.key_rows;
    const double wanted = is_sideways(chart) ? fit_categories(chart, &g) : panels > 1 ? 220 : 310;
    g.height = frame.height > 0 ? frame.height * pixels_per_point
                                : above + (double)g.rows * (heading + wanted + below) + key;
    g.top = above + heading;
    g.row_step = (g.height - above - key) / (double)g.rows;
    g.column_step = g.width / (double)g.columns;
    /* A frame that is too small for its text gets a cramped plot, and not an error. */
    g.panel_height = fmax(g.row_step - heading - below, 20);
    g.panel_width = fmax(g.column_step - g.left - 22, 20);
    return g;
}
