/* Shards as a Slurm job array, and the report as a job that waits for them. */
#ifndef GLCP_BENCH_SLURM_H
#define GLCP_BENCH_SLURM_H

#include "bench/run/folder.h"
#include "bench/run/runner.h"

bool require_slurm(struct context *ctx);
uint32_t slurm_shards(const struct plan *plan);

/* Submits the shards that have work left and are not in the queue already. */
bool slurm_submit(struct context *ctx, const struct folder *folder, const struct runner *runner,
                  bool redo);

#endif
