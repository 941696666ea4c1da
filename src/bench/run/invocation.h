/* The command line of a case, and the work folder that it runs in. */
#ifndef GLCP_BENCH_RUN_INVOCATION_H
#define GLCP_BENCH_RUN_INVOCATION_H

#include "bench/run/cache.h"

#define TOOL_STATS "glcp-own-stats.json"

struct trial {
    const struct workplace *place;
    const struct plan *plan;
    const struct planned_case *planned;
    const char *binary; /* the glcp that is measured, absolute */
    struct prepared prepared;
    const struct value_format *result_format; /* if not NULL, an algorithm writes this one */
    uint32_t cpu;                             /* as in a job */
};

/* A case's command, and where it leaves its result. */
struct invocation {
    struct job job;
    const char *result;
    const char *earlier_result; /* its stamp before the run */
    const struct value_format *result_format;
};

const char *work_file(const struct trial *trial, const char *name);
struct invocation invocation_of(const struct trial *trial);

/* Leaves nothing in the work folder but the input, so that no run gains from an earlier one, and no
 * earlier result can pass for this one's. */
bool set_up_run(struct context *ctx, const struct trial *trial, struct invocation *call);

#endif
