/* A plot, ready to be drawn, and its drawing through gnuplot. */
#ifndef GLCP_BENCH_CHART_H
#define GLCP_BENCH_CHART_H

#include "bench/config/queries.h"
#include "bench/statistics/statistics.h"

struct point {
    double x; /* the index of its category, where the chart has those */
    struct interval y;
    const char *failure; /* the status of a case that has no y; NULL for one that has */
};

struct series {
    const char *label;
    const char *algorithm, *sorter;
    const char *variant;  /* what tells it from other series of its algorithm and sorter */
    uint32_t style;       /* colour and marker */
    uint32_t dash;        /* the series of one style are numbered from 0 */
    struct point *points; /* by rising x */
    size_t point_count;
};

/* An upright line with a text. */
struct mark {
    double x;
    const char *text;
};

struct chart {
    const char *name; /* of its files */
    const char *title, *x_label, *y_label;
    enum plot_kind kind;
    bool log_x, log_y;
    bool is_ratio;             /* 1 gets a line */
    struct strings categories; /* for lines, they replace the numbers on the x axis */
    struct series *series;
    size_t series_count;
    struct mark *marks;
    size_t mark_count;
    struct strings notes; /* for its caption */
    bool drawn;
};

struct charts {
    struct chart *items;
    size_t count;
};

/* A plain name for files, from any text. */
const char *file_stem(const char *hint);

/* Numbers the chart's name if another has it. */
void add_chart(struct charts *charts, struct chart chart);

/* Writes NAME.gp and NAME.dat in `folder`, has gnuplot make NAME.svg, .png and .pdf from them, and
 * removes the files of our earlier charts that are not among these. */
bool draw_charts(struct context *ctx, const char *folder, struct charts *charts);

#endif
