#include "bench/report/report.h"
#include "bench/files.h"
#include "bench/report/overview.h"
#include "bench/run/manifest.h"
#include "cli/commands.h"

enum { CONFIG };
static const struct flag flags[] = {
    [CONFIG] = {"--config", 0, "FILE",
                "take plots, tables and claims from here (default: the config that ran)"},
};

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const folder = arguments->operands[0];
    if (!launchers_start(ctx, 1))
        return EXIT_USAGE;
    struct strings manifests = find_paths(folder, "*/" MANIFEST_FILE);
    bool finding = false;
    if (manifests.count == 0 || path_exists(path_in(folder, MANIFEST_FILE))) {
        write_report(ctx, folder, arguments->flags[CONFIG], &finding);
        renew_index_above(ctx, folder);
    } else if (arguments->flags[CONFIG] != NULL) {
        set_error(ctx, GLCP_ERROR_ARGUMENT, "--config goes with the folder of one experiment");
    } else {
        for (size_t i = 0; i < manifests.count && ctx->status == GLCP_OK; i++)
            write_report(ctx, folder_of(manifests.items[i]), NULL, &finding);
        write_index(ctx, folder);
    }
    return finding ? EXIT_FINDING : EXIT_DONE;
}

const struct command report_command = {
    .name = "report",
    .summary = "make tables, plots and the report again from stored results",
    .usage = "DIR",
    .description =
        "Merges the samples in DIR, of all shards, checks the claims, and writes results.csv, the\n"
        "Markdown and LaTeX tables, plots/ and report.html. Nothing is measured. For a folder of\n"
        "such folders it does so in each, and writes an index.html. Edits to the config's title,\n"
        "plots, tables, claims, page and section are taken up.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
