/* A history file: a JSON line per commit, kind of machine, experiment and case.
 *
 * Lines are only ever appended. Each stands alone, with its version, and neither their order nor a
 * repeat matters, so git's union merge is always right.
 *
 * Version 2 adds what is measured in pairs: "ratios" to the commit "reference", and the "steps"
 * from the commit "previous" that a direct comparison confirmed. */
#ifndef GLCP_BENCH_HISTORY_H
#define GLCP_BENCH_HISTORY_H

#include "bench/text/record.h"

enum { HISTORY_VERSION = 2 };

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

/* Likewise, but a file that is not there is an empty history. */
bool history_open(struct context *ctx, const char *path, struct history *history);

/* Appends those of an array of entries that the history lacks, and says how many. */
bool history_append(struct context *ctx, const char *path, struct history *history,
                    const json_t *entries, const char *commit);

/* A line per commit, machine and experiment. */
bool history_list(struct context *ctx, const struct history *history);

#endif
