#include "bench/run/experiment.h"

#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/report/report.h"
#include "bench/run/folder.h"
#include "bench/run/machine.h"
#include "bench/run/manifest.h"
#include "bench/run/runner.h"
#include "bench/run/slurm.h"
#include "bench/text/messages.h"
#include "bench/text/table.h"

static bool check_stored_case(struct context *ctx, const struct samples *samples,
                              const struct runner *runner, const struct planned_case *planned,
                              const struct run_options *options)
{
    const json_t *const fields = case_fields(planned);
    if (planned->skip != NULL || options->redo || is_named(runner, planned) ||
        !samples_outdated(samples, case_key(fields), planned->digest))
        return true;
    return fail(ctx, GLCP_ERROR_INPUT,
                "%s: %s on %s has changed since it was measured (its input, command or settings); "
                "--redo measures the changed cases again, --fresh sets all aside, -o chooses "
                "another folder",
                options->folder, case_contender(fields), planned->input->label);
}

static void warn_of_stale_rows(const struct runner *runner)
{
    size_t stale = 0;
    for (size_t i = 0; i < runner->plan->case_count; i++)
        stale += runner->standings[i].is_stale;
    if (stale > 0)
        say("warning: %zu row%s from another build of glcp stay%s as measured; --only NAME "
            "measures some again, and --fresh all",
            stale, plural(stale), stale == 1 ? "s" : "");
}

/* What would otherwise come to light only after the work. Plots can be drawn later. */
static bool check_machine(struct context *ctx, const struct runner *runner,
                          const struct run_options *options)
{
    const struct config *const config = &runner->plan->config;
    const uint32_t cores =
        count_at(json_object_get(runner->journal.session, "machine"), "usable_cores");
    if (!options->slurm && config->most_threads > cores)
        say("warning: %u threads are asked for, and glcp may use %u core%s here",
            config->most_threads, cores, plural(cores));
    struct context quiet = context_default();
    if (options->reports && (!config->queries.has_plots || config->queries.plot_count > 0) &&
        !require_gnuplot(&quiet))
        say("warning: %s", quiet.message);
    return config->runs == 0 || options->slurm || require_hyperfine(ctx);
}

static bool has_work(const struct runner *runner)
{
    for (size_t i = 0; i < runner->plan->inputs.count; i++)
        if (runs_left(runner, i) > 0)
            return true;
    return false;
}

/* Refuses a folder of somebody else's, and a change to one in which a run is measuring. */
static bool check_folder(struct context *ctx, const struct folder *folder, const json_t *manifest,
                         bool *unchanged)
{
    const json_t *earlier = NULL;
    if (path_exists(path_in(folder->path, MANIFEST_FILE))) {
        if ((earlier = manifest_load(ctx, folder->path)) == NULL)
            return false;
    } else if (path_exists(path_in(folder->path, "results.csv"))) {
        return fail(ctx, GLCP_ERROR_FILE,
                    "%s: there is a results.csv here, but no " MANIFEST_FILE
                    "; --fresh replaces it, "
                    "-o chooses another folder",
                    folder->path);
    }
    if (earlier != NULL && !same_text(text_at(earlier, "name"), text_at(manifest, "name")))
        return fail(
            ctx, GLCP_ERROR_INPUT,
            "%s: the results here are those of the experiment '%s'; --fresh sets them aside, "
            "-o chooses another folder",
            folder->path, text_at(earlier, "name"));
    *unchanged = same_plan(earlier, manifest);
    return *unchanged || !folder_is_busy(folder) || refuse_busy_folder(ctx, folder);
}

/* A command that runs {glcp} keeps the digest under which version 1.0 stored it. */
static void adopt_old_digests(const struct samples *samples, const struct plan *plan)
{
    bool runs_glcp = false;
    for (size_t i = 0; i < plan->config.tool_count; i++)
        runs_glcp |= plan->config.tools[i].runs_glcp;
    if (!runs_glcp)
        return;
    const struct strings builds = samples_version_1_builds(samples);
    for (size_t b = builds.count; b-- > 0;) {
        for (size_t i = 0; i < plan->case_count; i++) {
            struct planned_case *const planned = &plan->cases[i];
            const char *const key = case_key(case_fields(planned));
            const char *const old = digest_in_version_1(plan, planned, builds.items[b]);
            if (samples_outdated(samples, key, planned->digest) &&
                samples_of(samples, key, old) != NULL)
                planned->digest = old;
        }
    }
}

/* All of it happens at the gate. */
static bool set_up(struct context *ctx, const struct folder *folder,
                   const struct run_options *options, struct runner *runner)
{
    const struct plan *const plan = runner->plan;
    const json_t *const session = runner->journal.session;
    struct samples samples = {0};
    if (!samples_load(ctx, folder->path, &samples))
        return false;
    adopt_old_digests(&samples, plan);
    const json_t *const manifest = describe_plan(plan, session, runner->shards);
    bool unchanged = false;
    if (!check_folder(ctx, folder, manifest, &unchanged))
        return false;
    for (size_t i = 0; !options->slurm && i < plan->inputs.count; i++)
        if (shard_of(i, runner->shards) == runner->shard && !folder_claim(ctx, folder, i))
            return false;
    for (size_t i = 0; i < plan->case_count; i++)
        if (!check_stored_case(ctx, &samples, runner, &plan->cases[i], options))
            return false;
    runner_resume(runner, &samples, options->redo);
    warn_of_stale_rows(runner);
    const bool measures = has_work(runner);
    if ((measures && !check_machine(ctx, runner, options)) ||
        (measures && !remove_report(ctx, folder->path)) ||
        !folder_note_config(ctx, folder, path_in(plan->folder, base_name(plan->config.path))))
        return false;
    const char *const cache =
        options->cache != NULL ? options->cache : path_in(folder->scratch, "inputs");
    if (!make_folder(ctx, cache))
        return false;
    const char *const share =
        runner->shards > 1 ? pool_text("-%u-of-%u", runner->shard, runner->shards) : "";
    runner->place = (struct workplace){absolute_path(cache),
                                       path_in(folder->scratch, pool_text("work%s", share))};
    runner->journal.path = path_in(folder->path, pool_text("samples%s.jsonl", share));
    /* A run that measures nothing leaves the date and the machine of the one that did. */
    return (unchanged && !measures) ||
           save_file(ctx, path_in(folder->path, MANIFEST_FILE), record_indented(manifest));
}

static void note_findings(const struct runner *runner, struct findings *findings)
{
    const struct plan *const plan = runner->plan;
    for (size_t i = 0; i < plan->case_count; i++) {
        const size_t input = (size_t)(plan->cases[i].input - plan->inputs.items);
        if (shard_of(input, runner->shards) != runner->shard)
            continue;
        findings->any |= runner->standings[i].is_finding;
        findings->bad_input |= runner->standings[i].lacks_input;
    }
}

static const char *measured_program(const struct run_options *options)
{
    return options->binary != NULL ? options->binary : own_program();
}

bool check_programs(struct context *ctx, const struct run_options *options, bool takes_times)
{
    return describe_binary(ctx, measured_program(options), "binary") != NULL &&
           (options->slurm ? require_slurm(ctx) : !takes_times || require_hyperfine(ctx));
}

bool set_results_aside(struct context *ctx, const char *path)
{
    struct folder folder;
    if (!path_exists(path))
        return true;
    if (!folder_enter(ctx, path, &folder))
        return false;
    const char *const manifest = path_in(path, MANIFEST_FILE);
    const bool ok = (!path_exists(manifest) || manifest_load(ctx, path) != NULL) &&
                    (!folder_is_busy(&folder) || refuse_busy_folder(ctx, &folder)) &&
                    folder_set_aside(ctx, &folder) && remove_report(ctx, path) &&
                    remove_tree(ctx, manifest);
    folder_close(&folder);
    return ok;
}

bool run_experiment(struct context *ctx, const struct plan *plan, const struct run_options *options,
                    struct findings *findings)
{
    const char *const measured = measured_program(options);
    json_t *const binary = describe_binary(ctx, measured, "binary");
    struct folder folder;
    if (binary == NULL || (options->slurm && !require_slurm(ctx)) ||
        !folder_enter(ctx, options->folder, &folder))
        return false;
    struct runner runner = {.plan = plan,
                            .binary = find_program(measured),
                            .journal.session = describe_session(binary),
                            .only = options->only,
                            .shard = options->shard,
                            .shards = options->slurm ? slurm_shards(plan) : options->shards};
    bool ok = set_up(ctx, &folder, options, &runner);
    if (ok && options->slurm) {
        ok = slurm_submit(ctx, &folder, &runner, options->redo);
    } else if (ok) {
        folder_leave_gate(&folder);
        ok = runner_run(ctx, &runner);
        note_findings(&runner, findings);
    }
    folder_close(&folder);
    return ok;
}

bool list_cases(struct context *ctx, const struct plan *plan, const struct run_options *options)
{
    struct table table =
        table_of(NAMES("input", "algorithm", "sorter", ">threads", "scope", "note"));
    bool scopes_differ = false;
    for (size_t i = 1; i < plan->config.entry_count; i++)
        scopes_differ |=
            plan->config.entries[i].treatment.scope != plan->config.entries[0].treatment.scope;
    size_t inputs = 0;
    for (size_t i = 0; i < plan->inputs.count; i++) {
        const struct input *const input = &plan->inputs.items[i];
        if (shard_of(i, options->shards) != options->shard)
            continue;
        inputs++;
        for (size_t k = 0; k < input->case_count; k++) {
            const struct planned_case *const planned = &plan->cases[input->first_case + k];
            const json_t *const fields = case_fields(planned);
            STRINGS_ADD(&table.cells, input->label,
                        planned->point.settings != NULL
                            ? pool_text("%s:%s", planned->name, planned->point.settings)
                            : planned->name,
                        text_at(fields, "sorter"), value_text(json_object_get(fields, "threads")),
                        scopes_differ ? scope_names[input->entry->treatment.scope] : "",
                        planned->skip != NULL ? pool_text("skipped: %s", planned->skip) : "");
        }
    }
    if (!print_table(ctx, &table, TABLE_TEXT))
        return false;
    say("%s: %zu case%s on %zu input%s", plan->config.name, table_rows(&table),
        plural(table_rows(&table)), inputs, plural(inputs));
    return true;
}
