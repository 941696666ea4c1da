/* The flags that say how to read a graph, and how many threads to use, for the commands that do. */
#ifndef GLCP_CLI_INPUT_FLAGS_H
#define GLCP_CLI_INPUT_FLAGS_H

#include "cli/arguments.h"
#include "formats/formats.h"
#include "sorter.h"

/* A command's own flags are numbered from INPUT_FLAG_COUNT, and follow INPUT_FLAGS in its table. */
#define AS_FLAG_NUMBER(key, ...) FLAG_##key,
enum { READ_OPTIONS(AS_FLAG_NUMBER) FLAG_THREADS, INPUT_FLAG_COUNT };

// clang-format off
#define THREADS_FLAG {"--threads", 't', "N", "threads; by default one per core, up to 8"}
#define AS_FLAG(key, flag, letter, value, formats, help) {flag, letter, value, help},
#define READING_FLAGS READ_OPTIONS(AS_FLAG)
#define INPUT_FLAGS READING_FLAGS THREADS_FLAG
// clang-format on

struct read_options options_from_flags(const struct arguments *arguments);

/* Sets the threads, from the flag's value or by default, and shows progress if there is a terminal.
 */
bool prepare_context(struct context *ctx, const char *threads);

/* Prepares the context, and reads the first operand in the form that suits `sorter`, if any. */
bool read_input(struct context *ctx, const struct arguments *arguments, bool keep_names,
                const struct sorter *sorter, struct dataset *dataset);

#endif
