/* The pieces of a report.html, which needs no other file. */
#ifndef GLCP_BENCH_PAGE_H
#define GLCP_BENCH_PAGE_H

#include "bench/report/chart.h"
#include "bench/text/table.h"

bool page_open(struct context *ctx, const char *path, const char *title, const char *summary,
               const struct strings *warnings, struct output *out);

/* A section with nothing in it is left out. A `legend` may be NULL. */
void page_table(struct output *out, const char *heading, const char *legend,
                const struct table *table);
void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts);
/* An entry of an index, for the report in the folder `name` beside this page. */
void page_link(struct output *out, const char *name, const char *title, const char *summary);
void page_listing(struct output *out, const char *heading, const char *text);

bool page_commit(struct output *out);

#endif
