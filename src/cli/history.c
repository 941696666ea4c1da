#include "bench/config/shipped.h"
#include "bench/track/compare.h"
#include "bench/track/entries.h"
#include "bench/track/trends.h"
#include "cli/commands.h"

#include <math.h>

enum { FILE_FLAG, COMMIT, OUTPUT, BUILDS, REFERENCE, PREVIOUS, BUDGET, CACHE };
static const struct flag flags[] = {
    [FILE_FLAG] = {"--file", 'f', "FILE", "the history (default: history.jsonl)"},
    [COMMIT] = {"--commit", 0, "REV", "add, measure: the commit (add's default: the binary's)"},
    [OUTPUT] = {"--output", 'o', "DIR", "report: where it goes (default: results/history)"},
    [BUILDS] = {"--builds", 0, "DIR", "measure: where each commit's program is, as HASH/glcp"},
    [REFERENCE] = {"--reference", 0, "REV", "measure: the commit that all are compared with"},
    [PREVIOUS] = {"--previous", 0, "REV", "measure: the commit against which steps are confirmed"},
    [BUDGET] = {"--budget", 0, "TIME", "measure: the time for each comparison"},
    [CACHE] = {"--cache", 0, "DIR", "measure: keep generated inputs here"},
};

enum action { ADD, MEASURE, LIST, REPORT };

/* Flags as bits. */
static const struct {
    const char *name;
    size_t operands;
    uint32_t allowed, required;
} actions[] = {
    [ADD] = {"add", 2, 1 << FILE_FLAG | 1 << COMMIT, 0},
    [MEASURE] = {"measure", 2, ~(1U << OUTPUT), 1 << COMMIT | 1 << BUILDS | 1 << REFERENCE},
    [LIST] = {"list", 1, 1 << FILE_FLAG, 0},
    [REPORT] = {"report", 1, 1 << FILE_FLAG | 1 << OUTPUT, 0},
};

static bool find_action(struct context *ctx, const struct arguments *arguments, size_t *action)
{
    struct strings names = {0};
    for (size_t i = 0; i < COUNT_OF(actions); i++)
        strings_add(&names, actions[i].name);
    if (!strings_require(ctx, &names, "action", arguments->operands[0]))
        return false;
    *action = strings_index(&names, arguments->operands[0]);
    uint32_t given = 0;
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        given |= (uint32_t)(arguments->flags[i] != NULL) << i;
    return (arguments->operand_count == actions[*action].operands &&
            (given & ~actions[*action].allowed) == 0 &&
            (actions[*action].required & ~given) == 0) ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "usage: glcp history %s", history_command.usage);
}

static bool measure(struct context *ctx, const struct arguments *arguments, const char *path)
{
    struct history_options options = {.builds = arguments->flags[BUILDS],
                                      .commit = arguments->flags[COMMIT],
                                      .reference = arguments->flags[REFERENCE],
                                      .previous = arguments->flags[PREVIOUS],
                                      .cache = arguments->flags[CACHE],
                                      .budget = NAN};
    const char *const budget = arguments->flags[BUDGET];
    const char *const config = find_one_config(ctx, arguments->operands[1]);
    struct plan *const plan = pool_take(1, sizeof *plan);
    return config != NULL && (budget == NULL || parse_seconds(ctx, budget, &options.budget)) &&
           plan_load(ctx, config, plan) && history_measure(ctx, path, plan, &options);
}

static bool act(struct context *ctx, const struct arguments *arguments)
{
    const char *const path =
        arguments->flags[FILE_FLAG] != NULL ? arguments->flags[FILE_FLAG] : "history.jsonl";
    const char *const folder = arguments->flags[OUTPUT];
    size_t action = 0;
    if (!find_action(ctx, arguments, &action) ||
        !launchers_start(ctx, action == MEASURE ? launchers_to_compare() : 1))
        return false;
    if (action == ADD)
        return history_add(ctx, path, arguments->operands[1], arguments->flags[COMMIT]);
    if (action == MEASURE)
        return measure(ctx, arguments, path);
    struct history history = {0};
    return history_load(ctx, path, &history) &&
           (action == LIST
                ? history_list(ctx, &history)
                : write_trends(ctx, &history, folder != NULL ? folder : "results/history"));
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    return act(ctx, arguments) ? EXIT_DONE : EXIT_USAGE;
}

const struct command history_command = {
    .name = "history",
    .summary = "keep figures by commit and machine, and plot them over commits",
    .usage = "add DIR [--commit REV] | list | report [-o DIR]   [-f FILE]\n"
             "       glcp history measure CONFIG --commit REV --reference REV --builds DIR "
             "[OPTION ...]",
    .description =
        "'measure' compares a commit with a fixed reference in pairs, and confirms its steps\n"
        "against the previous commit. 'add' takes the figures of the results in DIR instead.\n"
        "'list' shows which commits the history has. 'report' plots each figure over the commits,\n"
        "and marks and prints the steps.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 2,
    .run = run,
};
