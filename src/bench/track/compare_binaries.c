#include "bench/track/compare.h"

#include "base/cpu.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/run/machine.h"
#include "bench/run/measure.h"
#include "bench/run/progress.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>

static const char *const side_names[SIDES] = {"base", "head"};

struct contest {
    struct context *ctx;
    const struct compare_options *options;
    const char *binaries[SIDES];
    struct comparison *comparison;
    struct trial *trials; /* by compared case */
    struct progress progress;
    size_t batches;
};

static struct trial side_of(const struct contest *contest, size_t index, enum side side)
{
    struct trial trial = contest->trials[index];
    trial.binary = contest->binaries[side];
    return trial;
}

static void show(const struct contest *contest, size_t index, const char *activity)
{
    const struct planned_case *const planned = contest->trials[index].planned;
    progress_show(&contest->progress,
                  pool_text("%s: %s, %s", planned->input->label, planned->name, activity));
}

/* A run that fails after the first went well ends the case; only the head's is held against it. */
static void drop_case(const struct contest *contest, size_t index, enum side side,
                      const json_t *outcome)
{
    const json_t *const fine = failure_record("ok", NULL);
    compare_outcomes(contest->comparison, index, side == BASE ? outcome : fine,
                     side == BASE ? fine : outcome);
    contest->comparison->timings[index].wanted = false;
}

static bool time_side(void *user, size_t index, enum side side, double *seconds)
{
    struct contest *const contest = user;
    const struct trial trial = side_of(contest, index, side);
    struct pool_block *const mark = pool_mark();
    show(contest, index, "timing");
    const json_t *const outcome = measure_time(contest->ctx, &trial, 0);
    contest->progress.done++;
    *seconds = number_at(outcome, "wall_s");
    if (has_status(outcome, "ok"))
        pool_release(mark);
    else if (outcome != NULL)
        drop_case(contest, index, side, outcome);
    return outcome != NULL;
}

static void announce(void *user, size_t runs)
{
    struct contest *const contest = user;
    progress_line(
        &contest->progress,
        contest->batches++ == 0 ? "timing %zu runs" : "timing the suspects again: %zu runs", runs);
    contest->progress = progress_start((double)runs);
}

/* Threads spin while they wait, so only one thread's instructions are the same in every run. */
static bool count_instructions(struct contest *contest, size_t index)
{
    const json_t *outcomes[SIDES];
    show(contest, index, "counting instructions");
    for (enum side side = BASE; side < SIDES; side++) {
        const struct trial trial = side_of(contest, index, side);
        if ((outcomes[side] = measure_instructions(contest->ctx, &trial)) == NULL)
            return false;
        if (!has_status(outcomes[side], "ok"))
            return fail(contest->ctx, GLCP_ERROR_FILE, "valgrind cannot run the %s: %s",
                        side_names[side], text_at(outcomes[side], "note"));
    }
    compare_figure(&contest->comparison->cases[index], "instructions", outcomes[BASE],
                   outcomes[HEAD], contest->comparison->tolerances.instructions);
    return true;
}

/* What the binary said that it does not know; NULL if it said no such thing. */
static const char *lacking(const struct planned_case *planned, const json_t *outcome)
{
    const char *const note = text_at(outcome, "note");
    if (strstr(note, "unknown algorithm") != NULL)
        return pool_text("algorithm '%s'", planned->name);
    return strstr(note, "unknown sorter") != NULL ? pool_text("sorter '%s'", planned->sorter)
                                                  : NULL;
}

static bool run_both(struct contest *contest, size_t index)
{
    struct comparison *const comparison = contest->comparison;
    const struct planned_case *const planned = contest->trials[index].planned;
    json_t *outcomes[SIDES];
    for (enum side side = BASE; side < SIDES; side++) {
        const struct trial trial = side_of(contest, index, side);
        if ((outcomes[side] = measure_first(contest->ctx, &trial)) == NULL)
            return false;
        json_object_update(outcomes[side], json_object_get(outcomes[side], "stats"));
        const char *const lack = lacking(planned, outcomes[side]);
        if (lack != NULL) {
            comparison->cases[index].note =
                pool_text("the %s lacks the %s", side_names[side], lack);
            strings_add_once(&comparison->notes,
                             pool_text("The %s lacks the %s, so those cases are not compared.",
                                       side_names[side], lack));
            return true;
        }
    }
    if (!compare_outcomes(comparison, index, outcomes[BASE], outcomes[HEAD]))
        return true;
    comparison->timings[index].wanted = contest->options->times;
    return !contest->options->instructions || planned->threads > 1 ||
           count_instructions(contest, index);
}

static bool enter_case(struct contest *contest, struct trial trial)
{
    const struct planned_case *const planned = trial.planned;
    contest->progress.done++;
    if (planned->tool != NULL)
        return true;
    if (planned->skip != NULL) {
        strings_add_once(&contest->comparison->notes,
                         pool_text("An input is left out: %s.", planned->skip));
        return true;
    }
    if (!prepare_case(contest->ctx, trial.place, trial.plan, planned, &trial.prepared)) {
        locate_error(contest->ctx, "preparing %s", planned->input->label);
        return false;
    }
    if (number_at(trial.prepared.sizes, "nodes") >
        number_at(trial.plan->config.max_nodes, planned->name))
        return true;
    const size_t index = add_compared_case(contest->comparison, case_fields(planned));
    contest->trials[index] = trial;
    show(contest, index, "first runs");
    return run_both(contest, index);
}

static bool hold_contest(struct contest *contest, const struct plan *plan, const char *scratch)
{
    const char *const cache =
        contest->options->cache != NULL ? contest->options->cache : path_in(scratch, "inputs");
    if (!make_folder(contest->ctx, cache))
        return false;
    const struct workplace place = {absolute_path(cache), path_in(scratch, "work")};
    struct comparison *const comparison = contest->comparison;
    TAKE(contest->trials, plan->case_count);
    contest->progress = progress_start((double)plan->case_count);
    for (size_t i = 0; i < plan->case_count; i++)
        if (!enter_case(contest,
                        (struct trial){.place = &place, .plan = plan, .planned = &plan->cases[i]}))
            return false;
    return time_pairs(comparison->timings, comparison->count, &comparison->tolerances,
                      &(struct timer){time_side, announce, contest},
                      (uint64_t)(clock_seconds() * 1e9));
}

bool compare_binaries(struct context *ctx, const struct plan *plan,
                      const struct compare_options *options, struct comparison *comparison)
{
    struct contest contest = {.ctx = ctx, .options = options, .comparison = comparison};
    comparison->tolerances = plan->config.tolerances;
    if (!isnan(options->threshold))
        comparison->tolerances.time = options->threshold;
    for (enum side side = BASE; side < SIDES; side++) {
        if (describe_binary(ctx, options->sides[side], side_names[side]) == NULL)
            return false;
        contest.binaries[side] = find_program(options->sides[side]);
    }
    if ((options->times && !require_program(ctx, "hyperfine", "hyperfine", "take times")) ||
        (options->instructions &&
         !require_program(ctx, "valgrind", "valgrind", "count instructions")))
        return false;
    const char *const parent = getenv("TMPDIR");
    char *const scratch =
        pool_text("%s/glcp-compare-XXXXXX",
                  absolute_path(parent != NULL && *parent != '\0' ? parent : "/tmp"));
    if (mkdtemp(scratch) == NULL)
        return fail_system(ctx, errno, "make the folder", scratch);
    const bool ok = hold_contest(&contest, plan, scratch);
    progress_clear(&contest.progress);
    return remove_tree(ctx, scratch) && ok;
}
