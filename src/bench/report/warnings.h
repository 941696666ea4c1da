/* What a reader of the results must be told about how they came about. */
#ifndef GLCP_BENCH_REPORT_WARNINGS_H
#define GLCP_BENCH_REPORT_WARNINGS_H

#include "bench/report/results.h"

/* Of mixed machines, binaries and runs, of too few cores, and of memory that is not counted. */
void add_warnings(struct results *results);

#endif
