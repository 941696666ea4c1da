#include "bench/text/messages.h"
#include "cli/commands.h"
#include "cli/paths.h"
#include "cli/progress.h"
#include "cli/write_graph.h"
#include "pipeline/writing.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { ALGORITHM = INPUT_FLAG_COUNT, SORTER, REDUCED, VERIFY, OUTPUT, FORMAT, STATS };

static const struct flag flags[] = {
    INPUT_FLAGS,
    [ALGORITHM] = {"--algorithm", 'a', "NAME", "the algorithm for step 2, or NAME:KEY=VALUE"},
    [SORTER] = {"--sorter", 0, "NAME", "the sorter for step 1"},
    [REDUCED] = {"--reduced", 0, NULL, "give LCP* of G_is: one value per distinct string"},
    [VERIFY] = {"--verify", 0, NULL, "check the result independently; exit 1 if it is wrong"},
    [OUTPUT] = OUTPUT_FLAG,
    [FORMAT] = {"--format", 0, "FORMAT", "how to write the array; see below"},
    [STATS] = {"--stats", 0, "FILE", "append sizes, times and counters as a line of JSON"},
};

/* More lines than this have scrolled past anyone who looks. */
enum { LONG_ARRAY = 1000 };

static bool compute(struct context *ctx, const struct arguments *arguments,
                    const struct pipeline_options *options, const struct value_format *format,
                    struct output *out, struct pipeline_result *result)
{
    const bool keep_names = format->write_strings != NULL || sorter_may_refuse(options->sorter);
    struct dataset dataset = {0};
    struct stopwatch watch = stopwatch_start(&result->stats.times);
    bool ok = read_input(ctx, arguments, keep_names, options->sorter, &dataset);
    lap(&watch, PHASE_READ);
    if (format->stream != NULL)
        yield_terminal(arguments->flags[OUTPUT]);
    ok = ok && run_pipeline(ctx, &dataset, options, result);
    if (!ok && ctx->status == GLCP_ERROR_INPUT && result->stats.nodes > 0)
        locate_error(ctx, "%s", arguments->operands[0]);
    yield_terminal(arguments->flags[OUTPUT]);
    ok = ok && write_result(out, format, &dataset, result);
    if (ok && format == find_value_format(ctx, NULL) && result->values.count > LONG_ARRAY &&
        isatty(out->descriptor))
        say("%" PRIu64 " values; --format summary shows them at a glance, and -o FILE stores them",
            result->values.count);
    dataset_free(ctx, &dataset);
    return ok;
}

/* The name of the output never chooses its format. */
static void doubt_extension(struct context *ctx, const char *path)
{
    const char *const dot = path != NULL ? strrchr(path, '.') : NULL;
    for (size_t i = 0; dot != NULL && value_format_at(i) != NULL; i++)
        if (value_format_at(i) != find_value_format(ctx, NULL) &&
            strcmp(dot + 1, value_format_at(i)->name) == 0)
            say("warning: %s gets text, whatever its name; give --format %s, or --format text",
                path, dot + 1);
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const stats_path = arguments->flags[STATS];
    const struct value_format *const format = find_value_format(ctx, arguments->flags[FORMAT]);
    if (format == NULL)
        return EXIT_USAGE;
    if (arguments->flags[FLAG_classic] != NULL &&
        (arguments->flags[REDUCED] != NULL || format->write == NULL)) {
        set_error(ctx, GLCP_ERROR_ARGUMENT, "--classic does not go with --reduced, pairs or table");
        return EXIT_USAGE;
    }
    if (arguments->flags[FORMAT] == NULL)
        doubt_extension(ctx, arguments->flags[OUTPUT]);
    struct output out = {0};
    struct pipeline_result result = {0};
    struct parameter_values parameters;
    const struct algorithm *const algorithm =
        parse_algorithm(ctx, arguments->flags[ALGORITHM], &parameters);
    struct pipeline_options options = {.algorithm = algorithm,
                                       .parameters = parameters,
                                       .sorter = find_sorter(ctx, arguments->flags[SORTER]),
                                       .reduced = arguments->flags[REDUCED] != NULL,
                                       .verify = arguments->flags[VERIFY] != NULL,
                                       .summarize = stats_path != NULL};
    plan_for_format(format, &out, &options);
    /* The output is replaced last, so a run that fails leaves the old file. */
    const bool ok =
        options.algorithm != NULL && options.sorter != NULL &&
        (!format->is_binary || check_not_terminal(ctx, arguments->flags[OUTPUT], format->name)) &&
        check_paths(ctx, arguments, arguments->flags[OUTPUT], NULL, stats_path) &&
        output_open(ctx, arguments->flags[OUTPUT], &out) &&
        compute(ctx, arguments, &options, format, &out, &result) &&
        (stats_path == NULL || stats_append(ctx, stats_path, figure_at, &result.stats));
    pipeline_result_free(ctx, &result);
    return output_close(&out, ok) ? EXIT_DONE : EXIT_USAGE;
}

static void print_more_help(void)
{
    puts("\nalgorithms:");
    for (size_t i = 0; algorithm_at(i) != NULL; i++) {
        const struct algorithm *const algorithm = algorithm_at(i);
        printf("  %-14s %s\n", algorithm->name, algorithm->summary);
        for (size_t k = 0; k < algorithm->parameter_count; k++)
            printf("    %-12s %s\n", algorithm->parameters[k].name,
                   algorithm->parameters[k].summary);
    }
    print_sorters();
    puts("\noutput formats:");
    for (size_t i = 0; value_format_at(i) != NULL; i++)
        printf("  %-14s %s\n", value_format_at(i)->name, value_format_at(i)->summary);
}

const struct command lcp_command = {
    .name = "lcp",
    .summary = "compute the LCP array of a graph",
    .usage = "INPUT [OPTION ...]",
    .description =
        "Computes LCP_G, 2n values for a graph of n nodes. A pseudoforest (a triple, a BWT\n"
        "or an SBWT) gives its LCP*. An INPUT of - is standard input.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .print_more_help = print_more_help,
    .run = run,
};
