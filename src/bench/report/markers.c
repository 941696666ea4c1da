#include "bench/report/markers.h"

#include <stdlib.h>

/* In shares of an axis: how near two points must be to coincide, and a marker's width. */
#define NEAR 0.012
#define MARKER_WIDTH 0.018

/* A chart's plane, in which each axis is linear. */
struct plane {
    struct chart *chart;
    struct place least, span;
};

static double position(double value, bool logarithmic)
{
    return logarithmic ? log(value) : value;
}

static struct place place_of(const struct chart *chart, const struct point *point)
{
    return (struct place){position(point->x, chart->log_x),
                          point->failure == NULL ? position(point->y.value, chart->log_y) : NAN};
}

static struct plane plane_of(struct chart *chart)
{
    struct place least = {INFINITY, chart->log_y ? INFINITY : 0};
    struct place most = {-INFINITY, -INFINITY};
    for (size_t s = 0; s < chart->series_count; s++) {
        for (size_t i = 0; i < chart->series[s].point_count; i++) {
            const struct point *const point = &chart->series[s].points[i];
            const struct place place = place_of(chart, point);
            if (ends_passed(chart, point) != 0)
                continue;
            least = (struct place){fmin(least.x, place.x), fmin(least.y, place.y)};
            most = (struct place){fmax(most.x, place.x), fmax(most.y, place.y)};
        }
    }
    /* As an axis is widened. */
    const double across = most.x > least.x ? most.x - least.x : fmax(fabs(most.x), 1);
    return (struct plane){chart,
                          least,
                          {chart->log_x ? fmax(most.x - least.x, log(3)) : across,
                           fmax(most.y - least.y, chart->log_y ? log(3) : 0)}};
}

static struct place value_at(const struct chart *chart, struct place place)
{
    return (struct place){chart->log_x ? exp(place.x) : place.x,
                          chart->log_y ? exp(place.y) : place.y};
}

/* A point that has a value. */
struct spot {
    struct place place;
    size_t series, index;
    bool is_placed;
};

/* What a series has had so far. */
struct tally {
    size_t points, hidden; /* its spots, and those whose marker is left out */
    size_t last_turn;      /* the number of the crowd in which its marker last showed, from 1 */
};

struct sweep {
    struct plane plane;
    struct spot *spots; /* by rising x */
    size_t count, crowds;
    struct tally *tallies;
    uint32_t *meetings;
};

static int by_x(const void *a, const void *b)
{
    const struct spot *const p = a;
    const struct spot *const q = b;
    return p->place.x != q->place.x ? (p->place.x > q->place.x) - (p->place.x < q->place.x)
                                    : (p->series > q->series) - (p->series < q->series);
}

static void move_marker(struct chart *chart, size_t number, size_t index, struct place place)
{
    struct series *const series = &chart->series[number];
    if (series->markers == NULL) {
        TAKE(series->markers, series->point_count);
        for (size_t i = 0; i < series->point_count; i++)
            series->markers[i] = (struct place){series->points[i].x, series->points[i].y.value};
    }
    series->markers[index] = value_at(chart, place);
}

/* The spots near one, itself first, with at most one of each series. */
static size_t gather_crowd(const struct sweep *sweep, struct spot *first, struct spot **crowd)
{
    const struct series *const series = sweep->plane.chart->series;
    const struct place span = sweep->plane.span;
    size_t size = 0;
    for (struct spot *spot = first;
         spot < sweep->spots + sweep->count && spot->place.x - first->place.x <= NEAR * span.x;
         spot++) {
        bool joins = !spot->is_placed && fabs(spot->place.y - first->place.y) <= NEAR * span.y &&
                     series[spot->series].panel == series[first->series].panel;
        for (size_t i = 0; joins && i < size; i++)
            joins = crowd[i]->series != spot->series;
        spot->is_placed |= joins;
        if (joins)
            crowd[size++] = spot;
    }
    return size;
}

static bool takes_turns(const struct sweep *sweep, const struct spot *spot)
{
    return sweep->plane.chart->kind == PLOT_LINES && sweep->tallies[spot->series].points > 1;
}

/* Of the lines, the one that has waited longest shows its marker. */
static void part_crowd(struct sweep *sweep, struct spot *const *crowd, size_t size)
{
    const struct plane *const plane = &sweep->plane;
    struct chart *const chart = plane->chart;
    const struct spot *chosen = NULL;
    for (size_t i = 0; i < size; i++) {
        for (size_t k = 0; k < size; k++)
            sweep->meetings[crowd[i]->series * chart->series_count + crowd[k]->series]++;
        if (takes_turns(sweep, crowd[i]) &&
            (chosen == NULL ||
             sweep->tallies[crowd[i]->series].last_turn < sweep->tallies[chosen->series].last_turn))
            chosen = crowd[i];
    }
    if (chosen != NULL)
        sweep->tallies[chosen->series].last_turn = ++sweep->crowds;
    const double inward = crowd[0]->place.x > plane->least.x + plane->span.x / 2 ? -1 : 1;
    for (size_t i = 0, steps = chosen != NULL; i < size; i++) {
        struct place place = crowd[i]->place;
        const bool is_line = takes_turns(sweep, crowd[i]);
        if (crowd[i] == chosen)
            continue;
        if (is_line)
            place.y = NAN;
        else
            place.x += inward * (double)steps++ * MARKER_WIDTH * plane->span.x;
        sweep->tallies[crowd[i]->series].hidden += is_line;
        move_marker(chart, crowd[i]->series, crowd[i]->index, place);
        strings_add_once(&chart->notes, is_line ? "Where lines coincide, their markers take turns."
                                                : "Points that coincide are set side by side.");
    }
}

/* With more lines than points some never have their turn, and get a marker between two points. */
static void mark_the_rest(const struct sweep *sweep)
{
    struct chart *const chart = sweep->plane.chart;
    size_t left = 0;
    for (size_t s = 0; s < chart->series_count; s++)
        left +=
            sweep->tallies[s].hidden > 1 && sweep->tallies[s].hidden == sweep->tallies[s].points;
    for (size_t s = 0, done = 0; s < chart->series_count; s++) {
        const struct series *const series = &chart->series[s];
        if (sweep->tallies[s].hidden < 2 || sweep->tallies[s].hidden < sweep->tallies[s].points)
            continue;
        const struct point *from = series->points;
        while (from->failure != NULL)
            from++;
        const struct point *to = from + 1;
        while (to->failure != NULL)
            to++;
        const struct place a = place_of(chart, from);
        const struct place b = place_of(chart, to);
        const double share = (double)++done / (double)(left + 1);
        move_marker(chart, s, (size_t)(from - series->points),
                    (struct place){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)});
    }
}

const uint32_t *stagger_markers(struct chart *chart)
{
    struct sweep sweep = {.plane = plane_of(chart)};
    TAKE(sweep.tallies, chart->series_count);
    TAKE(sweep.meetings, chart->series_count * chart->series_count);
    for (size_t s = 0; s < chart->series_count; s++) {
        for (size_t i = 0; i < chart->series[s].point_count; i++) {
            const struct place place = place_of(chart, &chart->series[s].points[i]);
            if (!isfinite(place.x + place.y))
                continue;
            *PUSH(sweep.spots, sweep.count) = (struct spot){place, s, i, false};
            sweep.tallies[s].points++;
        }
    }
    if (sweep.count > 0)
        qsort(sweep.spots, sweep.count, sizeof *sweep.spots, by_x);
    struct spot **const crowd = pool_take(chart->series_count, sizeof(struct spot *));
    for (size_t i = 0; i < sweep.count; i++) {
        const size_t size =
            sweep.spots[i].is_placed ? 0 : gather_crowd(&sweep, &sweep.spots[i], crowd);
        if (size > 1)
            part_crowd(&sweep, crowd, size);
    }
    mark_the_rest(&sweep);
    return sweep.meetings;
}
