/* The threads of a context. */
#ifndef GLCP_BASE_THREADS_H
#define GLCP_BASE_THREADS_H

#include "base/context.h"

/* One per core that the process may use, up to the few that step 2 can keep busy. */
uint32_t default_threads(void);

/* Starts the context's threads for an input of this size, and leaves in ctx->threads how many there
 * are: 1 for a small input, and never more than the system allows. OpenMP would end the process if
 * it could not start one later. Every parallel region must then ask for ctx->threads, or for 1. */
void start_threads(struct context *ctx, uint64_t size);

#endif
