/* Where the parts of a chart go, in the pixels of a picture whose text has the usual size. A
 * picture with larger text is laid out smaller, and scaled up. */
#ifndef GLCP_BENCH_REPORT_GEOMETRY_H
#define GLCP_BENCH_REPORT_GEOMETRY_H

#include "bench/report/chart.h"

enum { CHARACTER = 8, TEXT_LINE = 19, PIXELS_PER_INCH = 144 };

struct geometry {
    double width, height;
    double scale;         /* of the picture that is written */
    size_t columns, rows; /* of panels */
    double left, top;     /* of the first panel's plotting area */
    double panel_width, panel_height, column_step, row_step;
    size_t title_width, category_width; /* in characters */
    size_t key_rows;
};

/* A `narrow` one suits a phone, whatever the chart's frame says. */
struct geometry lay_out_chart(const struct chart *chart, bool narrow);

/* Its categories run down the side, and its values across. */
static inline bool is_sideways(const struct chart *chart)
{
    return chart->kind != PLOT_LINES && chart->kind != PLOT_SCATTER;
}

/* False for a series whose label an earlier one, in another panel, has. */
bool is_in_key(const struct chart *chart, size_t series);

/* Broken at blanks into lines of at most `width` bytes, where it can be. */
struct strings wrap_text(const char *text, size_t width);

#endif
