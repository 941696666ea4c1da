/* Quantities in words, and lines for the user. */
#ifndef GLCP_BENCH_TEXT_MESSAGES_H
#define GLCP_BENCH_TEXT_MESSAGES_H

#include "bench/pool.h"

static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/* Three significant digits and a unit. */
const char *seconds_text(double seconds);
const char *bytes_text(double bytes);

/* A line on standard error, after "glcp: ". */
void say(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
