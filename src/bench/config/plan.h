/* The cases of an experiment: each input with each algorithm, sorter and thread count, and with
 * each outside tool. A plan that is made has passed every check that needs nothing to be run. */
#ifndef GLCP_BENCH_PLAN_H
#define GLCP_BENCH_PLAN_H

#include "bench/config/inputs.h"

struct planned_case {
    const struct input *input;
    const char *name;         /* the algorithm's or the tool's */
    const struct tool *tool;  /* NULL for an algorithm */
    const char *program;      /* the tool's, absolute */
    struct strings words;     /* its templates, with its scripts found */
    struct strings preparing; /* likewise, with the program found */
    struct sweep_point point;
    const char *sorter;   /* NULL for a tool */
    uint32_t threads;     /* 0 for a tool that takes none */
    const char *skip;     /* why it cannot run; NULL if it can */
    const char *identity; /* the tool's share of the digest, as lines of text */
    const char *digest;   /* of all that makes it this case, but for the glcp binary */
    size_t series;        /* cases of one series differ only in size and seed */
};

struct plan {
    struct config config;
    const char *folder; /* the config's, absolute */
    struct inputs inputs;
    struct planned_case *cases; /* an input's are together */
    size_t case_count;
    size_t series_count;
};

/* From a plan that is all zero but for its config. */
bool plan_cases(struct context *ctx, struct plan *plan);
bool plan_load(struct context *ctx, const char *config_path, struct plan *plan);

/* Version 1.0 digested a command's {glcp} as any other program: by the digest of its file. */
const char *digest_in_version_1(const struct plan *plan, const struct planned_case *planned,
                                const char *glcp_digest);

/* The fields that name a case in stored files: input, algorithm, sorter, threads and settings. */
#define CASE_FIELDS "input", "algorithm", "sorter", "threads", "settings"
json_t *case_fields(const struct planned_case *planned);
/* Those fields of any record, as one key, and as a phrase without the input. */
const char *case_key(const json_t *record);
const char *case_contender(const json_t *record);

#endif
