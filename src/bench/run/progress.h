/* Progress on standard error: a bar with the time left on a terminal, plain lines otherwise. */
#ifndef GLCP_BENCH_PROGRESS_H
#define GLCP_BENCH_PROGRESS_H

#include "base/context.h"

/* Work is counted in any one unit that is roughly proportional to time. */
struct progress {
    double total, done;
    double start;
    bool on_terminal;
};

struct progress progress_start(double total);

/* Says what is being done now, on a terminal. */
void progress_show(const struct progress *progress, const char *activity);
/* A line that stays. */
void progress_line(const struct progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);
void progress_clear(const struct progress *progress);

#endif
