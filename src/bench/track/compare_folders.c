#include "bench/track/compare.h"

#include "bench/report/results.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"

#include <math.h>

static const char *kind_of(const struct row *row)
{
    return text_at(json_object_get(row->session, "machine"), "kind");
}

/* A row has its resident memory once, so that is held to a wider bound instead of an interval. */
static void take_times(struct comparison *comparison, size_t index, const struct row *base,
                       const struct row *head)
{
    const double threshold = comparison->tolerances.time;
    struct timing *const timing = &comparison->timings[index];
    *timing = choose_measures(base->cells, head->cells, threshold, false);
    for (size_t i = 0; i < timing->count; i++) {
        timing->measures[i].values[BASE] = row_times(base, timing->measures[i].column);
        timing->measures[i].values[HEAD] = row_times(head, timing->measures[i].column);
    }
    compare_figure(&comparison->cases[index], "peak_rss_bytes", base->cells, head->cells,
                   memory_threshold(base->cells, 2 * threshold));
}

static void compare_rows(struct comparison *comparison, const struct row *base,
                         const struct row *head, bool times)
{
    const size_t index = add_compared_case(comparison, (head != NULL ? head : base)->cells);
    struct compared_case *const compared = &comparison->cases[index];
    if (base == NULL || head == NULL) {
        compared->note = base == NULL ? "only in the head" : "only in the base";
        return;
    }
    if (!same_text(base->digest, head->digest) && base->session != NULL && head->session != NULL) {
        compared->note = "the input, command or settings differ";
        return;
    }
    if (!compare_outcomes(comparison, index, base->cells, head->cells) || !times ||
        count_at(base->cells, "runs") == 0 || count_at(head->cells, "runs") == 0)
        return;
    if (same_text(kind_of(base), kind_of(head))) {
        take_times(comparison, index, base, head);
        return;
    }
    strings_add_once(
        &comparison->notes,
        pool_text(
            "Times are not judged across kinds of machine: the base ran on %s, the head on %s.",
            machine_text(json_object_get(base->session, "machine")),
            machine_text(json_object_get(head->session, "machine"))));
}

static void judge_times(struct comparison *comparison)
{
    const double risk =
        risk_per_measure(comparison->timings, comparison->count, comparison->tolerances.confidence);
    bool timed = false;
    for (size_t i = 0; i < comparison->count; i++) {
        for (size_t k = 0; k < comparison->timings[i].count; k++) {
            struct measure *const measure = &comparison->timings[i].measures[k];
            measure->ratio = unpaired_ratio(&measure->values[BASE], &measure->values[HEAD], risk);
            measure->pace = judge_ratio(measure->ratio, measure->threshold);
            timed = true;
        }
    }
    if (timed)
        strings_add(&comparison->notes,
                    "These times were taken apart, so a change in the machine's load "
                    "counts too; --base interleaves them.");
}

/* Those that have run, by key. */
static json_t *index_rows(const struct results *results)
{
    json_t *const index = json_object();
    for (size_t i = 0; i < results->row_count; i++)
        if (!has_status(results->rows[i].cells, "pending"))
            put_number(index, case_key(results->rows[i].cells), (double)i);
    return index;
}

static const struct row *find_row(const struct results *results, const json_t *index,
                                  const char *key)
{
    return json_object_get(index, key) != NULL ? &results->rows[count_at(index, key)] : NULL;
}

bool compare_folders(struct context *ctx, const struct compare_options *options,
                     struct comparison *comparison)
{
    struct results results[SIDES];
    json_t *indexes[SIDES];
    json_t *const all = json_object();
    for (enum side side = BASE; side < SIDES; side++) {
        if (!results_load(ctx, options->sides[side], &results[side]))
            return false;
        for (size_t i = 0; i < results[side].warnings.count; i++)
            say("warning: %s: %s", options->sides[side], results[side].warnings.items[i]);
        indexes[side] = index_rows(&results[side]);
        json_object_update(all, indexes[side]);
    }
    if (!read_tolerances(ctx, node_at(results[HEAD].config, "compare"), &comparison->tolerances))
        return false;
    if (!isnan(options->threshold))
        comparison->tolerances.time = options->threshold;
    const struct strings keys = keys_of(all);
    for (size_t i = 0; i < keys.count; i++) {
        const struct row *const base = find_row(&results[BASE], indexes[BASE], keys.items[i]);
        const struct row *const head = find_row(&results[HEAD], indexes[HEAD], keys.items[i]);
        const bool both_sit_out = base != NULL && head != NULL &&
                                  has_status(base->cells, "skipped") &&
                                  has_status(head->cells, "skipped");
        if ((base != NULL || head != NULL) && !both_sit_out)
            compare_rows(comparison, base, head, options->times);
    }
    judge_times(comparison);
    return true;
}
