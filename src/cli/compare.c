#include "bench/track/compare.h"
#include "bench/config/shipped.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/track/verdicts.h"
#include "cli/commands.h"

#include <math.h>

enum {
    BASE_FLAG,
    HEAD_FLAG,
    THRESHOLD,
    INSTRUCTIONS,
    NO_TIMES,
    BUDGET,
    REQUIRE_ALL,
    REQUIRE_DECIDED,
    MARKDOWN,
    JSON,
    CACHE
};
static const struct flag flags[] = {
    [BASE_FLAG] = {"--base", 0, "BINARY", "the glcp to compare with"},
    [HEAD_FLAG] = {"--head", 0, "BINARY", "the glcp to judge (default: this one)"},
    [THRESHOLD] = {"--threshold", 0, "SHARE",
                   "the slowdown that may pass, instead of the config's"},
    [INSTRUCTIONS] = {"--instructions", 0, NULL, "also count instructions, with valgrind"},
    [NO_TIMES] = {"--no-times", 0, NULL, "compare only what noise cannot touch"},
    [REQUIRE_ALL] = {"--require-all", 0, NULL, "exit with 1 if a case could not be compared"},
    [BUDGET] = {"--budget", 0, "TIME", "how long to measure, such as 10m, instead of the config's"},
    [REQUIRE_DECIDED] = {"--require-decided", 0, NULL,
                         "exit with 4 if a slowdown is neither found nor ruled out"},
    [MARKDOWN] = {"--markdown", 0, "FILE", "also write Markdown; - writes it instead of the table"},
    [JSON] = {"--json", 0, "FILE", "also write JSON; - writes it instead of the table"},
    [CACHE] = {"--cache", 0, "DIR", "keep generated inputs here, to share them between runs"},
};

static bool compare_on_config(struct context *ctx, const struct arguments *arguments,
                              struct compare_options *options, struct comparison *comparison)
{
    options->sides[BASE] = arguments->flags[BASE_FLAG];
    options->sides[HEAD] =
        arguments->flags[HEAD_FLAG] != NULL ? arguments->flags[HEAD_FLAG] : own_program();
    if (options->sides[BASE] == NULL)
        return fail(ctx, GLCP_ERROR_ARGUMENT,
                    "give a config and --base BINARY, or two results folders");
    const char *const config = find_one_config(ctx, arguments->operands[0]);
    struct plan *const plan = pool_take(1, sizeof *plan);
    return config != NULL && launchers_start(ctx, launchers_to_compare()) &&
           plan_load(ctx, config, plan) && compare_binaries(ctx, plan, options, comparison);
}

static bool compare_stored(struct context *ctx, const struct arguments *arguments,
                           struct compare_options *options, struct comparison *comparison)
{
    static const size_t for_binaries[] = {BASE_FLAG, HEAD_FLAG, INSTRUCTIONS, BUDGET, CACHE};
    for (size_t i = 0; i < COUNT_OF(for_binaries); i++)
        if (arguments->flags[for_binaries[i]] != NULL)
            return fail(ctx, GLCP_ERROR_ARGUMENT,
                        "%s goes with a config, not with two results folders",
                        flags[for_binaries[i]].name);
    options->sides[BASE] = arguments->operands[0];
    options->sides[HEAD] = arguments->operands[1];
    return compare_folders(ctx, options, comparison);
}

static bool write_outputs(struct context *ctx, const struct arguments *arguments,
                          const struct comparison *comparison)
{
    const char *const markdown = arguments->flags[MARKDOWN];
    const char *const json = arguments->flags[JSON];
    const bool replaced =
        (markdown != NULL && same_text(markdown, "-")) || (json != NULL && same_text(json, "-"));
    return (replaced || save_verdicts(ctx, NULL, comparison, TABLE_TEXT)) &&
           (markdown == NULL || save_verdicts(ctx, markdown, comparison, TABLE_MARKDOWN)) &&
           (json == NULL || save_verdicts_json(ctx, json, comparison));
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    struct compare_options options = {.cache = arguments->flags[CACHE],
                                      .threshold = NAN,
                                      .budget = NAN,
                                      .times = arguments->flags[NO_TIMES] == NULL,
                                      .instructions = arguments->flags[INSTRUCTIONS] != NULL};
    struct comparison comparison = {0};
    const char *const threshold = arguments->flags[THRESHOLD];
    const char *const budget = arguments->flags[BUDGET];
    if ((budget != NULL && !parse_seconds(ctx, budget, &options.budget)) ||
        (threshold != NULL && !parse_fraction(ctx, threshold, &options.threshold)) ||
        !(arguments->operand_count == 2 ? compare_stored : compare_on_config)(
            ctx, arguments, &options, &comparison) ||
        !write_outputs(ctx, arguments, &comparison))
        return EXIT_USAGE;
    const struct tally tally = tally_of(&comparison);
    if (tally.compared == 0)
        set_error(ctx, GLCP_ERROR_INPUT, "no case could be compared");
    const bool incomplete =
        arguments->flags[REQUIRE_ALL] != NULL && tally.compared < comparison.count;
    if (tally.regressions > 0 || incomplete)
        return EXIT_FINDING;
    return arguments->flags[REQUIRE_DECIDED] != NULL && tally.undecided > 0 ? EXIT_UNDECIDED
                                                                            : EXIT_DONE;
}

const struct command compare_command = {
    .name = "compare",
    .summary = "look for regressions between two binaries, or two results folders",
    .usage =
        "CONFIG --base BINARY [OPTION ...]\n       glcp compare BASE_DIR HEAD_DIR [OPTION ...]",
    .description =
        "Runs two binaries on a config's cases in interleaved pairs, or reads two results "
        "folders,\n"
        "and compares results, counters, memory, and the times of the whole and of each phase.\n"
        "A regression, or results that differ, gives exit status 1.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 2,
    .run = run,
};
