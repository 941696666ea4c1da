/* Measures what is left of a plan, an input at a time: each case's first run, then the timed rounds
 * that interleave the cases. Every run is stored as soon as it ends. */
#ifndef GLCP_BENCH_RUNNER_H
#define GLCP_BENCH_RUNNER_H

#include "bench/run/cache.h"
#include "bench/run/samples.h"

/* How far a case has come. */
struct standing {
    bool checked, failed;
    bool is_left;     /* it is not among `only` */
    bool is_stale;    /* it stays as another build measured it */
    bool is_finding;  /* wrong, or crashed */
    bool lacks_input; /* which could not be prepared */
    uint32_t rounds;
    uint32_t warm; /* runs made by this process */
};

struct runner {
    const struct plan *plan;
    const char *binary;
    struct workplace place;
    struct journal journal;
    uint32_t shard, shards;
    struct strings only;        /* if any, the algorithms, sorters and commands to measure again */
    struct standing *standings; /* by case */
    double *timed_out;          /* by series: the least size that did; 0 for none */
};

/* Takes up from the samples. With `redo`, cases that failed count as not run. So does one that
 * another build left unfinished, since a row comes from one build. */
void runner_resume(struct runner *runner, const struct samples *samples, bool redo);

/* Whether `only` names the case. */
bool is_named(const struct runner *runner, const struct planned_case *planned);

/* The runs that the input at this index still needs. */
size_t runs_left(const struct runner *runner, size_t input);

bool runner_run(struct context *ctx, struct runner *runner);

#endif
