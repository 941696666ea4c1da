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

static bool is_undecided(const struct comparison *comparison, size_t index)
{
    return !is_regression(comparison, index) && has_pace(&comparison->timings[index], PACE_NOISY);
}

struct tally tally_of(const struct comparison *comparison)
{
    struct tally tally = {0};
    for (size_t i = 0; i < comparison->count; i++) {
        tally.compared += comparison->cases[i].compared;
        tally.regressions += is_regression(comparison, i);
        tally.undecided += is_undecided(comparison, i);
    }
    return tally;
}

static bool is_memory(const struct measure *measure)
{
    return same_text(measure->column, "peak_rss_bytes");
}

/* The least slowdown, as a share, that is ruled out for the whole and for every phase that is
 * judged; NaN for a case that is not timed. */
static double ruled_out(const struct timing *timing)
{
    double most = NAN;
    for (size_t i = 0; i < timing->count; i++)
        if (!is_memory(&timing->measures[i]))
            most = fmax(most, fmax(timing->measures[i].ratio.high - 1, 0));
    return most;
}

/* The phases that are slower or have more instructions, and memory. The whole run is named only
 * in a case where no phase is. */
static struct strings culprits(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    const struct timing *const timing = &comparison->timings[index];
    struct strings titles = {0};
    for (size_t i = 0; i < compared->figure_count; i++)
        if (compared->figures[i].grew && compared->figures[i].phase != NULL)
            strings_add_once(&titles, compared->figures[i].phase);
    for (size_t i = 1; i < timing->count; i++)
        if (timing->measures[i].pace == PACE_SLOWER)
            strings_add_once(&titles, timing->measures[i].title);
    if (titles.count == 0 && has_pace(timing, PACE_SLOWER))
        strings_add(&titles, timing->measures[0].title);
    return titles;
}

static const char *culprits_text(const struct comparison *comparison)
{
    json_t *const counts = json_object();
    for (size_t i = 0; i < comparison->count; i++) {
        const struct strings titles = culprits(comparison, i);
        for (size_t k = 0; k < titles.count; k++)
            put_number(counts, titles.items[k], count_at(counts, titles.items[k]) + 1);
    }
    struct strings parts = keys_of(counts);
    for (size_t i = 0; i < parts.count; i++)
        parts.items[i] = pool_text("%s in %u", parts.items[i], count_at(counts, parts.items[i]));
    return parts.count > 0 ? pool_text(" (%s)", strings_join(&parts, ", ")) : "";
}

/* Of the cases without a regression. */
static const char *ruled_out_text(const struct comparison *comparison, const struct tally *tally)
{
    size_t timed = 0;
    size_t cleared = 0;
    double most = 0;
    for (size_t i = 0; i < comparison->count; i++) {
        const double share = ruled_out(&comparison->timings[i]);
        if (isnan(share) || is_regression(comparison, i))
            continue;
        timed++;
        cleared += share <= comparison->tolerances.time;
        most = fmax(most, share);
    }
    if (timed == 0)
        return "";
    const char *const all = tally->regressions > 0 ? "all the others" : "all";
    const char *const in_all = pool_text("above %g%% in %s", ceil(1000 * most) / 10, all);
    if (cleared == 0 && isinf(most))
        return " No slowdown is ruled out.";
    if (cleared == 0 || cleared == timed)
        return pool_text(" Ruled out: a slowdown %s.", in_all);
    return pool_text(" Ruled out: a slowdown above %g%% in %zu case%s%s%s.",
                     100 * comparison->tolerances.time, cleared, plural(cleared),
                     isinf(most) ? "" : ", and ", isinf(most) ? "" : in_all);
}

static const char *summary_of(const struct comparison *comparison)
{
    const struct tally tally = tally_of(comparison);
    const char *const cases = pool_text("%zu case%s", tally.compared, plural(tally.compared));
    struct strings parts = {0};
    if (tally.regressions > 0)
        strings_add(&parts, pool_text("Regression in %zu of %s%s", tally.regressions, cases,
                                      culprits_text(comparison)));
    else if (tally.undecided > 0)
        strings_add(&parts, pool_text("Undecided in %zu of %s", tally.undecided, cases));
    else
        strings_add(&parts, pool_text("No regression in %s", cases));
    if (tally.regressions > 0 && tally.undecided > 0)
        strings_add(&parts, pool_text("%zu too noisy to tell on time", tally.undecided));
    if (tally.compared < comparison->count)
        strings_add(&parts, pool_text("%zu not compared", comparison->count - tally.compared));
    return pool_text("%s.%s", strings_join(&parts, "; "), ruled_out_text(comparison, &tally));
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

static const char *interval_text(struct interval ratio)
{
    return pool_text("%.3f to %.3f", ratio.low, ratio.high);
}

/* The phases, and memory, that are not known to be level. */
static const char *measures_text(const struct timing *timing)
{
    struct strings parts = {0};
    for (size_t i = 1; i < timing->count; i++) {
        const struct measure *const measure = &timing->measures[i];
        const char *pace = pace_names[measure->pace];
        if (measure->pace == PACE_SAME || measure->pace == PACE_NO_SLOWER)
            continue;
        if (is_memory(measure) && measure->pace != PACE_NOISY)
            pace = measure->pace == PACE_SLOWER ? "larger" : "smaller";
        strings_add(&parts, pool_text("%s %s: %.3f (%s)", measure->title, pace,
                                      measure->ratio.value, interval_text(measure->ratio)));
    }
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

bool save_verdicts(struct context *ctx, const char *path, const struct comparison *comparison,
                   enum table_format format)
{
    struct table table = table_of(NAMES("verdict", "input", "algorithm", ">base", ">head", ">ratio",
                                        ">interval", "time", "counts", "note"));
    struct strings notes = {0};
    for (size_t i = 0; i < comparison->count; i++) {
        add_row(&table, comparison, i);
        if (comparison->timings[i].count > 0 && notes.count == 0)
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
    for (size_t i = 1; i < timing->count; i++) {
        const struct measure *const measure = &timing->measures[i];
        json_object_set(is_memory(measure) ? described : object_in(described, "phases"),
                        is_memory(measure) ? "memory" : measure->column, describe_measure(measure));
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
    put_number(root, "regressions", (double)tally_of(comparison).regressions);
    put_number(root, "undecided", (double)tally_of(comparison).undecided);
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
