/* Tables for \input in an article with no package.
 *
 * results.tex has the main columns. An input is a heading over its rows, and a note has a line of
 * its own, so the table fits the width of the page. A tabular cannot break, so a long one is
 * written as several. */
#ifndef GLCP_BENCH_REPORT_LATEX_H
#define GLCP_BENCH_REPORT_LATEX_H

#include "bench/report/tables.h"

/* From the table that short_table gives. */
bool save_latex(struct context *ctx, const char *path, const struct table *table);

/* A sheet's table as a float, which \ref{tab:LABEL} finds. One that is too long or too wide for a
 * page continues in further floats. */
void write_latex_floats(struct output *out, const struct table *table, const char *caption,
                        const char *label);

#endif
