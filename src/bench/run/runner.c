#include "bench/run/runner.h"

#include "base/cpu.h"
#include "base/random.h"
#include "bench/files.h"
#include "bench/run/evidence.h"
#include "bench/run/machine.h"
#include "bench/run/manifest.h"
#include "bench/run/measure.h"
#include "bench/run/progress.h"
#include "bench/text/escape.h"
#include "bench/text/messages.h"
#include "index/match_stats.h"

#include <inttypes.h>
#include <math.h>

#define PREPARING "preparing the input: "

/* The work on one input. */
struct turn {
    struct context *ctx;
    struct runner *runner;
    struct progress *progress;
    const struct input *input;
    struct trial *trials;       /* by case of the input */
    struct standing *standings; /* likewise */
    const char *unavailable;    /* why the input could not be made; NULL if it could */
};

/* A case that was stopped or skipped by a limit is tried again once the limits differ. */
static const char *limits_text(const struct config *config, const struct planned_case *planned)
{
    return pool_text("%g s, %" PRIu64 " bytes, %g nodes", config->limits.seconds,
                     config->limits.bytes,
                     fmin(number_at(config->max_nodes, planned->name), INFINITY));
}

/* Along a series: the parameter n, else the nodes; NaN while those are not known. */
static double size_of(const struct input *input, const json_t *stats)
{
    return json_object_get(input->written, "n") != NULL ? number_at(input->parameters, "n")
                                                        : number_at(stats, "nodes");
}

static void note_outcome(struct runner *runner, const struct planned_case *planned,
                         const json_t *check)
{
    struct standing *const standing = &runner->standings[planned - runner->plan->cases];
    standing->checked = true;
    standing->failed = !has_status(check, "ok");
    standing->is_finding = is_finding(check);
    standing->lacks_input = strncmp(text_at(check, "note"), PREPARING, strlen(PREPARING)) == 0;
    const double size = size_of(planned->input, json_object_get(check, "stats"));
    double *const least = &runner->timed_out[planned->series];
    if (has_status(check, "timeout") && size > 0 && (*least == 0 || size < *least))
        *least = size;
}

bool is_named(const struct runner *runner, const struct planned_case *planned)
{
    return strings_have(&runner->only, planned->name) ||
           (planned->sorter != NULL && strings_have(&runner->only, planned->sorter));
}

/* A command does not depend on glcp's build, unless it runs glcp. */
static bool is_from_another_build(const struct runner *runner, const struct planned_case *planned,
                                  const json_t *stored)
{
    const json_t *const session = json_array_get(json_object_get(stored, "sessions"), 0);
    return session != NULL && (planned->tool == NULL || planned->tool->runs_glcp) &&
           !same_text(text_at(json_object_get(session, "binary"), "digest"),
                      text_at(json_object_get(runner->journal.session, "binary"), "digest"));
}

void runner_resume(struct runner *runner, const struct samples *samples, bool redo)
{
    const struct plan *const plan = runner->plan;
    TAKE(runner->standings, plan->case_count);
    TAKE(runner->timed_out, plan->series_count);
    for (size_t i = 0; i < plan->case_count; i++) {
        const struct planned_case *const planned = &plan->cases[i];
        const json_t *const stored =
            samples_of(samples, case_key(case_fields(planned)), planned->digest);
        const json_t *const check = json_object_get(stored, "check");
        const bool limits_changed =
            *text_at(check, "limits") != '\0' &&
            !same_text(text_at(check, "limits"), limits_text(&plan->config, planned));
        struct standing *const standing = &runner->standings[i];
        const uint32_t rounds = (uint32_t)json_array_size(json_object_get(stored, "times"));
        const bool is_other = is_from_another_build(runner, planned, stored);
        standing->is_left = runner->only.count > 0 && !is_named(runner, planned);
        const bool stands = has_status(check, "ok") ? !is_other || rounds >= plan->config.runs
                                                    : check != NULL && !redo && !limits_changed;
        if (planned->skip != NULL)
            standing->checked = standing->failed = true;
        else if (standing->is_left ? check != NULL : stands && !is_named(runner, planned))
            note_outcome(runner, planned, check);
        standing->rounds = rounds;
        standing->is_stale = is_other && standing->checked && !standing->is_left;
    }
}

size_t runs_left(const struct runner *runner, size_t input)
{
    const struct input *const item = &runner->plan->inputs.items[input];
    const uint32_t runs = runner->plan->config.runs;
    size_t left = 0;
    for (size_t i = 0; i < item->case_count; i++) {
        const struct standing *const standing = &runner->standings[item->first_case + i];
        if (standing->is_left)
            continue;
        if (!standing->checked)
            left += 1 + runs;
        else if (!standing->failed && standing->rounds < runs)
            left += runs - standing->rounds;
    }
    return left;
}

/* Starting a process costs about as much as this many nodes. */
static double weight_of_run(const struct input *input)
{
    return input->weight + 20000;
}

static json_t *new_record(const char *kind, const struct planned_case *planned)
{
    json_t *const record = json_object();
    put_text(record, "record", kind);
    json_object_update(record, case_fields(planned));
    put_text(record, "digest", planned->digest);
    put_text(record, "measured_at", to_the_second(date_now()));
    put_number(record, "machine_load", machine_load());
    return record;
}

static bool store_check(struct turn *turn, size_t index, json_t *outcome)
{
    const struct trial *const trial = &turn->trials[index];
    const struct config *const config = &trial->plan->config;
    const struct tool *const tool = trial->planned->tool;
    json_t *const record = new_record("check", trial->planned);
    json_object_update(record, outcome);
    const char *const script =
        has_status(record, "wrong") ? keep_evidence(turn->ctx, trial, record) : "";
    if (script == NULL)
        return false;
    for (const char *const *key =
             NAMES("nodes", "edges", "alphabet", "forest_nodes", "max_lcp", "queries", "symbols");
         *key; key++)
        if (tool != NULL || !has_status(record, "ok"))
            copy_field(object_in(record, "stats"), trial->prepared.sizes, *key);
    if (has_status(record, "ok"))
        put_text(record, "check",
                 tool != NULL && tool->result_format == NULL         ? "unchecked"
                 : config->verify && trial->prepared.queries == NULL ? "verified"
                                                                     : "agreed");
    else if (!is_finding(record))
        put_text(record, "limits", limits_text(config, trial->planned));
    if (!has_status(record, "ok") && !has_status(record, "skipped"))
        progress_line(turn->progress, "%s: %s on %s: %s", text_at(record, "status"),
                      case_contender(record), turn->input->label, text_at(record, "note"));
    if (*script != '\0') {
        struct strings command = {0};
        STRINGS_ADD(&command, "sh", script);
        progress_line(turn->progress, "  to repeat it: %s", shell_line(&command));
    }
    turn->standings[index].rounds = 0;
    note_outcome(turn->runner, trial->planned, record);
    return journal_append(turn->ctx, &turn->runner->journal, record);
}

static void show(const struct turn *turn, size_t index, const char *activity)
{
    progress_show(turn->progress, pool_text("%s: %s, %s", turn->input->label,
                                            turn->trials[index].planned->name, activity));
}

static const char *reason_to_skip(const struct turn *turn, const struct trial *trial)
{
    const double least = turn->runner->timed_out[trial->planned->series];
    const double cap = number_at(trial->plan->config.max_nodes, trial->planned->name);
    if (least > 0 && size_of(turn->input, trial->prepared.sizes) > least)
        return "a smaller input of the series timed out";
    if (number_at(trial->prepared.sizes, "nodes") > cap)
        return pool_text("more than its max_nodes of %.0f", cap);
    return NULL;
}

/* Gives the record of a case that is not to run, through `excuse`. */
static bool get_ready(struct turn *turn, size_t index, json_t **excuse)
{
    struct trial *const trial = &turn->trials[index];
    const bool is_new = !turn->standings[index].checked;
    const char *fault = turn->unavailable;
    show(turn, index, "preparing");
    if (fault == NULL && !(is_new && reason_to_skip(turn, trial) != NULL) &&
        !prepare_case(turn->ctx, trial->place, trial->plan, trial->planned, &trial->prepared)) {
        const glcp_status status = turn->ctx->status;
        if (status == GLCP_ERROR_DISK || status == GLCP_ERROR_MEMORY || status == GLCP_CANCELLED ||
            !is_new)
            return false;
        fault = pool_text(PREPARING "%s", turn->ctx->message);
        turn->unavailable = trial->prepared.sizes == NULL ? fault : NULL;
        clear_error(turn->ctx);
    }
    const char *const skip = is_new ? reason_to_skip(turn, trial) : NULL;
    if (skip != NULL || fault != NULL)
        *excuse = failure_record(skip != NULL ? "skipped" : "crashed", skip != NULL ? skip : fault);
    return true;
}

static bool run_first(struct turn *turn, size_t index)
{
    struct standing *const standing = &turn->standings[index];
    if (standing->failed || standing->is_left ||
        (standing->checked && standing->rounds >= turn->runner->plan->config.runs))
        return true;
    json_t *outcome = NULL;
    if (!get_ready(turn, index, &outcome))
        return false;
    if (standing->checked && outcome == NULL)
        return true;
    show(turn, index, "first run");
    if (outcome == NULL && (outcome = measure_first(turn->ctx, &turn->trials[index])) == NULL)
        return false;
    standing->warm = 1;
    turn->progress->done += weight_of_run(turn->input);
    return store_check(turn, index, outcome);
}

static bool run_timed(struct turn *turn, size_t index)
{
    const struct trial *const trial = &turn->trials[index];
    const struct config *const config = &trial->plan->config;
    struct standing *const standing = &turn->standings[index];
    show(turn, index, pool_text("round %u of %u", standing->rounds + 1, config->runs));
    json_t *outcome = NULL;
    do
        outcome = measure_time(turn->ctx, trial);
    while (has_status(outcome, "ok") && standing->warm++ < config->warmup);
    if (!has_status(outcome, "ok"))
        return outcome != NULL && store_check(turn, index, outcome);
    standing->rounds++;
    turn->progress->done += weight_of_run(turn->input);
    json_t *const record = new_record("time", trial->planned);
    copy_field(record, outcome, "wall_s");
    copy_field(record, outcome, "cpu_s");
    copy_field(record, outcome, "own");
    for (size_t i = 0; match_figure_at(i) != NULL; i++)
        if (match_figure_at(i)->kind == FIGURE_SECONDS)
            copy_field(record, json_object_get(outcome, "stats"), match_figure_at(i)->name);
    return journal_append(turn->ctx, &turn->runner->journal, record);
}

/* Each round has an order of its own, so that no case always follows the same other one. */
static bool run_rounds(struct turn *turn)
{
    const uint32_t count = (uint32_t)turn->input->case_count;
    uint32_t *const order = pool_take(count, sizeof *order);
    for (uint32_t i = 0; i < count; i++)
        order[i] = i;
    struct random random = random_seeded(turn->input->first_case);
    bool ok = true;
    for (uint32_t round = 0; ok && round < turn->runner->plan->config.runs; round++) {
        struct pool_block *const mark = pool_mark();
        random_shuffle(&random, order, count);
        for (uint32_t i = 0; ok && i < count; i++)
            if (!turn->standings[order[i]].failed && !turn->standings[order[i]].is_left &&
                turn->standings[order[i]].rounds <= round)
                ok = run_timed(turn, order[i]);
        pool_release(mark);
    }
    return ok;
}

static bool run_input(struct context *ctx, struct runner *runner, struct progress *progress,
                      const struct input *input)
{
    struct turn turn = {ctx, runner, progress, input, NULL, runner->standings + input->first_case,
                        NULL};
    TAKE(turn.trials, input->case_count);
    for (size_t i = 0; i < input->case_count; i++) {
        turn.trials[i] = (struct trial){.place = &runner->place,
                                        .plan = runner->plan,
                                        .planned = &runner->plan->cases[input->first_case + i],
                                        .binary = runner->binary};
        if (!run_first(&turn, i))
            return false;
    }
    return run_rounds(&turn);
}

static double work_left(const struct runner *runner, size_t input)
{
    return shard_of(input, runner->shards) != runner->shard
               ? 0
               : (double)runs_left(runner, input) *
                     weight_of_run(&runner->plan->inputs.items[input]);
}

bool runner_run(struct context *ctx, struct runner *runner)
{
    const struct inputs *const inputs = &runner->plan->inputs;
    struct progress progress = progress_start(0);
    size_t count = 0;
    for (size_t i = 0; i < inputs->count; i++) {
        progress.total += work_left(runner, i);
        count += work_left(runner, i) > 0;
    }
    if (count == 0)
        say("%s: all is measured already", runner->plan->config.name);
    bool ok = true;
    for (size_t i = 0, number = 0; ok && i < inputs->count; i++) {
        if (work_left(runner, i) == 0)
            continue;
        const double goal = progress.done + work_left(runner, i);
        const double start = clock_seconds();
        struct pool_block *const mark = pool_mark();
        ok = run_input(ctx, runner, &progress, &inputs->items[i]);
        /* Runs that turned out not to be needed took no time, and say nothing about the pace. */
        progress.total -= goal - progress.done;
        if (ok && !progress.on_terminal)
            progress_line(&progress, "[%zu/%zu] %s (%s)", ++number, count, inputs->items[i].label,
                          seconds_text(clock_seconds() - start));
        pool_release(mark);
    }
    progress_clear(&progress);
    return remove_tree(ctx, runner->place.work) && ok;
}
