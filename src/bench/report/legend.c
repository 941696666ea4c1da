#include "bench/report/legend.h"

#include "bench/config/columns.h"

#include <ctype.h>

static const struct {
    const char *sign, *label, *meaning;
} caveat_texts[CAVEATS] = {
    {"?", "unchecked", "Unchecked: its result was not compared with the right one."},
    {"°", "its own figures",
     "Its own figures: the command reported them, and glcp did not measure them."},
    {"+", "memory not all counted", "Memory not all counted: it held more than the figure shown."},
    {"†", "measured apart",
     "Measured apart: it was timed in another run than its rivals, so a change in the machine's "
     "load counts too."},
    {"‡", "another build", "Another build: its rivals were measured with a different glcp binary."},
};

const char *caveat_signs(uint32_t caveats)
{
    const char *signs = "";
    for (uint32_t c = 0; c < CAVEATS; c++)
        if ((caveats >> c & 1) != 0)
            signs = pool_text("%s%s", signs, caveat_texts[c].sign);
    return signs;
}

const char *caveat_meaning(enum caveat caveat)
{
    return caveat_texts[caveat].meaning;
}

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
            label = pool_text("%s (%s)", label, caveat_texts[c].label);
    return label;
}

void explain_caveats(struct chart *chart, uint32_t caveats)
{
    for (uint32_t c = 0; c < CAVEATS; c++)
        if ((caveats >> c & 1) != 0)
            strings_add_once(&chart->notes, caveat_texts[c].meaning);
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

const char *shorten_labels(struct chart *chart)
{
    if (chart->series_count == 0)
        return "";
    uint32_t differing = 0;
    for (uint32_t t = 0; t < TRAITS; t++)
        differing |= (uint32_t)(distinct_texts(chart, 1 << t).count > 1) << t;
    for (size_t i = 0; i < chart->series_count; i++)
        if (*traits_text(&chart->series[i], differing) != '\0')
            chart->series[i].label = traits_text(&chart->series[i], differing);
    return differing != 0 ? traits_text(&chart->series[0], ALL_TRAITS ^ differing) : "";
}

void dress_series(struct chart *chart)
{
    choose_styles(chart);
    const char *const shared = shorten_labels(chart);
    if (*shared != '\0')
        strings_add(&chart->notes, pool_text("All series are of %s.", shared));
    for (size_t i = 0; i < chart->series_count; i++) {
        struct series *const series = &chart->series[i];
        series->label = with_caveats(series->label, series->caveats);
        explain_caveats(chart, series->caveats);
    }
}

const char *sentence_start(const char *label)
{
    return strpbrk(label, "_/") != NULL || strlen(label) == 1
               ? label
               : pool_text("%c%s", toupper((unsigned char)*label), label + (*label != '\0'));
}

const char *y_label_of(const struct query *query)
{
    if (query->y_label != NULL || query->against.count == 0)
        return query->y_label != NULL ? query->y_label : column_label(query->y);
    const char *const label = column_label(query->y);
    const char *const unit = label != query->y ? strstr(label, " (") : NULL;
    const char *const what = unit != NULL ? pool_text("%.*s", (int)(unit - label), label) : label;
    const char *const rival =
        query->against.count == 1 ? query->against.items[0] : "the best rival";
    return pool_text(query->invert ? "%s: times less than %s" : "%s, relative to %s", what, rival);
}
