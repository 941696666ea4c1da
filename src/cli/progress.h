/* A line on the terminal that tells what a long run is doing. */
#ifndef GLCP_CLI_PROGRESS_H
#define GLCP_CLI_PROGRESS_H

#include "base/context.h"

/* Does nothing unless standard error is a terminal. The line appears after a second. */
void show_progress(struct context *ctx);

/* Wipes the line, for good. */
void hide_progress(void);

/* Wipes it if data for this path, NULL being standard output, is about to go to a terminal. */
void yield_terminal(const char *output_path);

/* A warning_function that keeps clear of the progress line. */
void print_warning(void *user, const char *text);

#endif
