/* The launcher's side of a job: start it, watch its limits, and end its process group. */
#ifndef GLCP_BENCH_PROCESS_SUPERVISE_H
#define GLCP_BENCH_PROCESS_SUPERVISE_H

#include "bench/process/launcher.h"

/* The job's folder and output are "" for none. False if it could not be forked, or if it was ended
 * because the `client` socket closed. */
bool supervise(const struct job *job, int client, struct ending *ending);

#endif
