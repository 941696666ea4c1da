/* The pieces of a report.html or an index.html, which need no other file. */
#ifndef GLCP_BENCH_PAGE_H
#define GLCP_BENCH_PAGE_H

#include "bench/report/chart.h"
#include "bench/text/table.h"

bool page_open(struct context *ctx, const char *path, const char *title, const char *summary,
               const struct strings *warnings, struct output *out);

/* A paragraph, or nothing for NULL. */
void page_text(struct output *out, const char *text);
void page_warnings(struct output *out, const struct strings *warnings);

/* A section with nothing in it is left out. A `legend` may be NULL. */
void page_table(struct output *out, const char *heading, const char *legend,
                const struct table *table);
void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts);
/* The same with no heading, for a `folder` whose path from the page is `link`. */
void page_figures(struct output *out, const char *folder, const char *link,
                  const struct charts *charts);
void page_listing(struct output *out, const char *heading, const char *text);

bool page_commit(struct output *out);

/* A relative path, for an attribute. */
const char *url_text(const char *text);

#endif
