#include "bench/run/slurm.h"

#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/run/manifest.h"
#include "bench/text/escape.h"
#include "bench/text/messages.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_SHARDS = 16 };

struct submission {
    struct context *ctx;
    const struct runner *runner;
    const char *folder;  /* of the results, absolute */
    const char *home;    /* of the job scripts and their logs */
    const char *name;    /* of the array job: one folder's jobs find each other by it */
    struct strings jobs; /* the arrays that the report waits for */
};

bool require_slurm(struct context *ctx)
{
    return require_program(ctx, "sbatch", "slurm-client", "submit jobs") &&
           require_program(ctx, "squeue", "slurm-client", "see the queue");
}

uint32_t slurm_shards(const struct plan *plan)
{
    const uint32_t wanted =
        plan->config.slurm.shards > 0 ? plan->config.slurm.shards : DEFAULT_SHARDS;
    return plan->inputs.count < wanted ? (uint32_t)plan->inputs.count : wanted;
}

static bool find_queued(struct submission *submission, bool *queued)
{
    struct strings words = {0};
    STRINGS_ADD(&words, "squeue", "--noheader", "--array", "--name", submission->name, "--states",
                "PENDING,CONFIGURING,RUNNING,SUSPENDED", "--format", "%F %K");
    const char *line = ask_tool(submission->ctx, NULL, &words);
    for (char *end = NULL; line != NULL && *line != '\0'; line = end + strcspn(end, "\n")) {
        strings_add_once(&submission->jobs, pool_text("%lu", strtoul(line, &end, 10)));
        const unsigned long shard = strtoul(end, &end, 10);
        if (shard == 0)
            break;
        if (shard <= submission->runner->shards)
            queued[shard] = true;
    }
    return line != NULL;
}

static void add_option(struct strings *words, const char *option, const char *value)
{
    if (value != NULL)
        strings_add(words, pool_text("--%s=%s", option, value));
}

static const char *memory_option(uint64_t bytes)
{
    return bytes > 0 ? pool_text("%" PRIu64 "M", ((bytes - 1) >> 20) + 1) : NULL;
}

/* Gives the job's number. `options` gets the settings that both kinds of job have. */
static const char *submit(const struct submission *submission, const char *script_name,
                          const char *command, struct strings *options)
{
    const struct slurm_settings *const settings = &submission->runner->plan->config.slurm;
    const char *const script = path_in(submission->home, script_name);
    add_option(options, "partition", settings->partition);
    add_option(options, "account", settings->account);
    struct strings words = {0};
    STRINGS_ADD(&words, "sbatch", "--parsable");
    strings_add_all(&words, options->items);
    strings_add(&words, script);
    const char *const answer =
        save_file(submission->ctx, script, pool_text("#!/bin/sh\nexec %s\n", command))
            ? ask_tool(submission->ctx, submission->home, &words)
            : NULL;
    return answer != NULL ? pool_text("%.*s", (int)strcspn(answer, ";\n"), answer) : NULL;
}

static const char *submit_shards(const struct submission *submission, const struct strings *shards,
                                 bool redo)
{
    const struct runner *const runner = submission->runner;
    const struct config *const config = &runner->plan->config;
    struct strings command = {0};
    STRINGS_ADD(&command, own_program(), "run",
                path_in(runner->plan->folder, base_name(config->path)), "-o", submission->folder,
                "--binary", runner->binary, "--cache", runner->place.cache, "--runs",
                pool_text("%u", config->runs));
    if (redo)
        strings_add(&command, "--redo");
    if (runner->only.count > 0)
        STRINGS_ADD(&command, "--only", strings_join(&runner->only, ","));
    const uint32_t cpus = config->slurm.cpus > 0 ? config->slurm.cpus : config->most_threads;
    struct strings options = {0};
    add_option(&options, "job-name", submission->name);
    add_option(&options, "array", strings_join(shards, ","));
    add_option(&options, "cpus-per-task", pool_text("%u", cpus));
    add_option(&options, "output", "shard-%a-job-%A.log");
    add_option(&options, "time", config->slurm.time);
    add_option(&options, "mem", memory_option(config->slurm.bytes));
    if (config->slurm.exclusive)
        strings_add(&options, "--exclusive");
    return submit(
        submission, "shard.sh",
        pool_text("%s --shard \"$SLURM_ARRAY_TASK_ID/%u\"", shell_line(&command), runner->shards),
        &options);
}

static const char *submit_report(const struct submission *submission)
{
    struct strings command = {0};
    STRINGS_ADD(&command, own_program(), "report", submission->folder);
    struct strings options = {0};
    add_option(&options, "job-name", pool_text("%s-report", submission->name));
    add_option(&options, "output", "report-job-%j.log");
    /* A report needs about 20 KB for each case. */
    add_option(&options, "mem",
               memory_option((256 << 20) + 20000 * submission->runner->plan->case_count));
    add_option(&options, "time", "10");
    add_option(&options, "cpus-per-task", "1");
    if (submission->jobs.count > 0)
        add_option(&options, "dependency",
                   pool_text("afterany:%s", strings_join(&submission->jobs, ":")));
    return submit(submission, "report.sh", shell_line(&command), &options);
}

bool slurm_submit(struct context *ctx, const struct folder *folder, const struct runner *runner,
                  bool redo)
{
    const char *const results = absolute_path(folder->path);
    struct submission submission = {ctx,
                                    runner,
                                    results,
                                    path_in(folder->scratch, "slurm"),
                                    pool_text("glcp-%.8s", digest_text(results)),
                                    {0}};
    bool *const queued = pool_take(runner->shards + 1, sizeof *queued);
    bool *const unfinished = pool_take(runner->shards + 1, sizeof *unfinished);
    if (!make_folder(ctx, submission.home) || !find_queued(&submission, queued))
        return false;
    for (size_t i = 0; i < runner->plan->inputs.count; i++)
        unfinished[shard_of(i, runner->shards)] |= runs_left(runner, i) > 0;
    struct strings shards = {0};
    for (uint32_t shard = 1; shard <= runner->shards; shard++)
        if (unfinished[shard] && !queued[shard])
            strings_add(&shards, pool_text("%u", shard));
    if (shards.count == 0) {
        printf("nothing to submit: every shard is %s\n",
               submission.jobs.count > 0 ? "done or in the queue" : "done");
        return true;
    }
    const char *const array = submit_shards(&submission, &shards, redo);
    if (array == NULL)
        return false;
    printf("job %s: shard%s %s of %u\n", array, plural(shards.count), strings_join(&shards, ","),
           runner->shards);
    strings_add(&submission.jobs, array);
    const char *const report = submit_report(&submission);
    if (report != NULL)
        printf("job %s: the report; logs go to %s\n", report,
               path_in(folder->path, "scratch/slurm"));
    return report != NULL;
}
