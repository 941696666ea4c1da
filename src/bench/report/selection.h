/* The rows that a query selects, their rivals, and what a reader must know of their figures. */
#ifndef GLCP_BENCH_REPORT_SELECTION_H
#define GLCP_BENCH_REPORT_SELECTION_H

#include "bench/report/results.h"

bool query_selects(const struct query *query, const struct row *row);

/* A row that was allowed more threads but ran on one would only show the one-thread row again, if
 * the query selects that too. */
bool repeats_one_thread(const struct results *results, const struct query *query,
                        const struct row *row);

/* The least y among the rivals on the row's input. Of each rival, only the rows count that are most
 * like this one in what `against` leaves open. */
double rival_value(const struct results *results, const struct query *query, const struct row *row);

/* Those that concern the query's x and y in this row, as the bits of a series' caveats. */
uint32_t row_caveats(const struct results *results, const struct query *query,
                     const struct row *row);

/* Adds a sentence for each rival whose result is not checked. */
void explain_rivals(const struct results *results, const struct query *query,
                    struct strings *sentences);

#endif
