#include "bench/track/entries.h"

#include "bench/files.h"
#include "bench/report/results.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"
#include "bench/track/compare.h"
#include "bench/track/history.h"
#include "index/match_stats.h"

#include <math.h>
#include <stdlib.h>

static const char *ask_git(struct context *ctx, const char *const *arguments, const char *revision)
{
    struct strings words = {0};
    strings_add(&words, "git");
    strings_add_all(&words, arguments);
    STRINGS_ADD(&words, "--end-of-options", pool_text("%s^{commit}", revision));
    return ask_tool(ctx, NULL, &words);
}

/* The fields that all the entries of a run begin with. */
static json_t *describe_commit(struct context *ctx, const char *revision)
{
    const char *const hash = ask_git(ctx, NAMES("rev-parse", "--verify"), revision);
    const char *const time =
        hash != NULL ? ask_git(ctx, NAMES("log", "-1", "--no-show-signature", "--format=%ct"), hash)
                     : NULL;
    const char *const depth =
        time != NULL ? ask_git(ctx, NAMES("rev-list", "--count"), hash) : NULL;
    if (depth == NULL) {
        locate_error(ctx, "cannot find the commit '%s' in this folder's repository", revision);
        return NULL;
    }
    json_t *const fields = json_object();
    put_number(fields, "version", HISTORY_VERSION);
    put_text(fields, "commit", hash);
    put_number(fields, "time", strtod(time, NULL));
    put_number(fields, "depth", strtod(depth, NULL));
    return fields;
}

static json_t *begin_entry(json_t *commit, const json_t *machine, const char *experiment,
                           const json_t *fields, const json_t *outcome)
{
    json_t *const entry = json_object();
    json_object_update(entry, commit);
    put_text(entry, "machine", text_at(machine, "kind"));
    put_text(entry, "cpu", machine_text(machine));
    put_text(entry, "experiment", experiment);
    for (const char *const *key = NAMES(CASE_FIELDS, "digest"); *key; key++)
        copy_field(entry, fields, *key);
    copy_field(entry, outcome, "status");
    json_t *const figures = object_in(entry, "figures");
    for (size_t i = 0; match_figure_at(i) != NULL; i++)
        if (match_figure_at(i)->kind == FIGURE_COUNTER || match_figure_at(i)->kind == FIGURE_BYTES)
            copy_field(figures, outcome, match_figure_at(i)->name);
    return entry;
}

static json_t *describe_row(const struct results *results, const struct row *row, json_t *commit)
{
    json_t *const entry = begin_entry(commit, json_object_get(row->session, "machine"),
                                      text_at(results->manifest, "name"), row->cells, row->cells);
    put_text(entry, "digest", row->digest);
    json_t *const figures = object_in(entry, "figures");
    for (const char *const *key = NAMES("wall_s", "wall_min_s", "wall_max_s", "peak_rss_bytes");
         *key; key++)
        copy_field(figures, row->cells, *key);
    for (size_t i = 0; i < PHASES; i++)
        copy_field(figures, row->cells, pool_text("%s_s", phase_names[i].key));
    return entry;
}

static bool settle_revision(struct context *ctx, const char *folder, const struct results *results,
                            const char **revision)
{
    if (json_object_size(results->binaries) > 1)
        return fail(ctx, GLCP_ERROR_INPUT, "%s: the results come from more than one binary",
                    folder);
    if (*revision != NULL)
        return true;
    *revision = text_at(json_object_get(results->manifest, "binary"), "commit");
    if (strstr(*revision, "-dirty") != NULL)
        return fail(ctx, GLCP_ERROR_INPUT,
                    "%s: the binary was built with uncommitted changes; --commit REV records it "
                    "all the same",
                    folder);
    return (**revision != '\0' && !same_text(*revision, "unknown")) ||
           fail(ctx, GLCP_ERROR_INPUT,
                "%s: the binary's commit is not known; give it with --commit REV", folder);
}

bool history_add(struct context *ctx, const char *path, const char *folder, const char *revision)
{
    struct results results;
    struct history history = {0};
    if (!results_load(ctx, folder, &results) ||
        !settle_revision(ctx, folder, &results, &revision) || !history_open(ctx, path, &history))
        return false;
    json_t *const commit = describe_commit(ctx, revision);
    if (commit == NULL)
        return false;
    json_t *const entries = json_array();
    for (size_t i = 0; i < results.row_count; i++) {
        const struct row *const row = &results.rows[i];
        if (row->session != NULL && !row->unfinished && !has_status(row->cells, "skipped"))
            json_array_append(entries, describe_row(&results, row, commit));
    }
    return history_append(ctx, path, &history, entries, text_at(commit, "commit"));
}

struct measuring {
    struct context *ctx;
    const struct plan *plan;
    const struct history_options *options;
    const char *commit, *reference, *previous; /* as hashes */
    json_t *entries;                           /* by case key */
};

static bool compare_with(const struct measuring *measuring, const char *other, enum goal goal,
                         const json_t *only, struct comparison *comparison)
{
    const char *const builds = measuring->options->builds;
    const struct compare_options options = {
        .sides = {pool_text("%s/%s/glcp", builds, other),
                  pool_text("%s/%s/glcp", builds, measuring->commit)},
        .cache = measuring->options->cache,
        .threshold = NAN,
        .budget = measuring->options->budget,
        .times = !same_text(other, measuring->commit),
        .goal = goal,
        .only = only};
    return compare_binaries(measuring->ctx, measuring->plan, &options, comparison);
}

static void put_measure(json_t *entry, const char *kind, const struct measure *measure)
{
    json_t *const described = object_in(object_in(entry, kind), measure->column);
    put_number(described, "ratio", measure->ratio.value);
    put_number(described, "low", measure->ratio.low);
    put_number(described, "high", measure->ratio.high);
    put_number(described, "base", sample_spread(&measure->values[BASE]).value);
    put_number(described, "head", sample_spread(&measure->values[HEAD]).value);
}

static bool measure_ratios(struct measuring *measuring, json_t *commit)
{
    struct comparison comparison = {0};
    if (!compare_with(measuring, measuring->reference, GOAL_RATIO, NULL, &comparison))
        return false;
    const json_t *const machine = describe_machine();
    for (size_t i = 0; i < comparison.count; i++) {
        const struct compared_case *const compared = &comparison.cases[i];
        if (compared->head == NULL || has_status(compared->head, "skipped"))
            continue;
        json_t *const entry = begin_entry(commit, machine, measuring->plan->config.name,
                                          compared->fields, compared->head);
        put_text(entry, "reference", measuring->reference);
        for (size_t k = 0; k < comparison.timings[i].count; k++)
            put_measure(entry, "ratios", &comparison.timings[i].measures[k]);
        json_object_set(measuring->entries, case_key(entry), entry);
    }
    return true;
}

static const json_t *previous_entry(const struct measuring *measuring,
                                    const struct history *history, const json_t *entry)
{
    for (size_t i = 0; i < history->count; i++) {
        const json_t *const other = history->entries[i];
        bool fits = same_text(text_at(other, "commit"), measuring->previous);
        for (const char *const *key = NAMES("machine", "experiment", "reference"); *key; key++)
            fits = fits && same_text(text_at(other, *key), text_at(entry, *key));
        if (fits && same_text(case_key(other), case_key(entry)))
            return other;
    }
    return NULL;
}

/* A case is a suspect too where it has no ratio to go by. */
static bool has_moved(const struct measuring *measuring, const json_t *before, const json_t *entry)
{
    const json_t *const ratios = json_object_get(entry, "ratios");
    const struct strings columns = keys_of(ratios);
    const bool from_reference = same_text(measuring->previous, measuring->reference);
    for (size_t i = 0; i < columns.count; i++) {
        const json_t *const earlier =
            json_object_get(json_object_get(before, "ratios"), columns.items[i]);
        const double move = number_at(json_object_get(ratios, columns.items[i]), "ratio") /
                            (from_reference ? 1 : number_at(earlier, "ratio"));
        if (!(fabs(log(move)) <= log1p(measuring->plan->config.tolerances.time)))
            return true;
    }
    return columns.count == 0;
}

static bool confirm_steps(struct measuring *measuring, const struct history *history)
{
    json_t *const suspects = json_object();
    const struct strings keys = keys_of(measuring->entries);
    for (size_t i = 0; i < keys.count; i++) {
        json_t *const entry = json_object_get(measuring->entries, keys.items[i]);
        put_text(entry, "previous", measuring->previous);
        if (has_status(entry, "ok") &&
            has_moved(measuring, previous_entry(measuring, history, entry), entry))
            json_object_set(suspects, keys.items[i], entry);
    }
    const size_t count = json_object_size(suspects);
    if (count == 0)
        return true;
    say("comparing %zu case%s with the previous commit", count, plural(count));
    struct comparison comparison = {0};
    if (!compare_with(measuring, measuring->previous, GOAL_CHANGE, suspects, &comparison))
        return false;
    for (size_t i = 0; i < comparison.count; i++) {
        json_t *const entry = json_object_get(suspects, case_key(comparison.cases[i].fields));
        for (size_t k = 0; k < comparison.timings[i].count; k++) {
            const struct measure *const measure = &comparison.timings[i].measures[k];
            if (measure->pace == PACE_SLOWER || measure->pace == PACE_FASTER)
                put_measure(entry, "steps", measure);
        }
    }
    return true;
}

bool history_measure(struct context *ctx, const char *path, const struct plan *plan,
                     const struct history_options *options)
{
    json_t *const commit = describe_commit(ctx, options->commit);
    struct measuring measuring = {ctx,
                                  plan,
                                  options,
                                  text_at(commit, "commit"),
                                  text_at(describe_commit(ctx, options->reference), "commit"),
                                  options->previous != NULL
                                      ? text_at(describe_commit(ctx, options->previous), "commit")
                                      : NULL,
                                  json_object()};
    struct history history = {0};
    if (ctx->status != GLCP_OK || !history_open(ctx, path, &history) ||
        !measure_ratios(&measuring, commit) ||
        (measuring.previous != NULL && !confirm_steps(&measuring, &history)))
        return false;
    json_t *const entries = json_array();
    const struct strings keys = keys_of(measuring.entries);
    for (size_t i = 0; i < keys.count; i++)
        json_array_append(entries, json_object_get(measuring.entries, keys.items[i]));
    return history_append(ctx, path, &history, entries, measuring.commit);
}
