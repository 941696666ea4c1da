/* A plot, ready to be drawn, and its drawing through gnuplot. */
#ifndef GLCP_BENCH_CHART_H
#define GLCP_BENCH_CHART_H

#include "bench/config/queries.h"
#include "bench/statistics/statistics.h"

struct point {
    double x; /* the index of its category, where the chart has those */
    struct interval y;
    const char *failure;   /* the status of a case that has no y; NULL for one that has */
    const struct row *row; /* one of those behind it; may be NULL */
};

/* What may tell series apart. */
enum trait {
    TRAIT_ALGORITHM,
    TRAIT_SORTER,
    TRAIT_SETTINGS,
    TRAIT_THREADS,
    TRAIT_INPUT,
    TRAIT_SCOPE,
    TRAITS
};

/* Why its values are to be taken with care. */
enum caveat {
    CAVEAT_UNCHECKED,
    CAVEAT_SELF_REPORTED,
    CAVEAT_UNCOUNTED,
    CAVEAT_TIMED_APART,
    CAVEAT_BUILT_APART,
    CAVEATS
};

struct place {
    double x, y;
};

struct series {
    const char *label;
    const char *traits[TRAITS]; /* each "" where it has none, or where none differ */
    uint32_t caveats;           /* as bits */
    uint32_t style;             /* its colour */
    uint32_t marker, dash;
    uint32_t panel;
    struct point *points; /* by rising x */
    size_t point_count;
    struct place *markers; /* by point, with a y of NaN for none; NULL if each is on its point */
};

/* An upright line with a text. */
struct mark {
    double x;
    const char *text;
    uint32_t panel;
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
    struct strings panels;     /* their titles; none for a single one */
    const struct frame *frame; /* may be NULL */
    struct strings notes;      /* the sentences of its caption */
};

struct charts {
    struct chart *items;
    size_t count;
    struct strings names;
};

/* The ends of the config's `xrange` and `yrange` that a point lies past, as bits. */
enum { PAST_LEFT = 1, PAST_RIGHT = 2, PAST_LEAST = 4, PAST_GREATEST = 8 };
enum { PAST_X = PAST_LEFT | PAST_RIGHT };
uint32_t ends_passed(const struct chart *chart, const struct point *point);

/* A plain name for files, from any text. */
const char *file_stem(const char *hint);

/* Numbers the chart's name if another has it, and settles its series' styles. */
void add_chart(struct charts *charts, struct chart chart);

/* Where the chart's picture for a phone is kept, for the pages to take. */
const char *narrow_path(const char *folder, const struct chart *chart);

/* Those that glcp drew in the folder. */
bool remove_charts(struct context *ctx, const char *folder);

/* Writes NAME.gp and NAME.dat in `folder`, has gnuplot make NAME.svg, .png and .pdf from them, and
 * removes the files of our earlier charts that are not among these. */
bool draw_charts(struct context *ctx, const char *folder, const struct charts *charts);

#endif
