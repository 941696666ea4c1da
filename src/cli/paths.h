/* A look at the files that a command is about to write, before it does any work. */
#ifndef GLCP_CLI_PATHS_H
#define GLCP_CLI_PATHS_H

#include "cli/input_flags.h"

/* Refuses an output that cannot be written, or that is an input or the other output under any
 * name. `output` has `format`, or none if it is no graph; `extra` is a second output. All but `ctx`
 * may be NULL. */
bool check_paths(struct context *ctx, const struct arguments *input, const char *output,
                 const struct format *format, const char *extra);

/* For an output in a binary format, which this names. */
bool check_not_terminal(struct context *ctx, const char *output, const char *format);

#endif
