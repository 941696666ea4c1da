#include "cli/commands.h"
#include "cli/paths.h"
#include "cli/write_graph.h"

enum { OUTPUT = INPUT_FLAG_COUNT, TO, DROP_NAMES };

static const struct flag flags[] = {
    INPUT_FLAGS,
    [OUTPUT] = OUTPUT_FLAG,
    [TO] = TO_FLAG,
    [DROP_NAMES] = {"--drop-names", 0, NULL,
                    "number the nodes, as the authors' tool needs its DOT"},
};

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const path = arguments->flags[OUTPUT];
    const struct format *const format = choose_output_format(ctx, arguments->flags[TO], path);
    struct dataset dataset = {0};
    const bool keep_names = arguments->flags[DROP_NAMES] == NULL;
    bool ok = format != NULL && check_paths(ctx, arguments, path, format, NULL) &&
              read_input(ctx, arguments, keep_names && !format->needs_forest,
                         format->needs_forest ? sorter_at(0) : NULL, &dataset);
    if (!keep_names)
        node_names_free(ctx, &dataset.graph.names);
    ok = ok && write_graph(ctx, path, format, &dataset);
    dataset_free(ctx, &dataset);
    return ok ? EXIT_DONE : EXIT_USAGE;
}

const struct command convert_command = {
    .name = "convert",
    .summary = "write a graph in another format",
    .usage = "INPUT [-o OUTPUT] [OPTION ...]",
    .description =
        "Writes the graph as dot, edges or glcp. A triple holds only a pseudoforest, so for\n"
        "that a graph is reduced first.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
