/* What the opaque types of glcp.h hold, and how a call begins and ends. */
#ifndef GLCP_LIBRARY_OPAQUE_TYPES_H
#define GLCP_LIBRARY_OPAQUE_TYPES_H

#include "formats/formats.h"
#include "graph/folding.h"
#include "index/batch.h"
#include "library/progress.h"
#include "pipeline/pipeline.h"

struct glcp_context {
    struct context call; /* of the call in hand, or the last */
    const struct algorithm *algorithm;
    struct parameter_values parameters;
    const struct sorter *sorter;
    const struct matcher *matcher;
    uint64_t threads, verify, memory_limit, unfold, listed;
    struct progress progress;
    struct read_options reading; /* with strings of its own */
    struct match_stats stats;
    char warnings[8 * MESSAGE_SIZE];
};

warning_function keep_warning;

struct glcp_graph {
    struct dataset dataset;
    struct read_report report;
};

struct glcp_index {
    struct match_index index;
    struct engine engine;
};

/* Starts a call with no error and an empty memory account. False if `context` is NULL or
 * `has_arguments` is not so. */
static inline bool begin_call(glcp_context *context, bool has_arguments)
{
    if (context == NULL)
        return false;
    context->call = context_default();
    context->call.threads = (uint32_t)context->threads;
    context->call.warn = keep_warning;
    context->call.warn_user = context;
    progress_begin(&context->progress, &context->call);
    context->warnings[0] = '\0';
    context->call.memory_limit = context->memory_limit;
    return has_arguments || fail(&context->call, GLCP_ERROR_ARGUMENT, "an argument is NULL");
}

static inline glcp_status call_status(const glcp_context *context)
{
    return context == NULL ? GLCP_ERROR_ARGUMENT : context->call.status;
}

/* Ends a call that makes a graph: hands `made` over if it went well, and frees it if not. */
glcp_status hand_over(glcp_context *context, struct dataset *made, glcp_graph **graph);

#endif
