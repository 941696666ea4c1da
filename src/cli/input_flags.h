/* The flags that say how to read a graph, and how many threads to use, for the commands that do. */
#ifndef GLCP_CLI_INPUT_FLAGS_H
#define GLCP_CLI_INPUT_FLAGS_H

#include "cli/arguments.h"
#include "formats/formats.h"
#include "sorter.h"

/* A command's own flags are numbered from INPUT_FLAG_COUNT, and follow INPUT_FLAGS in its table. */
enum {
    FLAG_FROM,
    FLAG_LABELS,
    FLAG_ENCODING,
    FLAG_COLUMNS,
    FLAG_SKIP_LINES,
    FLAG_THREADS,
    INPUT_FLAG_COUNT
};

// clang-format off
#define THREADS_FLAG {"--threads", 't', "N", "threads; by default one per core, up to 8"}
#define INPUT_FLAGS \
    [FLAG_FROM] = {"--from", 0, "FORMAT", "the input's format; by default told from content and name"}, \
    [FLAG_LABELS] = {"--labels", 0, "list|whole", "whether a label like 'a,b' is two labels or one"}, \
    [FLAG_ENCODING] = {"--encoding", 0, "NAME", "of text that is not Unicode, such as windows-1252"}, \
    [FLAG_COLUMNS] = {"--columns", 0, "LIST", "an edge list's columns, such as label,from,to"}, \
    [FLAG_SKIP_LINES] = {"--skip-lines", 0, "N", "lines to pass over at the top of an edge list"}, \
    [FLAG_THREADS] = THREADS_FLAG
// clang-format on

/* Sets the threads, from the flag's value or by default, and shows progress if there is a terminal.
 */
bool prepare_context(struct context *ctx, const char *threads);

/* Prepares the context, and reads the first operand in the form that suits `sorter`, if any. */
bool read_input(struct context *ctx, const struct arguments *arguments, bool keep_names,
                const struct sorter *sorter, struct dataset *dataset);

#endif
