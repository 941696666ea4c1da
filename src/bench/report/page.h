/* The pieces of a report.html, which needs no other file and runs no script. */
#ifndef GLCP_BENCH_PAGE_H
#define GLCP_BENCH_PAGE_H

#include "bench/report/chart.h"
#include "bench/text/table.h"

bool page_open(struct context *ctx, const char *path, const char *title, const char *summary,
               const struct strings *warnings, struct output *out);

/* A section with nothing in it is left out. */
void page_table(struct output *out, const char *heading, const struct table *table);
void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts);
void page_listing(struct output *out, const char *heading, const char *text);

bool page_commit(struct output *out);

#endif
