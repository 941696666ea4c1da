#include "bench/run/experiment.h"

#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/run/folder.h"
#include "bench/run/machine.h"
#include "bench/run/manifest.h"
#include "bench/run/runner.h"
#include "bench/run/slurm.h"
#include "bench/text/messages.h"
#include "bench/text/table.h"

static const char *binary_of(const json_t *session)
{
    return text_at(json_object_get(session, "binary"), "digest");
}

static bool check_stored_case(struct context *ctx, const struct samples *samples,
                              const struct planned_case *planned, const json_t *session,
                              const struct run_options *options)
{
    const json_t *const fields = case_fields(planned);
    const char *const key = case_key(fields);
    if (planned->skip == NULL && !options->redo && samples_outdated(samples, key, planned->digest))
        return fail(
            ctx, GLCP_ERROR_INPUT,
            "%s: %s on %s has changed since it was measured (its input, command or settings); "
            "--redo measures the changed cases again, --fresh sets all aside, -o chooses "
            "another folder",
            options->folder, case_contender(fields), planned->input->label);
    const json_t *const sessions =
        json_object_get(samples_of(samples, key, planned->digest), "sessions");
    for (size_t i = 0; i < json_array_size(sessions); i++)
        if (!same_text(binary_of(json_array_get(sessions, i)), binary_of(session)))
            return fail(
                ctx, GLCP_ERROR_INPUT,
                "%s: the results here come from another glcp binary; --fresh sets them aside, "
                "-o chooses another folder",
                options->folder);
    return true;
}

/* Refuses a folder of somebody else's, and a change to one in which a run is measuring. */
static bool check_folder(struct context *ctx, const struct folder *folder, const json_t *manifest,
                         bool fresh, bool *unchanged)
{
    const json_t *earlier = NULL;
    if (path_exists(path_in(folder->path, MANIFEST_FILE))) {
        if ((earlier = manifest_load(ctx, folder->path)) == NULL)
            return false;
    } else if (!fresh && path_exists(path_in(folder->path, "results.csv"))) {
        return fail(ctx, GLCP_ERROR_FILE,
                    "%s: there is a results.csv here, but no " MANIFEST_FILE
                    "; --fresh replaces it, "
                    "-o chooses another folder",
                    folder->path);
    }
    if (earlier != NULL && !fresh &&
        !same_text(text_at(earlier, "name"), text_at(manifest, "name")))
        return fail(
            ctx, GLCP_ERROR_INPUT,
            "%s: the results here are those of the experiment '%s'; --fresh sets them aside, "
            "-o chooses another folder",
            folder->path, text_at(earlier, "name"));
    *unchanged = !fresh && same_plan(earlier, manifest);
    return *unchanged || !folder_is_busy(folder) || refuse_busy_folder(ctx, folder);
}

/* All of it happens at the gate. */
static bool set_up(struct context *ctx, const struct folder *folder,
                   const struct run_options *options, struct runner *runner)
{
    const struct plan *const plan = runner->plan;
    const json_t *const session = runner->journal.session;
    const json_t *const manifest = describe_plan(plan, session, runner->shards);
    bool unchanged = false;
    if (!check_folder(ctx, folder, manifest, options->fresh, &unchanged))
        return false;
    for (size_t i = 0; !options->slurm && i < plan->inputs.count; i++)
        if (shard_of(i, runner->shards) == runner->shard && !folder_claim(ctx, folder, i))
            return false;
    struct samples samples = {0};
    if ((options->fresh && !folder_set_aside(ctx, folder)) ||
        !samples_load(ctx, folder->path, &samples))
        return false;
    for (size_t i = 0; i < plan->case_count; i++)
        if (!check_stored_case(ctx, &samples, &plan->cases[i], session, options))
            return false;
    runner_resume(runner, &samples, options->redo);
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
    for (size_t i = 0; i < plan->inputs.count; i++)
        unchanged = unchanged && runs_left(runner, i) == 0;
    return unchanged ||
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

bool run_experiment(struct context *ctx, const struct plan *plan, const struct run_options *options,
                    struct findings *findings)
{
    const char *const measured = options->binary != NULL ? options->binary : own_program();
    json_t *const binary = describe_binary(ctx, measured, "binary");
    struct folder folder;
    if (binary == NULL || (options->slurm && !require_slurm(ctx)) ||
        !folder_enter(ctx, options->folder, &folder))
        return false;
    struct runner runner = {.plan = plan,
                            .binary = find_program(measured),
                            .journal.session = describe_session(binary),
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
    struct table table = table_of(NAMES("input", "algorithm", "sorter", ">threads", "note"));
    size_t inputs = 0;
    for (size_t i = 0; i < plan->inputs.count; i++) {
        const struct input *const input = &plan->inputs.items[i];
        if (shard_of(i, options->shards) != options->shard)
            continue;
        inputs++;
        for (size_t k = 0; k < input->case_count; k++) {
            const struct planned_case *const planned = &plan->cases[input->first_case + k];
            const json_t *const fields = case_fields(planned);
            STRINGS_ADD(&table.cells, input->label, planned->name, text_at(fields, "sorter"),
                        value_text(json_object_get(fields, "threads")),
                        planned->skip != NULL ? pool_text("skipped: %s", planned->skip) : "");
        }
    }
    if (!print_table(ctx, &table, TABLE_TEXT))
        return false;
    say("%s: %zu case%s on %zu input%s", plan->config.name, table_rows(&table),
        plural(table_rows(&table)), inputs, plural(inputs));
    return true;
}
