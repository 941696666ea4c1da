/* What a measurement was made on and with. Nothing here names the host or a path. */
#ifndef GLCP_BENCH_MACHINE_H
#define GLCP_BENCH_MACHINE_H

#include "bench/text/record.h"

/* kind, cpu, cores, usable_cores, memory_bytes, kernel and system. Machines of one kind have the
 * same processor and number of cores. */
json_t *describe_machine(void);
const char *machine_text(const json_t *machine);

/* digest and version, and for this very program commit, compiler and flags. NULL, with an error,
 * unless `path` is a glcp that runs. `role` names it in the message. */
json_t *describe_binary(struct context *ctx, const char *path, const char *role);

/* The versions of hyperfine and gnuplot, where they are installed. */
json_t *describe_tools(void);

/* False, with an error that says what to do, if the one is missing or too old. */
bool require_hyperfine(struct context *ctx);
bool require_gnuplot(struct context *ctx);

/* In UTC, to the microsecond, in a form that sorts. */
const char *date_now(void);
const char *to_the_second(const char *date);

/* The system's load average over the last minute, with glcp's own share; NaN if it is not known. */
double machine_load(void);

#endif
