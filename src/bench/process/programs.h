/* Finding the programs that the bench runs. */
#ifndef GLCP_BENCH_PROCESS_PROGRAMS_H
#define GLCP_BENCH_PROCESS_PROGRAMS_H

#include "base/context.h"

/* The absolute path of a program given by path or by name on the PATH; NULL if there is none. */
const char *find_program(const char *name);
/* False, with an error that says how to install it, unless the program is on the PATH. */
bool require_program(struct context *ctx, const char *name, const char *package,
                     const char *purpose);
const char *own_program(void);

#endif
