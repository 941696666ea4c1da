#include "bench/track/verdicts.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/text/messages.h"

#include <math.h>

enum { COMPARISON_VERSION = 1 };

static const char *const pace_names[] = {[PACE_SAME] = "same",
                                         [PACE_NO_SLOWER] = "no slower",
                                         [PACE_SLOWER] = "slower",
                                         [PACE_FASTER] = "faster",
                                         [PACE_NOISY] = "too noisy"};

static const char *change_text(const struct exact_figure *figure)
{
    const double before = figure->values[BASE];
    const double after = figure->values[HEAD];
    const double percent = 100 * (after - before) / before;
    if (before == 0 || fabs(percent) < 0.01)
        return pool_text("%s %+.0f", figure->name, after - before);
    return pool_text("%s %+.2f%%", figure->name, percent);
}

/* Instructions were asked for, so they are shown even when they are level. */
static const char *figures_text(const struct compared_case *compared)
{
    struct strings changes = {0};
    for (size_t i = 0; i < compared->figure_count; i++) {
        const struct exact_figure *const figure = &compared->figures[i];
        if (figure->grew || figure->shrank || same_text(figure->name, "instructions"))
            strings_add(&changes, change_text(figure));
    }
    return changes.count > 0 || compared->figure_count == 0 ? strings_join(&changes, ", ") : "same";
}

static const char *interval_text(struct interval ratio)
{
    return pool_text("%.3f to %.3f", ratio.low, ratio.high);
}

/* The phases, and memory, that are not known to be level, and the mean where it says more than the
 * typical run does. */
static const char *measures_text(const struct timing *timing)
{
    const struct measure *const mean = &timing->mean;
    struct strings parts = {0};
    if (has_mean(timing) && mean->pace != PACE_NO_SLOWER && timing->measures[0].pace != PACE_SLOWER)
        strings_add(&parts, pool_text("%s %s: %.3f (at least %.3f)", mean->title,
                                      pace_names[mean->pace], mean->ratio.value, mean->ratio.low));
    for (size_t i = 1; i < timing->count; i++) {
        const struct measure *const measure = &timing->measures[i];
        const char *pace = pace_names[measure->pace];
        if (measure->pace == PACE_SAME || measure->pace == PACE_NO_SLOWER)
            continue;
        if (is_memory(measure) && measure->pace != PACE_NOISY)
            pace = measure->pace == PACE_SLOWER ? "larger" : "smaller";
        if (is_threads(measure) && measure->pace != PACE_NOISY)
            strings_add(&parts, pool_text("only the %s runs threads side by side",
                                          measure->pace == PACE_SLOWER ? "base" : "head"));
        else
            strings_add(&parts, pool_text("%s %s: %.3f (%s)", measure->title, pace,
                                          measure->ratio.value, interval_text(measure->ratio)));
    }
    if (lacks_threads_gain(timing))
        strings_add(&parts, "the base's threads did not run side by side");
    return strings_join(&parts, "; ");
}

static void add_row(struct table *table, const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    const struct timing *const timing = &comparison->timings[index];
    const struct measure *const whole = timing->measures;
    STRINGS_ADD(&table->cells,
                is_regression(comparison, index)  ? "FAIL"
                : is_undecided(comparison, index) ? "undecided"
                : compared->compared              ? "ok"
                                                  : "n/a",
                text_at(compared->fields, "input"), case_contender(compared->fields));
    if (pairs_taken(timing) > 0)
        STRINGS_ADD(&table->cells, seconds_text(sample_spread(&whole->values[BASE]).value),
                    seconds_text(sample_spread(&whole->values[HEAD]).value),
                    pool_text("%.3f", whole->ratio.value), interval_text(whole->ratio),
                    pace_names[whole->pace]);
    else
        STRINGS_ADD(&table->cells, "", "", "", "", "");
    STRINGS_ADD(&table->cells, figures_text(compared),
                compared->note != NULL    ? compared->note
                : pairs_taken(timing) > 0 ? measures_text(timing)
                : timing->count > 0       ? "the budget ended before it was timed"
                                          : "");
}

static void explain_ratios(struct strings *notes, const struct tolerances *tolerances,
                           const struct timing *timing)
{
    const double confidence = 100 * tolerances->confidence;
    strings_add(notes, pool_text("Ratios are head over base. The threshold is %g%%, and %s.",
                                 100 * tolerances->time,
                                 has_mean(timing)
                                     ? pool_text("the intervals' low ends hold together with %g%% "
                                                 "confidence, as each high end does alone",
                                                 confidence)
                                     : pool_text("the intervals hold together with %g%% confidence",
                                                 confidence)));
    if (has_mean(timing))
        strings_add(notes,
                    pool_text("They follow the typical pair of runs. In a mean, a run counts "
                              "as at most %g times its partner.",
                              mean_cap(tolerances->time)));
}

bool save_verdicts(struct context *ctx, const char *path, const struct comparison *comparison,
                   enum table_format format)
{
    struct table table = table_of(NAMES("verdict", "input", "algorithm", ">base", ">head", ">ratio",
                                        ">interval", "time", "counts", "note"));
    struct strings notes = {0};
    for (size_t i = 0; i < comparison->count; i++) {
        add_row(&table, comparison, i);
        if (comparison->timings[i].count > 0 && notes.count == 0)
            explain_ratios(&notes, &comparison->tolerances, &comparison->timings[i]);
    }
    strings_add_all(&notes, comparison->notes.items);
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    const bool markdown = format == TABLE_MARKDOWN;
    if (markdown)
        output_format(&out, "**%s**\n\n", summary_of(comparison));
    write_table(&out, &table, format);
    output_char(&out, '\n');
    for (size_t i = 0; i < notes.count; i++)
        output_format(&out, "%s\n", markdown ? markdown_text(notes.items[i]) : notes.items[i]);
    if (!markdown)
        output_format(&out, "%s\n", summary_of(comparison));
    return output_commit(&out);
}

static json_t *describe_measure(const struct measure *measure)
{
    const char *const unit = is_memory(measure) ? "bytes" : "s";
    json_t *const described = json_object();
    put_text(described, "verdict", pace_names[measure->pace]);
    put_number(described, "ratio", measure->ratio.value);
    put_number(described, "low", measure->ratio.low);
    put_number(described, "high", measure->ratio.high);
    for (enum side side = BASE; side < SIDES; side++)
        for (size_t i = 0; i < measure->values[side].count; i++)
            json_array_append(
                array_in(described, pool_text("%s_%s", side == BASE ? "base" : "head", unit)),
                json_real(measure->values[side].values[i]));
    return described;
}

static void describe_timing(const struct comparison *comparison, size_t index, json_t *described)
{
    const struct timing *const timing = &comparison->timings[index];
    json_t *const whole = describe_measure(&timing->measures[0]);
    json_object_set(whole, "timed_again",
                    json_boolean(pairs_taken(timing) > comparison->tolerances.pairs));
    put_text(whole, "clock", timing->shares_cpu ? "cpu" : "wall");
    json_object_set(described, "time", whole);
    if (has_mean(timing))
        json_object_set(described, "mean", describe_measure(&timing->mean));
    if (timing->base_wall_s > 0)
        put_number(described, "base_cpus", timing->base_cpu_s / timing->base_wall_s);
    for (size_t i = 1; i < timing->count; i++) {
        const struct measure *const measure = &timing->measures[i];
        const char *const key = is_memory(measure)    ? "memory"
                                : is_threads(measure) ? THREADS_COLUMN
                                                      : NULL;
        json_object_set(key != NULL ? described : object_in(described, "phases"),
                        key != NULL ? key : measure->column, describe_measure(measure));
    }
    json_object_set(described, "undecided", json_boolean(is_undecided(comparison, index)));
    put_number(described, "ruled_out", ruled_out(timing));
}

static json_t *describe_case(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    json_t *const described = json_object();
    for (const char *const *key = NAMES(CASE_FIELDS); *key; key++)
        copy_field(described, compared->fields, *key);
    json_object_set(described, "compared", json_boolean(compared->compared));
    json_object_set(described, "regression", json_boolean(is_regression(comparison, index)));
    put_text(described, "note", compared->note);
    if (comparison->timings[index].count > 0)
        describe_timing(comparison, index, described);
    for (size_t i = 0; i < compared->figure_count; i++) {
        const struct exact_figure *const figure = &compared->figures[i];
        json_t *const values = object_in(object_in(described, "figures"), figure->name);
        put_number(values, "base", figure->values[BASE]);
        put_number(values, "head", figure->values[HEAD]);
        put_text(values, "verdict", figure->grew ? "more" : figure->shrank ? "less" : "same");
    }
    return described;
}

bool save_verdicts_json(struct context *ctx, const char *path, const struct comparison *comparison)
{
    json_t *const root = json_object();
    put_number(root, "version", COMPARISON_VERSION);
    const struct tally tally = tally_of(comparison);
    put_number(root, "regressions", (double)tally.regressions);
    put_number(root, "undecided", (double)tally.undecided);
    if (!isnan(tally.mean.ratio.value))
        json_object_set(root, "mean", describe_measure(&tally.mean));
    put_text(root, "summary", summary_of(comparison));
    put_number(root, "threshold", comparison->tolerances.time);
    put_number(root, "confidence", comparison->tolerances.confidence);
    json_t *const notes = array_in(root, "notes");
    json_t *const cases = array_in(root, "cases");
    for (size_t i = 0; i < comparison->notes.count; i++)
        json_array_append(notes, json_string(comparison->notes.items[i]));
    for (size_t i = 0; i < comparison->count; i++)
        json_array_append(cases, describe_case(comparison, i));
    return save_file(ctx, path, record_indented(root));
}
