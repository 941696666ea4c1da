#include "cli/commands.h"
#include "cli/paths.h"
#include "cli/write_graph.h"
#include "formats/values/table.h"
#include "pipeline/pipeline.h"

enum { OUTPUT = INPUT_FLAG_COUNT, TO, MAP, SORTER };

static const struct flag flags[] = {
    INPUT_FLAGS,
    [OUTPUT] = OUTPUT_FLAG,
    [TO] = TO_FLAG,
    [MAP] = {"--map", 0, "FILE", "write each node's infimum and supremum as nodes of G_is"},
    [SORTER] = {"--sorter", 0, "NAME", "the sorter"},
};

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const path = arguments->flags[OUTPUT];
    const bool has_map = arguments->flags[MAP] != NULL;
    const struct sorter *const sorter = find_sorter(ctx, arguments->flags[SORTER]);
    const struct format *const format = choose_output_format(ctx, arguments->flags[TO], path);
    struct output map = {0};
    struct dataset input = {0};
    struct reduction reduction = {0};
    struct stats stats = {0};
    bool ok = sorter != NULL && format != NULL &&
              check_paths(ctx, arguments, path, format, arguments->flags[MAP]) &&
              (!has_map || output_open(ctx, arguments->flags[MAP], &map)) &&
              read_input(ctx, arguments, has_map || sorter_may_refuse(sorter), sorter, &input);
    if (ok && !reduce_dataset(ctx, &input, sorter, has_map, &reduction, &stats)) {
        locate_error(ctx, "%s", arguments->operands[0]);
        ok = false;
    }
    if (ok && has_map) {
        write_map(&map, &input, reduction.map);
        ok = output_prepare(&map);
    }
    dataset_free(ctx, &input);
    ok = ok && write_graph(ctx, path, format,
                           &(struct dataset){.is_forest = true, .forest = reduction.forest});
    reduction_free(ctx, &reduction);
    return (has_map ? output_close(&map, ok) : ok) ? EXIT_DONE : EXIT_USAGE;
}

const struct command reduce_command = {
    .name = "reduce",
    .summary = "step 1 alone: write the pseudoforest G_is",
    .usage = "INPUT [-o OUTPUT] [OPTION ...]",
    .description =
        "Writes G_is, the Wheeler pseudoforest of the graph's infima and suprema, with its\n"
        "nodes in Wheeler order: as glcp, triple, dot or edges.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .print_more_help = print_sorters,
    .run = run,
};
