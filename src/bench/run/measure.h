/* One run of one case, in a clean work folder, with its result checked. */
#ifndef GLCP_BENCH_MEASURE_H
#define GLCP_BENCH_MEASURE_H

#include "bench/run/invocation.h"
#include "bench/run/samples.h"

/* Each gives a record with "status", a "note" unless that is "ok", and the "stats" if the case
 * wrote any. A tool's own figures are under "own". A case that fails is no error; NULL is, and
 * means that no other case could do better, as when the disk is full. */

/* Adds "peak_rss_bytes". */
json_t *measure_first(struct context *ctx, const struct trial *trial);
/* Through hyperfine. Adds "wall_s" and "cpu_s". */
json_t *measure_time(struct context *ctx, const struct trial *trial);
/* Through callgrind. Adds "instructions", and such as "lcp_instructions" for each phase if the
 * binary marks its phases. */
json_t *measure_instructions(struct context *ctx, const struct trial *trial);

/* Runs up to MAX_LAUNCHERS trials at once, each in its own workplace, and times them itself. Adds
 * "peak_rss_bytes", "wall_s", "cpu_s" and "idle_s", the time in which a run wanted no CPU, and puts
 * the stats beside them. A result file is read only with `checks_file`. */
bool measure_together(struct context *ctx, const struct trial *trials, uint32_t count,
                      bool checks_file, json_t **records);

json_t *failure_record(const char *status, const char *note);

#endif
