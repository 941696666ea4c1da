#include "bench/report/legend.h"

#include <math.h>

static const char *const caveat_texts[CAVEATS][2] = {
    {"unchecked", "Unchecked: its result was not compared with the right one."},
    {"its own figures",
     "Its own figures: the command reported them, and glcp did not measure them."},
    {"memory not all counted", "Memory not all counted: it held far more than the figure shown."},
};

const char *traits_text(const struct series *series, uint32_t traits)
{
    struct strings parts = {0};
    for (uint32_t t = 0; t < TRAITS; t++)
        if ((traits >> t & 1) != 0 && *series->traits[t] != '\0')
            strings_add(&parts, series->traits[t]);
    return strings_join(&parts, ", ");
}

const char *with_caveats(const char *label, uint32_t caveats)
{
    for (uint32_t c = 0; c < CAVEATS; c++)
        if ((caveats >> c & 1) != 0)
            label = pool_text("%s (%s)", label, caveat_texts[c][0]);
    return label;
}

void explain_caveats(struct chart *chart, uint32_t caveats)
{
    for (uint32_t c = 0; c < CAVEATS; c++)
        if ((caveats >> c & 1) != 0)
            strings_add_once(&chart->notes, caveat_texts[c][1]);
}

static struct strings distinct_texts(const struct chart *chart, uint32_t traits)
{
    struct strings texts = {0};
    for (size_t i = 0; i < chart->series_count; i++)
        strings_add_once(&texts, traits_text(&chart->series[i], traits));
    return texts;
}

/* An algorithm keeps its colour from plot to plot. Where there is but one, colour goes to the
 * trait that has the most values. Dash and marker then tell apart the series of one colour. */
static void choose_styles(struct chart *chart)
{
    uint32_t leading = TRAIT_ALGORITHM;
    struct strings colours = distinct_texts(chart, 1 << TRAIT_ALGORITHM);
    for (uint32_t t = 0, has_one = colours.count == 1; has_one && t < TRAITS; t++) {
        const struct strings values = distinct_texts(chart, 1 << t);
        if (values.count > colours.count) {
            leading = t;
            colours = values;
        }
    }
    const uint32_t rest = ALL_TRAITS ^ 1U << leading;
    struct strings variants = {0};
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        bool has_sibling = false;
        for (size_t k = 0; k < chart->series_count; k++)
            has_sibling |= same_text(chart->series[k].traits[leading], series->traits[leading]) &&
                           !same_text(chart->series[k].label, series->label);
        if (leading != TRAIT_ALGORITHM)
            series->style = (uint32_t)strings_index(&colours, series->traits[leading]);
        if (has_sibling)
            strings_add_once(&variants, traits_text(series, rest));
        series->dash =
            has_sibling ? (uint32_t)strings_index(&variants, traits_text(series, rest)) : 0;
        series->marker = series->style + series->dash;
    }
}

static double position(double value, bool logarithmic)
{
    return logarithmic ? log(value) : value;
}

/* Whether most of the lower series' points are within a hundredth of the plot of the upper's. */
static bool covers(const struct chart *chart, const struct series *upper,
                   const struct series *lower, double span)
{
    size_t hidden = 0;
    for (size_t i = 0, k = 0; i < lower->point_count; i++) {
        const struct point *const a = &lower->points[i];
        while (k + 1 < upper->point_count && upper->points[k].x < a->x - 0.01 * fabs(a->x))
            k++;
        const struct point *const b = &upper->points[k];
        hidden += fabs(a->x - b->x) <= 0.01 * fabs(a->x) &&
                  fabs(position(a->y.value, chart->log_y) - position(b->y.value, chart->log_y)) <=
                      span / 100;
    }
    return upper->panel == lower->panel && 2 * hidden > lower->point_count;
}

static void find_covered(struct chart *chart)
{
    double low = chart->log_y ? INFINITY : 0;
    double high = -INFINITY;
    for (size_t s = 0; s < chart->series_count; s++) {
        for (size_t i = 0; i < chart->series[s].point_count; i++) {
            low = fmin(low, position(chart->series[s].points[i].y.value, chart->log_y));
            high = fmax(high, position(chart->series[s].points[i].y.value, chart->log_y));
        }
    }
    const double span = fmax(high - low, chart->log_y ? log(3) : 0);
    for (size_t lower = 0; lower < chart->series_count; lower++)
        for (size_t upper = lower + 1; upper < chart->series_count; upper++)
            if (covers(chart, &chart->series[upper], &chart->series[lower], span)) {
                chart->series[lower].covered++;
                chart->series[lower].paler +=
                    chart->series[lower].style == chart->series[upper].style;
                strings_add_once(&chart->notes, "Where series coincide, the lower is drawn wider.");
            }
}

void dress_series(struct chart *chart)
{
    choose_styles(chart);
    if (chart->kind == PLOT_LINES || chart->kind == PLOT_SCATTER)
        find_covered(chart);
    uint32_t differing = 0;
    for (uint32_t t = 0; t < TRAITS; t++)
        differing |= (uint32_t)(distinct_texts(chart, 1 << t).count > 1) << t;
    const char *const shared = traits_text(&chart->series[0], ALL_TRAITS ^ differing);
    if (differing != 0 && *shared != '\0')
        strings_add(&chart->notes, pool_text("All series are of %s.", shared));
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        const char *const own = traits_text(series, differing);
        series->label = with_caveats(*own != '\0' ? own : series->label, series->caveats);
        explain_caveats(chart, series->caveats);
    }
}
