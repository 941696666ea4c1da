#include "bench/track/verdicts.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/text/messages.h"

#include <math.h>

enum { COMPARISON_VERSION = 1 };

static const char *const pace_names[] = {[PACE_SAME] = "same",
                                         [PACE_SLOWER] = "slower",
                                         [PACE_FASTER] = "faster",
                                         [PACE_NOISY] = "too noisy"};

struct tally tally_of(const struct comparison *comparison)
{
    struct tally tally = {0};
    for (size_t i = 0; i < comparison->count; i++) {
        tally.compared += comparison->cases[i].compared;
        tally.regressions += is_regression(comparison, i);
        tally.noisy += comparison->timings[i].wanted && comparison->timings[i].pace == PACE_NOISY;
    }
    return tally;
}

static const char *summary_of(const struct comparison *comparison)
{
    const struct tally tally = tally_of(comparison);
    struct strings parts = {0};
    strings_add(&parts, tally.regressions > 0
                            ? pool_text("Regression in %zu of %zu case%s", tally.regressions,
                                        tally.compared, plural(tally.compared))
                            : pool_text("No regression in %zu case%s", tally.compared,
                                        plural(tally.compared)));
    if (tally.noisy > 0)
        strings_add(&parts, pool_text("%zu too noisy to tell on time", tally.noisy));
    if (tally.compared < comparison->count)
        strings_add(&parts, pool_text("%zu not compared", comparison->count - tally.compared));
    return pool_text("%s.", strings_join(&parts, "; "));
}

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

static void add_row(struct table *table, const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    const struct timing *const timing = &comparison->timings[index];
    STRINGS_ADD(&table->cells,
                is_regression(comparison, index) ? "FAIL"
                : compared->compared             ? "ok"
                                                 : "n/a",
                text_at(compared->fields, "input"), case_contender(compared->fields));
    if (timing->wanted)
        STRINGS_ADD(&table->cells, seconds_text(sample_spread(&timing->seconds[BASE]).value),
                    seconds_text(sample_spread(&timing->seconds[HEAD]).value),
                    pool_text("%.3f", timing->ratio.value),
                    pool_text("%.3f to %.3f", timing->ratio.low, timing->ratio.high),
                    pace_names[timing->pace]);
    else
        STRINGS_ADD(&table->cells, "", "", "", "", "");
    STRINGS_ADD(&table->cells, figures_text(compared),
                compared->note != NULL ? compared->note
                : timing->remeasured   ? "timed again"
                                       : "");
}

bool save_verdicts(struct context *ctx, const char *path, const struct comparison *comparison,
                   enum table_format format)
{
    struct table table = table_of(NAMES("verdict", "input", "algorithm", ">base", ">head", ">ratio",
                                        ">interval", "time", "counts", "note"));
    struct strings notes = {0};
    for (size_t i = 0; i < comparison->count; i++) {
        add_row(&table, comparison, i);
        if (comparison->timings[i].wanted && notes.count == 0)
            strings_add(&notes,
                        pool_text("Ratios are head over base. The threshold is %g%%, and the "
                                  "intervals hold together with %g%% confidence.",
                                  100 * comparison->tolerances.time,
                                  100 * comparison->tolerances.confidence));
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

static json_t *describe_timing(const struct timing *timing)
{
    json_t *const described = json_object();
    put_text(described, "verdict", pace_names[timing->pace]);
    put_number(described, "ratio", timing->ratio.value);
    put_number(described, "low", timing->ratio.low);
    put_number(described, "high", timing->ratio.high);
    json_object_set(described, "timed_again", json_boolean(timing->remeasured));
    for (enum side side = BASE; side < SIDES; side++)
        for (size_t i = 0; i < timing->seconds[side].count; i++)
            json_array_append(array_in(described, side == BASE ? "base_s" : "head_s"),
                              json_real(timing->seconds[side].values[i]));
    return described;
}

static json_t *describe_case(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    json_t *const described = json_object();
    for (const char *const *key = NAMES("input", "algorithm", "sorter", "threads"); *key; key++)
        copy_field(described, compared->fields, *key);
    json_object_set(described, "compared", json_boolean(compared->compared));
    json_object_set(described, "regression", json_boolean(is_regression(comparison, index)));
    put_text(described, "note", compared->note);
    if (comparison->timings[index].wanted)
        json_object_set(described, "time", describe_timing(&comparison->timings[index]));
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
    put_number(root, "regressions", (double)tally_of(comparison).regressions);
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
