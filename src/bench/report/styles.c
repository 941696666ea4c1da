#include "bench/report/styles.h"

#include "bench/report/geometry.h"
#include "bench/report/markers.h"

/* One label is one entry of the key, in whichever panels it has series. */
static void restyle(struct chart *chart, const struct series *model)
{
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        if (same_text(series->label, model->label)) {
            series->style = model->style;
            series->marker = model->marker;
            series->dash = model->dash;
        }
    }
}

static void dash_over_others(struct chart *chart, const uint32_t *meetings)
{
    for (size_t upper = 0; upper < chart->series_count; upper++) {
        struct series *const series = &chart->series[upper];
        uint32_t barred = 0;
        for (size_t lower = 0; lower < upper; lower++)
            if (meetings[upper * chart->series_count + lower] > 1)
                barred |= 1U | 1U << chart->series[lower].dash;
        for (uint32_t tries = 0; tries < DASHES && (barred >> series->dash & 1) != 0; tries++)
            series->dash = series->dash % (DASHES - 1) + 1;
        restyle(chart, series);
    }
}

/* A wish beyond the last colour gets one that the chart has no other use for, while they last. */
static void choose_colours(struct chart *chart)
{
    uint32_t taken = 0;
    for (size_t i = 0; i < chart->series_count; i++)
        taken |= chart->series[i].style < COLOURS ? 1U << chart->series[i].style : 0;
    for (size_t i = 0; i < chart->series_count; i++) {
        const uint32_t wish = chart->series[i].style;
        if (wish < COLOURS)
            continue;
        uint32_t colour = wish % COLOURS;
        for (uint32_t tries = 0; tries < COLOURS && (taken >> colour & 1) != 0; tries++)
            colour = (colour + 1) % COLOURS;
        taken |= 1U << colour;
        for (size_t k = i; k < chart->series_count; k++)
            if (chart->series[k].style == wish)
                chart->series[k].style = colour;
    }
}

/* A series with the colour and the shape of an earlier one takes the next shape, and when that
 * colour has none left, the next colour. */
static void choose_shapes(struct chart *chart)
{
    const bool has_fills = chart->kind == PLOT_BARS;
    const uint32_t shapes = has_fills ? FILLS : MARKERS;
    uint32_t taken[COLOURS] = {0};
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        uint32_t *const shape = has_fills ? &series->dash : &series->marker;
        if (!is_in_key(chart, i))
            continue;
        series->dash %= has_fills ? FILLS : DASHES;
        series->marker %= MARKERS;
        for (uint32_t tries = 1;
             tries <= COLOURS * shapes && (taken[series->style] >> *shape & 1) != 0; tries++) {
            *shape = (*shape + 1) % shapes;
            series->style = (series->style + (tries % shapes == 0)) % COLOURS;
        }
        taken[series->style] |= 1U << *shape;
        restyle(chart, series);
    }
}

void settle_styles(struct chart *chart)
{
    if (chart->kind == PLOT_PHASES)
        return;
    choose_colours(chart);
    choose_shapes(chart);
    if (!is_sideways(chart))
        dash_over_others(chart, stagger_markers(chart));
}
