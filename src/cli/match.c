#include "base/text.h"
#include "bench/text/messages.h"
#include "cli/commands.h"
#include "cli/index_input.h"
#include "cli/paths.h"
#include "cli/progress.h"
#include "cli/write_graph.h"
#include "formats/detect.h"
#include "index/stream.h"

#include <stdio.h>

enum { MATCHER = INDEX_FLAG_COUNT, MIN_LENGTH, PLACES, FORMAT };

static const struct flag flags[] = {
    INDEX_FLAGS(OUTPUT_FLAG),
    [MATCHER] = {"--matcher", 0, "NAME", "the algorithm; see below"},
    [MIN_LENGTH] = {"--min-length", 'l', "N", "of a match; by default 19 on DNA, and else 1"},
    [PLACES] = {"--places", 'p', "N", "the most places to list for a match; by default none"},
    [FORMAT] = {"--format", 0, "FORMAT", "how to write the matches; see below"},
};

struct job {
    const struct matcher *matcher;
    const struct match_format *format;
    uint64_t min_length, most_places;
    struct query_file queries;
    struct output out;
    struct match_index index;
    struct engine engine;
    struct match_stats stats;
};

/* All that can be wrong without a look at the input, which may take long to index. */
static bool open_job(struct context *ctx, const struct arguments *arguments, struct job *job)
{
    const char *const *const given = arguments->flags;
    const struct read_options reading = options_from_flags(arguments);
    if (is_standard_input(arguments->operands[0]) && is_standard_input(arguments->operands[1]))
        return fail(ctx, GLCP_ERROR_ARGUMENT,
                    "only one of INPUT and QUERIES can be standard input");
    if (given[FORMAT] == NULL && given[FLAG_OUTPUT] != NULL &&
        span_is_any_case(extension_of(given[FLAG_OUTPUT]), "gaf"))
        say("warning: %s gets mems, whatever its name; give --format gaf, or --format mems",
            given[FLAG_OUTPUT]);
    return (job->matcher = find_matcher(ctx, given[MATCHER])) != NULL &&
           (job->format = find_match_format(ctx, given[FORMAT])) != NULL &&
           parse_in_range(ctx, "-l", given[MIN_LENGTH], 1, UINT32_MAX, &job->min_length) &&
           parse_in_range(ctx, "-p", given[PLACES], 0, UINT32_MAX, &job->most_places) &&
           check_paths(ctx, arguments, given[FLAG_OUTPUT], NULL, given[FLAG_STATS]) &&
           prepare_context(ctx, given[FLAG_THREADS]) &&
           query_file_open(ctx, arguments->operands[1], &reading, &job->queries) &&
           output_open(ctx, given[FLAG_OUTPUT], &job->out);
}

static bool open_engine(struct context *ctx, const char *path, struct job *job)
{
    struct stopwatch watch = stopwatch_start(&job->stats.pipeline.times);
    const double start = watch.wall;
    const bool ok = engine_open(ctx, &job->index, job->matcher, &job->engine);
    lap(&watch, PHASE_TABLES);
    job->stats.build_s += watch.wall - start;
    job->stats.matcher = job->matcher->name;
    if (!ok && ctx->status != GLCP_ERROR_MEMORY)
        locate_error(ctx, "%s: for --matcher %s", path, job->matcher->name);
    return ok;
}

static bool match_queries(struct context *ctx, const struct arguments *arguments, struct job *job)
{
    struct match_options options = {job->min_length > 0 ? (uint32_t)job->min_length
                                                        : default_min_length(&job->index),
                                    (uint32_t)job->most_places, .counts = true};
    if (!job->format->adapt(ctx, &job->index, &options) ||
        !open_engine(ctx, arguments->operands[0], job))
        return false;
    if (!options.counts && (job->min_length > 0 || job->most_places > 0))
        say("warning: -l and -p change nothing in --format %s", job->format->name);
    yield_terminal(arguments->flags[FLAG_OUTPUT]);
    if (!match_file(ctx, &job->engine, options, job->format, &job->queries, &job->out, &job->stats))
        return false;
    hide_progress();
    if (job->stats.matches == 0 && job->stats.symbols > 0 && job->min_length == 0 &&
        options.min_length > 1)
        say("warning: no match has %u symbols, the default for DNA; -l sets the least length",
            options.min_length);
    return true;
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    struct job job = {.stats = no_match_stats()};
    const bool ok =
        open_job(ctx, arguments, &job) &&
        obtain_index(ctx, arguments, !job.matcher->needs_strings, &job.index, &job.stats) &&
        match_queries(ctx, arguments, &job) && append_match_stats(ctx, arguments, &job.stats);
    engine_close(ctx, &job.engine);
    index_free(ctx, &job.index);
    query_file_close(&job.queries);
    return output_close(&job.out, ok) ? EXIT_DONE : EXIT_USAGE;
}

static void print_more_help(void)
{
    puts("\nmatchers:");
    for (size_t i = 0; matcher_at(i) != NULL; i++)
        printf("  %-14s %s\n", matcher_at(i)->name, matcher_at(i)->summary);
    puts("\noutput formats:");
    for (size_t i = 0; match_format_at(i) != NULL; i++)
        printf("  %-14s %s\n", match_format_at(i)->name, match_format_at(i)->summary);
}

const struct command match_command = {
    .name = "match",
    .summary = "match reads against the paths of a graph",
    .usage = "INPUT QUERIES [OPTION ...]",
    .description =
        "Finds the maximal exact matches of FASTA or FASTQ queries with the paths of INPUT. That\n"
        "is a file of `glcp index`, or any input of `glcp lcp`. Either may be - for standard "
        "input.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 2,
    .max_operands = 2,
    .print_more_help = print_more_help,
    .run = run,
};
