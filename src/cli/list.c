#include "cli/commands.h"

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    (void)arguments;
    set_error(ctx, GLCP_ERROR_ARGUMENT, "there are no plug-ins to list");
    return EXIT_USAGE;
}

const struct command list_command = {
    .name = "list",
    .summary = "list the algorithms, sorters, generators and formats",
    .usage = "",
    .description = "Lists the algorithms, sorters, generators and formats, a line each.",
    .run = run,
};
