/* One run of one case, in a clean work folder, with its result checked. */
#ifndef GLCP_BENCH_MEASURE_H
#define GLCP_BENCH_MEASURE_H

#include "bench/run/cache.h"
#include "bench/run/samples.h"

struct trial {
    const struct workplace *place;
    const struct plan *plan;
    const struct planned_case *planned;
    const char *binary; /* the glcp that is measured, absolute */
    struct prepared prepared;
};

/* Each gives a record with "status", a "note" unless that is "ok", and the "stats" if the case
 * wrote any. A case that fails is no error; NULL is, and means that no other case could do better,
 * as when the disk is full. */

/* Adds "peak_rss_bytes". */
json_t *measure_first(struct context *ctx, const struct trial *trial);
/* Through hyperfine, after `warmups` untimed runs. Adds "wall_s" and "cpu_s". */
json_t *measure_time(struct context *ctx, const struct trial *trial, uint32_t warmups);
/* Through cachegrind. Adds "instructions". */
json_t *measure_instructions(struct context *ctx, const struct trial *trial);

json_t *failure_record(const char *status, const char *note);

#endif
