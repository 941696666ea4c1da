#include "bench/report/report.h"
#include "bench/files.h"
#include "bench/run/manifest.h"
#include "cli/commands.h"

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const folder = arguments->operands[0];
    if (!launchers_start(ctx, 1))
        return EXIT_USAGE;
    struct strings manifests = find_paths(folder, "*/" MANIFEST_FILE);
    bool finding = false;
    if (manifests.count == 0 || path_exists(path_in(folder, MANIFEST_FILE)))
        write_report(ctx, folder, &finding);
    else
        for (size_t i = 0; i < manifests.count && ctx->status == GLCP_OK; i++)
            write_report(ctx, folder_of(manifests.items[i]), &finding);
    return finding ? EXIT_FINDING : EXIT_DONE;
}

const struct command report_command = {
    .name = "report",
    .summary = "make tables, plots and the report again from stored results",
    .usage = "DIR",
    .description =
        "Merges the samples in DIR, of all shards, checks the claims, and writes results.csv, the\n"
        "Markdown and LaTeX tables, plots/ and report.html. Nothing is measured. For a folder of\n"
        "such folders it does so in each.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
