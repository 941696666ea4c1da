#include "cli/commands.h"
#include "cli/paths.h"
#include "cli/write_graph.h"
#include "generator.h"

#include <inttypes.h>
#include <stdio.h>

enum { OUTPUT, TO, THREADS };

static const struct flag flags[] = {
    [OUTPUT] = OUTPUT_FLAG, [TO] = TO_FLAG, [THREADS] = THREADS_FLAG};

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    const char *const path = arguments->flags[OUTPUT];
    const struct generator *const generator = find_generator(ctx, arguments->operands[0]);
    const struct format *const format = choose_output_format(ctx, arguments->flags[TO], path);
    struct parameter_values settings = {0};
    struct dataset dataset = {0};
    const bool ok = generator != NULL && format != NULL &&
                    check_paths(ctx, NULL, path, format, NULL) &&
                    parse_settings(ctx, generator, (const char *const *)arguments->operands + 1,
                                   arguments->operand_count - 1, &settings) &&
                    prepare_context(ctx, arguments->flags[THREADS]) &&
                    generate_dataset(ctx, generator, &settings, &dataset) &&
                    write_graph(ctx, path, format, &dataset);
    dataset_free(ctx, &dataset);
    return ok ? EXIT_DONE : EXIT_USAGE;
}

static void print_families(void)
{
    puts("\nfamilies:");
    for (size_t i = 0; generator_at(i) != NULL; i++) {
        const struct generator *const generator = generator_at(i);
        printf("  %-16s %s\n", generator->name, generator->summary);
        for (size_t k = 0; k < generator->parameter_count; k++) {
            const struct parameter *const parameter = &generator->parameters[k];
            printf("      %-12s %s", parameter->name, parameter->summary);
            if (!parameter->is_path && parameter->fallback != DERIVED)
                printf("; by default %" PRIu64, parameter->fallback);
            putchar('\n');
        }
    }
}

const struct command gen_command = {
    .name = "gen",
    .summary = "generate a graph",
    .usage = "FAMILY [KEY=VALUE ...] [-o OUTPUT] [OPTION ...]",
    .description =
        "Generates a graph, the same on every platform, as dot, edges or glcp; or its G_is as\n"
        "a triple. A number may be written as 1000000, 1e6 or 2^20.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1 + MAX_PARAMETERS,
    .print_more_help = print_families,
    .run = run,
};
