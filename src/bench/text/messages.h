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

/* To so many significant digits and with no exponent: 0.00025, 16,384, 71.3 M. */
const char *number_text(double value, int digits);
/* To at least three significant digits, with its zeros, for a column; "" unless it is finite. */
const char *rounded_text(double value);
/* Every digit, in groups of three from 10,000 on. */
const char *grouped_text(double value);

/* A line on standard error, after "glcp: ". */
void say(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
