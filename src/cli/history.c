#include "bench/process/launcher.h"
#include "bench/track/trends.h"
#include "cli/commands.h"

enum { FILE_FLAG, COMMIT, OUTPUT };
static const struct flag flags[] = {
    [FILE_FLAG] = {"--file", 'f', "FILE", "the history (default: history.jsonl)"},
    [COMMIT] = {"--commit", 0, "REV", "add: the commit that was measured (default: the binary's)"},
    [OUTPUT] = {"--output", 'o', "DIR", "report: where it goes (default: results/history)"},
};

static bool act(struct context *ctx, const struct arguments *arguments)
{
    const char *const action = arguments->operands[0];
    const char *const path =
        arguments->flags[FILE_FLAG] != NULL ? arguments->flags[FILE_FLAG] : "history.jsonl";
    const char *const folder = arguments->flags[OUTPUT];
    struct strings actions = {0};
    STRINGS_ADD(&actions, "add", "list", "report");
    if (!strings_require(ctx, &actions, "action", action))
        return false;
    const bool adds = same_text(action, "add");
    const bool reports = same_text(action, "report");
    if (adds != (arguments->operand_count == 2) || (!adds && arguments->flags[COMMIT] != NULL) ||
        (!reports && folder != NULL))
        return fail(ctx, GLCP_ERROR_ARGUMENT, "usage: glcp history %s", history_command.usage);
    if (!launcher_start(ctx))
        return false;
    if (adds)
        return history_add(ctx, path, arguments->operands[1], arguments->flags[COMMIT]);
    struct history history = {0};
    if (!history_load(ctx, path, &history))
        return false;
    return reports ? write_trends(ctx, &history, folder != NULL ? folder : "results/history")
                   : history_list(ctx, &history);
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    return act(ctx, arguments) ? EXIT_DONE : EXIT_USAGE;
}

const struct command history_command = {
    .name = "history",
    .summary = "keep figures by commit and machine, and plot them over commits",
    .usage = "add DIR [--commit REV] | list | report [-o DIR]   [-f FILE]",
    .description =
        "'add' appends the figures of the results in DIR to the history, by commit and kind of\n"
        "machine. 'list' shows which commits it has. 'report' plots each figure over the commits,\n"
        "and marks and prints the steps.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 2,
    .run = run,
};
