/* Inputs in the forms that cases read, and the results to check them against. Each is made once, by
 * this very program, untimed, and is found again by the input's digest. */
#ifndef GLCP_BENCH_CACHE_H
#define GLCP_BENCH_CACHE_H

#include "bench/config/plan.h"

/* Both absolute. */
struct workplace {
    const char *cache; /* may be shared with other runs */
    const char *work;  /* this process's own, emptied before each use */
};

/* All that a case needs to run. */
struct prepared {
    struct strings files;
    const char *name;        /* of the input, once the files are linked into a folder */
    const json_t *reference; /* the --stats of a run that gives the result the case should give */
    struct strings source;   /* the input and the flags with which glcp gave that */
    const json_t *sizes;     /* those of a run of the config's own algorithms */
    const char *queries;     /* in the scope `match`: their file */
    const char *index;       /* what a tool's `prepare` has made; else NULL */
};

bool prepare_case(struct context *ctx, const struct workplace *place, const struct plan *plan,
                  const struct planned_case *planned, struct prepared *prepared);

/* The entry's flags for reading the input's original file. */
void add_reading_flags(struct strings *words, const struct input *input);

/* -l and -p, as the entry has them. */
void add_matching_flags(struct strings *words, const struct input *input);

/* The last line of a --stats file; NULL if it has no checksum. */
json_t *read_stats(const char *path);

#endif
