/* Arithmetic over the numeric fields of a record: + - * / ^, brackets, log2, sqrt, min and max. */
#ifndef GLCP_BENCH_STATISTICS_EXPRESSION_H
#define GLCP_BENCH_STATISTICS_EXPRESSION_H

#include "bench/text/record.h"

enum { MAX_EXPRESSION = 400 };

/* Checks the syntax, and adds the names that the expression uses to `names`. */
bool expression_names(struct context *ctx, const char *text, struct strings *names);

/* NaN if the syntax is bad or a name has no number in `record`, which may be NULL. */
double expression_value(const char *text, const json_t *record);

#endif
