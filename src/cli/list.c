#include "algorithm.h"
#include "cli/commands.h"
#include "formats/formats.h"
#include "generator.h"
#include "match/matcher.h"
#include "sorter.h"

#include <stdio.h>

void print_sorters(void)
{
    puts("\nsorters:");
    for (size_t i = 0; sorter_at(i) != NULL; i++)
        printf("  %-14s %s\n", sorter_at(i)->name, sorter_at(i)->summary);
}

static void print_line(const char *kind, const char *name, const char *summary)
{
    printf("%-10s %-15s %s", kind, name, summary);
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    (void)ctx, (void)arguments;
    for (size_t i = 0; algorithm_at(i) != NULL; i++, putchar('\n'))
        print_line("algorithm", algorithm_at(i)->name, algorithm_at(i)->summary);
    for (size_t i = 0; sorter_at(i) != NULL; i++, putchar('\n'))
        print_line("sorter", sorter_at(i)->name, sorter_at(i)->summary);
    for (size_t i = 0; matcher_at(i) != NULL; i++, putchar('\n'))
        print_line("matcher", matcher_at(i)->name, matcher_at(i)->summary);
    for (size_t i = 0; generator_at(i) != NULL; i++, puts(")")) {
        const struct generator *const generator = generator_at(i);
        print_line("generator", generator->name, generator->summary);
        for (size_t k = 0; k < generator->parameter_count; k++)
            printf("%s%s", k == 0 ? " (" : ", ", generator->parameters[k].name);
    }
    for (size_t i = 0; format_at(i) != NULL; i++, putchar('\n'))
        print_line("format", format_at(i)->name, format_at(i)->summary);
    return EXIT_DONE;
}

const struct command list_command = {
    .name = "list",
    .summary = "list the algorithms, sorters, matchers, generators and formats",
    .usage = "",
    .description =
        "Lists the algorithms, sorters, matchers, generators and formats, a line each: kind,\n"
        "name and summary, and a generator's parameters in brackets.",
    .run = run,
};
