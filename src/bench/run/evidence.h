/* What a user needs to mend a wrong result. */
#ifndef GLCP_BENCH_RUN_EVIDENCE_H
#define GLCP_BENCH_RUN_EVIDENCE_H

#include "bench/run/invocation.h"

/* Keeps the work folder of the run that has just gone wrong in wrong/ beside it, with the right
 * result and a script that repeats the run. The record's note then tells the first value that
 * differs, and where all that is. Gives the script's absolute path, or NULL for an error. */
const char *keep_evidence(struct context *ctx, const struct trial *trial, json_t *record);

#endif
