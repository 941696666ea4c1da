#include "cli/commands.h"
#include "cli/input_flags.h"
#include "cli/progress.h"

#include <inttypes.h>
#include <stdio.h>

enum { SHOWN_LABELS = 20, SHOWN_BYTES = 24 };

static const struct flag flags[] = {READING_FLAGS};

/* In quotes if it has a blank or a quote, and with codes for control characters. */
static void print_label(const char *name)
{
    const char *const quote = strpbrk(name, " \"") != NULL ? "\"" : "";
    printf(" %s", quote);
    for (size_t i = 0; name[i] != '\0'; i++) {
        const uint8_t byte = (uint8_t)name[i];
        if (i >= SHOWN_BYTES && (byte & 0xc0) != 0x80) {
            fputs("...", stdout);
            break;
        }
        if (byte < ' ' || byte == 0x7f)
            printf("\\x%02x", byte);
        else
            printf("%s%c", byte == '"' ? "\\" : "", byte);
    }
    fputs(quote, stdout);
}

static void print_report(const struct dataset *dataset, const struct read_report *report)
{
    const struct alphabet *const alphabet = dataset_alphabet(dataset);
    printf("format: %s, a %s\n", report->format, dataset->is_forest ? "pseudoforest" : "graph");
    if (report->layout[0] != '\0')
        puts(report->layout);
    printf("nodes: %" PRIu64 "\nedges: %" PRIu64 "\nsources: %" PRIu64 "\nlabels: %u\norder:",
           dataset_nodes(dataset), dataset_edges(dataset), dataset_sources(dataset),
           alphabet_size(alphabet));
    for (uint32_t c = 0; c < min_u32(alphabet_size(alphabet), SHOWN_LABELS); c++)
        print_label(label_name(alphabet, c));
    puts(alphabet_size(alphabet) > SHOWN_LABELS ? " ..." : "");
    for (size_t i = 0; i < MAX_PASSED_KINDS && report->passed[i].kind != NULL; i++) {
        const struct passed_lines passed = report->passed[i];
        printf("passed over: %s, %" PRIu64 " line%s %" PRIu64 "\n", passed.kind, passed.count,
               passed.count == 1 ? ", at line" : "s, from line", passed.first);
    }
}

static enum exit_status run(struct context *ctx, const struct arguments *arguments)
{
    struct read_options options = options_from_flags(arguments);
    struct read_report report;
    struct dataset dataset = {0};
    options.folds = true;
    const bool ok = prepare_context(ctx, NULL) &&
                    read_and_report(ctx, arguments->operands[0], &options, &dataset, &report);
    hide_progress();
    if (ok)
        print_report(&dataset, &report);
    dataset_free(ctx, &dataset);
    return ok ? EXIT_DONE : EXIT_USAGE;
}

const struct command info_command = {
    .name = "info",
    .summary = "show how a file is understood",
    .usage = "INPUT [OPTION ...]",
    .description =
        "Shows the format and columns that the file is taken to have, the size of its graph, the\n"
        "first labels in their order, and the lines that are passed over.",
    .flags = flags,
    .flag_count = COUNT_OF(flags),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
