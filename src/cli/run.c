#include "base/text.h"
#include "bench/config/shipped.h"
#include "bench/config/values.h"
#include "bench/files.h"
#include "bench/report/overview.h"
#include "bench/report/report.h"
#include "bench/run/experiment.h"
#include "bench/text/messages.h"
#include "cli/commands.h"

#include <stdio.h>

enum { OUTPUT, DRY_RUN, SHARD, SLURM, FRESH, REDO, ONLY, RUNS, BINARY, CACHE };
static const struct flag flags[] = {
    [OUTPUT] = {"--output", 'o', "DIR", "where the results go (default: results/NAME)"},
    [DRY_RUN] = {"--dry-run", 0, NULL, "check the config and list its cases"},
    [SHARD] = {"--shard", 0, "I/N", "run share I of N of the inputs, from 1"},
    [SLURM] = {"--slurm", 0, NULL, "submit the missing shards and the report to Slurm"},
    [FRESH] = {"--fresh", 0, NULL, "set the folder's results aside and start again"},
    [REDO] = {"--redo", 0, NULL, "measure again the cases that failed or changed"},
    [ONLY] = {"--only", 0, "NAME,...",
              "measure these algorithms, sorters or commands again, alone"},
    [RUNS] = {"--runs", 0, "N", "timed runs per case, instead of the config's; 0 for none"},
    [BINARY] = {"--binary", 0, "PROGRAM", "measure this glcp instead of the running one"},
    [CACHE] = {"--cache", 0, "DIR", "keep generated inputs here, to share them between runs"},
};

static bool parse_shard(struct context *ctx, const char *text, struct run_options *options)
{
    if (text == NULL)
        return true;
    const char *const slash = strchr(text, '/');
    uint64_t shard = 0;
    uint64_t shards = 0;
    if (slash == NULL || !parse_decimal(text, (size_t)(slash - text), &shard) ||
        !parse_decimal(slash + 1, strlen(slash + 1), &shards) || shard < 1 || shard > shards ||
        shards > MAX_CASES)
        return fail(ctx, GLCP_ERROR_ARGUMENT,
                    "--shard takes I/N with I from 1 to N, such as 2/8, not '%s'", text);
    options->shard = (uint32_t)shard;
    options->shards = (uint32_t)shards;
    return !options->slurm ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "--slurm chooses the shards itself; leave --shard out");
}

/* The config with the page runs first, so that the results of a stopped run tell what they lack. */
static bool lead_with_page(struct context *ctx, struct plan *plans, const struct strings *names)
{
    for (size_t i = 0; i < names->count; i++) {
        const struct plan plan = plans[i];
        const struct node *const page = plan.config.queries.page.node;
        struct strings order = {0};
        if (page == NULL)
            continue;
        if (i > 0 && plans[0].config.queries.page.node != NULL)
            return fail_at(ctx, page, "a folder has one 'page', and %s gives it",
                           plans[0].config.path);
        if (!read_names(ctx, node_at(page, "order"), "experiment", names, &order))
            return false;
        memmove(plans + 1, plans, i * sizeof *plans);
        plans[0] = plan;
    }
    return true;
}

/* Every config of a folder is checked before any is run. */
static bool load_plans(struct context *ctx, const struct arguments *arguments,
                       const struct found_configs *found, struct plan *plans)
{
    struct strings names = {0};
    for (size_t i = 0; i < found->paths.count; i++) {
        struct config *const config = &plans[i].config;
        if (!plan_load(ctx, found->paths.items[i], &plans[i]))
            return false;
        uint64_t runs = config->runs;
        if (!parse_in_range(ctx, "--runs", arguments->flags[RUNS], 0, MAX_RUNS, &runs))
            return false;
        config->runs = (uint32_t)runs;
        if (strings_have(&names, config->name))
            return fail(ctx, GLCP_ERROR_INPUT,
                        "%s: another config of the folder is also named '%s'", config->path,
                        config->name);
        strings_add(&names, config->name);
    }
    return found->folder_name == NULL || lead_with_page(ctx, plans, &names);
}

/* A name may have a comma of its own. */
static bool parse_only(struct context *ctx, const struct arguments *arguments,
                       const struct plan *plans, size_t count, struct run_options *options)
{
    const char *const text = arguments->flags[ONLY];
    if (text == NULL)
        return true;
    struct strings known = {0};
    for (size_t p = 0; p < count; p++) {
        for (size_t i = 0; i < plans[p].case_count; i++) {
            const struct planned_case *const planned = &plans[p].cases[i];
            strings_add_once(&known, planned->name);
            if (planned->sorter != NULL && !same_text(planned->sorter, "none"))
                strings_add_once(&known, planned->sorter);
        }
    }
    const char *const separator = strings_have(&known, text) ? "" : ",";
    for (char *rest = pool_text("%s", text); rest != NULL;) {
        const char *const name = strsep(&rest, separator);
        if (!strings_require(ctx, &known, "algorithm, sorter or command", name))
            return false;
        strings_add(&options->only, name);
    }
    return arguments->flags[FRESH] == NULL ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "--only keeps the other rows; leave --fresh out");
}

static const char *folder_for(const struct found_configs *found, const char *folder,
                              const struct plan *plan)
{
    return found->folder_name != NULL ? path_in(folder, plan->config.name) : folder;
}

/* For all experiments before any runs, so that a run without --fresh resumes them all. */
static bool start_afresh(struct context *ctx, const struct found_configs *found,
                         const struct plan *plans, const char *folder,
                         const struct run_options *options)
{
    bool takes_times = false;
    for (size_t i = 0; i < found->paths.count; i++)
        takes_times |= plans[i].config.runs > 0;
    if (!check_programs(ctx, options, takes_times))
        return false;
    for (size_t i = 0; i < found->paths.count; i++)
        if (!set_results_aside(ctx, folder_for(found, folder, &plans[i])))
            return false;
    return true;
}

static void say_how_to_resume(struct context *ctx, const struct run_options *options, bool fresh)
{
    clear_error(ctx);
    set_error(ctx, GLCP_CANCELLED,
              "interrupted; the runs so far are kept in %s, and the same command%s %s",
              options->folder, fresh ? " without --fresh" : "",
              options->only.count > 0 ? "measures those of --only from the start" : "resumes");
}

static bool run_plan(struct context *ctx, const struct arguments *arguments,
                     const struct plan *plan, const struct run_options *options,
                     struct findings *findings)
{
    if (arguments->flags[DRY_RUN] != NULL)
        return list_cases(ctx, plan, options);
    if (!run_experiment(ctx, plan, options, findings))
        return false;
    if (arguments->flags[SHARD] == NULL)
        return options->slurm || write_report(ctx, options->folder, NULL, &findings->any);
    say("shard %u/%u is done; 'glcp report %s' merges the shards", options->shard, options->shards,
        options->folder);
    return true;
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    struct run_options options = {.binary = arguments->flags[BINARY],
                                  .cache = arguments->flags[CACHE],
                                  .shard = 1,
                                  .shards = 1,
                                  .reports = arguments->flags[SHARD] == NULL,
                                  .slurm = arguments->flags[SLURM] != NULL,
                                  .redo = arguments->flags[REDO] != NULL};
    struct found_configs found;
    if (!parse_shard(ctx, arguments->flags[SHARD], &options) || !launchers_start(ctx, 1) ||
        !find_configs(ctx, arguments->operands[0], &found))
        return EXIT_USAGE;
    struct plan *const plans = pool_take(found.paths.count, sizeof *plans);
    if (!load_plans(ctx, arguments, &found, plans) ||
        !parse_only(ctx, arguments, plans, found.paths.count, &options))
        return EXIT_USAGE;
    const bool several = found.folder_name != NULL;
    const char *const folder =
        arguments->flags[OUTPUT] != NULL
            ? arguments->flags[OUTPUT]
            : path_in("results", several ? found.folder_name : plans[0].config.name);
    const bool measures = arguments->flags[DRY_RUN] == NULL;
    const bool fresh = arguments->flags[FRESH] != NULL && measures;
    if (several && measures)
        remove(path_in(folder, INDEX_FILE));
    const bool ready = !fresh || start_afresh(ctx, &found, plans, folder, &options);
    struct findings findings = {0};
    for (size_t i = 0; ready && i < found.paths.count; i++) {
        options.folder = folder_for(&found, folder, &plans[i]);
        if (several)
            say("experiment %zu of %zu: %s", i + 1, found.paths.count, plans[i].config.name);
        if (!run_plan(ctx, arguments, &plans[i], &options, &findings))
            break;
    }
    if (measures && options.reports && !(several && ctx->status == GLCP_CANCELLED))
        (several ? write_index : renew_index_above)(ctx, folder);
    if (ctx->status == GLCP_CANCELLED)
        say_how_to_resume(ctx, &options, fresh);
    if (!ready || findings.bad_input)
        return EXIT_USAGE;
    return findings.any ? EXIT_FINDING : EXIT_DONE;
}

const struct command run_command = {
    .name = "run",
    .summary = "run an experiment: measure, check, tabulate and plot",
    .usage = "CONFIG [OPTION ...]",
    .description =
        "Runs the experiment that a YAML file describes, and writes results.csv, the raw samples,\n"
        "manifest.json, plots/ and report.html. The same command resumes a run that was stopped.\n"
        "CONFIG may also be the name of a shipped config, such as quick, or a folder of configs,\n"
        "such as paper, each of which is run into DIR/NAME and summed up in DIR/index.html.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
