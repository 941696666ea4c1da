#include "base/output.h"
#include "cli/commands.h"
#include "cli/index_input.h"
#include "cli/paths.h"
#include "index/index_file.h"

static const struct flag flags[] = {
    INDEX_FLAGS({"--output", 'o', "FILE", "where to write the index"})};

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const path = arguments->flags[FLAG_OUTPUT];
    struct match_index index = {0};
    struct match_stats stats = no_match_stats();
    bool ok = (path != NULL || fail(ctx, GLCP_ERROR_ARGUMENT,
                                    "an index needs a file; give it as in -o NAME.glcpx")) &&
              check_not_terminal(ctx, path, "an index") &&
              check_paths(ctx, arguments, path, NULL, arguments->flags[FLAG_STATS]) &&
              prepare_context(ctx, arguments->flags[FLAG_THREADS]) &&
              obtain_index(ctx, arguments, false, &index, &stats);
    struct stopwatch watch = stopwatch_start(&stats.pipeline.times);
    ok = ok && index_write(ctx, path, &index);
    lap(&watch, PHASE_WRITE);
    index_free(ctx, &index);
    return ok && append_match_stats(ctx, arguments, &stats) ? EXIT_DONE : EXIT_USAGE;
}

const struct command index_command = {
    .name = "index",
    .summary = "store what matching needs of a graph",
    .usage = "INPUT -o NAME.glcpx [OPTION ...]",
    .description = "Builds the index that `glcp match` would build for INPUT, and stores it.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
