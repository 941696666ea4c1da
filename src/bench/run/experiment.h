/* `glcp run` on one plan, up to but not including the report. */
#ifndef GLCP_BENCH_EXPERIMENT_H
#define GLCP_BENCH_EXPERIMENT_H

#include "bench/config/plan.h"

struct run_options {
    const char *folder;
    const char *binary;     /* NULL for this program */
    const char *cache;      /* NULL for one in the folder */
    uint32_t shard, shards; /* 1 of 1 is everything */
    struct strings only;    /* if any, the algorithms, sorters and commands to measure again */
    bool reports;           /* a report follows */
    bool slurm;             /* submit the shards instead of measuring */
    bool redo;              /* measure again the cases that failed or changed */
};

/* Of the cases of this shard. Running only ever sets them. */
struct findings {
    bool any;       /* one is wrong or has crashed */
    bool bad_input; /* the input of one could not be prepared */
};

/* Whether the programs that a run needs are there, to ask before results are set aside for it. */
bool check_programs(struct context *ctx, const struct run_options *options, bool takes_times);

/* Leaves a results folder, if there is one, as for a first run. */
bool set_results_aside(struct context *ctx, const char *path);

bool run_experiment(struct context *ctx, const struct plan *plan, const struct run_options *options,
                    struct findings *findings);

/* The cases of the shard, a line each. */
bool list_cases(struct context *ctx, const struct plan *plan, const struct run_options *options);

#endif
