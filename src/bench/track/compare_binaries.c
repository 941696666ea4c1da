#include "bench/track/compare.h"

#include "base/cpu.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/run/machine.h"
#include "bench/run/progress.h"
#include "bench/text/messages.h"
#include "bench/track/duel.h"
#include "pipeline/phases.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>

static const char *const side_names[SIDES] = {"base", "head"};

struct contest {
    struct arena arena;
    const struct compare_options *options;
    const char *counted[SIDES]; /* the binaries that valgrind runs */
    struct comparison *comparison;
    struct trial *trials; /* by compared case */
    struct progress progress;
};

uint32_t launchers_to_compare(void)
{
    return SIDES * duel_lanes();
}

static void show(struct contest *contest, size_t index, const char *activity)
{
    const struct planned_case *const planned = contest->trials[index].planned;
    struct pool_block *const mark = pool_mark();
    contest->progress.done = clock_seconds() - contest->progress.start;
    progress_show(&contest->progress,
                  pool_text("%s: %s, %s", planned->input->label, planned->name, activity));
    pool_release(mark);
}

/* A run that fails after the first went well ends the case; only the head's is held against it. */
static bool time_case(void *user, size_t index, struct timing *timing)
{
    struct contest *const contest = user;
    struct failed_run failed = {0};
    show(contest, index, "timing");
    if (!take_pairs(&contest->arena, &contest->trials[index], timing, &failed))
        return false;
    if (failed.record != NULL) {
        const json_t *const fine = contest->comparison->cases[index].head;
        compare_outcomes(contest->comparison, index, failed.side == BASE ? failed.record : fine,
                         failed.side == BASE ? fine : failed.record);
        *timing = (struct timing){0};
    }
    return true;
}

/* In a shorter phase the odd hundred instructions of formatting a time would count. */
static void compare_phase_counts(struct comparison *comparison, struct compared_case *compared,
                                 const json_t *base, const json_t *head)
{
    for (size_t i = 0; i < PHASES; i++) {
        const char *const name = pool_text("%s_instructions", phase_names[i].key);
        if (!(number_at(base, name) >= 0 && number_at(head, name) >= 1e5))
            continue;
        compare_figure(compared, name, base, head, comparison->tolerances.instructions);
        compared->figures[compared->figure_count - 1].phase = phase_names[i].title;
    }
    if (isnan(number_at(base, "read_instructions") + number_at(head, "read_instructions")))
        strings_add_once(&comparison->notes,
                         "Instructions are not counted by phase: a binary is stripped, or is from "
                         "before version 1.1.");
}

/* Threads spin while they wait, so only one thread's instructions are the same in every run. */
static bool count_instructions(struct contest *contest, size_t index)
{
    struct context *const ctx = contest->arena.ctx;
    struct compared_case *const compared = &contest->comparison->cases[index];
    const json_t *outcomes[SIDES];
    show(contest, index, "counting instructions");
    for (enum side side = BASE; side < SIDES; side++) {
        struct trial trial = contest->trials[index];
        trial.binary = contest->counted[side];
        if ((outcomes[side] = measure_instructions(ctx, &trial)) == NULL)
            return false;
        if (!has_status(outcomes[side], "ok"))
            return fail(ctx, GLCP_ERROR_FILE, "valgrind cannot run the %s: %s", side_names[side],
                        text_at(outcomes[side], "note"));
    }
    compare_figure(compared, "instructions", outcomes[BASE], outcomes[HEAD],
                   contest->comparison->tolerances.instructions);
    compare_phase_counts(contest->comparison, compared, outcomes[BASE], outcomes[HEAD]);
    return true;
}

/* valgrind 3.19 gives up on clang's DWARF 5, and needs nothing but the symbols. What objcopy cannot
 * take, such as a script, runs as it is. */
static const char *without_debug_info(const char *binary, const char *copy)
{
    struct context quiet = context_default();
    struct strings words = {0};
    STRINGS_ADD(&words, "objcopy", "--strip-debug", binary, copy);
    return ask_tool(&quiet, NULL, &words) != NULL ? copy : binary;
}

/* What the binary said that it does not know; NULL if it said no such thing. */
static const char *lacking(const struct planned_case *planned, const json_t *outcome)
{
    const char *const note = text_at(outcome, "note");
    if (strstr(note, "unknown matcher") != NULL || strstr(note, "unknown command 'match'") != NULL)
        return pool_text("matcher '%s'", planned->name);
    if (strstr(note, "unknown algorithm") != NULL)
        return pool_text("algorithm '%s'", planned->name);
    return strstr(note, "unknown sorter") != NULL ? pool_text("sorter '%s'", planned->sorter)
                                                  : NULL;
}

static bool run_both(struct contest *contest, size_t index)
{
    struct comparison *const comparison = contest->comparison;
    const struct trial *const trial = &contest->trials[index];
    json_t *outcomes[SIDES];
    for (enum side side = SIDES; side-- > BASE;) {
        if ((outcomes[side] = run_alone(&contest->arena, trial, side)) == NULL)
            return false;
        const char *const lack = lacking(trial->planned, outcomes[side]);
        if (lack != NULL) {
            comparison->cases[index].note =
                pool_text("the %s lacks the %s", side_names[side], lack);
            strings_add_once(&comparison->notes,
                             pool_text("The %s lacks the %s, so those cases are not compared.",
                                       side_names[side], lack));
            return true;
        }
        comparison->cases[index].head = outcomes[HEAD];
    }
    if (!compare_outcomes(comparison, index, outcomes[BASE], outcomes[HEAD]) ||
        !contest->options->times)
        return true;
    struct timing *const timing = &comparison->timings[index];
    *timing = choose_measures(outcomes[BASE], outcomes[HEAD], comparison->tolerances.time, true);
    if (contest->options->goal == GOAL_SLOWDOWN)
        add_mean(timing);
    if (contest->options->goal == GOAL_SLOWDOWN && trial->planned->threads > 1)
        add_use_of_threads(timing);
    timing->shares_cpu = can_share_cpu(&contest->arena, trial, outcomes);
    return contest->arena.ctx->status == GLCP_OK;
}

static bool enter_case(struct contest *contest, struct trial trial)
{
    struct context *const ctx = contest->arena.ctx;
    const struct planned_case *const planned = trial.planned;
    json_t *const fields = case_fields(planned);
    const json_t *const only = contest->options->only;
    if (planned->tool != NULL || (only != NULL && json_object_get(only, case_key(fields)) == NULL))
        return true;
    if (planned->skip != NULL) {
        strings_add_once(&contest->comparison->notes,
                         pool_text("An input is left out: %s.", planned->skip));
        return true;
    }
    if (!prepare_case(ctx, trial.place, trial.plan, planned, &trial.prepared)) {
        locate_error(ctx, "preparing %s", planned->input->label);
        return false;
    }
    if (number_at(trial.prepared.sizes, "nodes") >
        number_at(trial.plan->config.max_nodes, planned->name))
        return true;
    put_text(fields, "digest", planned->digest);
    const size_t index = add_compared_case(contest->comparison, fields);
    contest->trials[index] = trial;
    show(contest, index, "first runs");
    return run_both(contest, index);
}

static bool count_all_instructions(struct contest *contest, const char *scratch)
{
    for (enum side side = BASE; side < SIDES; side++)
        contest->counted[side] =
            without_debug_info(contest->arena.binaries[side], path_in(scratch, side_names[side]));
    for (size_t i = 0; i < contest->comparison->count; i++)
        if (contest->comparison->cases[i].note == NULL &&
            contest->trials[i].planned->threads == 1 && !count_instructions(contest, i))
            return false;
    return true;
}

static bool hold_contest(struct contest *contest, const struct plan *plan, const char *scratch)
{
    const struct compare_options *const options = contest->options;
    struct comparison *const comparison = contest->comparison;
    const char *const cache = options->cache != NULL ? options->cache : path_in(scratch, "inputs");
    if (!make_folder(contest->arena.ctx, cache))
        return false;
    for (uint32_t i = 0; i < MAX_LAUNCHERS; i++)
        contest->arena.places[i] =
            (struct workplace){absolute_path(cache), pool_text("%s/work-%u", scratch, i)};
    TAKE(contest->trials, plan->case_count);
    contest->progress = progress_start(comparison->tolerances.budget);
    for (size_t i = 0; i < plan->case_count; i++)
        if (!enter_case(contest, (struct trial){.place = contest->arena.places,
                                                .plan = plan,
                                                .planned = &plan->cases[i]}))
            return false;
    struct tolerances rest = comparison->tolerances;
    rest.budget -= clock_seconds() - contest->progress.start;
    if (options->times && rest.budget > 0)
        progress_line(&contest->progress, "timing for up to %s", seconds_text(rest.budget));
    return time_pairs(comparison->timings, comparison->count, &rest, options->goal,
                      &(struct timer){time_case, contest}) &&
           (!options->instructions || count_all_instructions(contest, scratch));
}

bool compare_binaries(struct context *ctx, const struct plan *plan,
                      const struct compare_options *options, struct comparison *comparison)
{
    struct contest contest = {
        .arena = {.ctx = ctx, .random = random_seeded((uint64_t)(clock_seconds() * 1e9))},
        .options = options,
        .comparison = comparison};
    comparison->tolerances = plan->config.tolerances;
    if (!isnan(options->threshold))
        comparison->tolerances.time = options->threshold;
    if (!isnan(options->budget)) {
        comparison->tolerances.budget = options->budget;
        comparison->tolerances.pairs = 0;
    }
    for (enum side side = BASE; side < SIDES; side++) {
        if (describe_binary(ctx, options->sides[side], side_names[side]) == NULL)
            return false;
        contest.arena.binaries[side] = find_program(options->sides[side]);
    }
    if (options->instructions &&
        !require_program(ctx, "valgrind", "valgrind", "count instructions"))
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
