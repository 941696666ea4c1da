/* A history file: a JSON line per commit, kind of machine, experiment and case.
 *
 * Lines are only ever appended. Each stands alone, with its version, and neither their order nor a
 * repeat matters, so git's union merge is always right. */
#ifndef GLCP_BENCH_HISTORY_H
#define GLCP_BENCH_HISTORY_H

#include "bench/text/record.h"

enum { HISTORY_VERSION = 1 };

/* All zero is an empty history. */
struct history {
    const json_t **entries; /* the oldest commit's first */
    size_t count;
    json_t *keys;
    struct strings warnings; /* one per damaged line */
    bool lacks_newline;
};

bool history_load(struct context *ctx, const char *path, struct history *history);
bool history_parse(struct context *ctx, const char *path, const char *text, size_t size,
                   struct history *history);

/* Appends the figures in a results folder that the file does not have yet. `revision` is looked up
 * in the current folder's repository; NULL takes the commit that the binary was built from. */
bool history_add(struct context *ctx, const char *path, const char *folder, const char *revision);

/* A line per commit, machine and experiment. */
bool history_list(struct context *ctx, const struct history *history);

#endif
