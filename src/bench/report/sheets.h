/* The tables that a config asks for: inputs down, algorithms across, and one figure in the cells.
 */
#ifndef GLCP_BENCH_REPORT_SHEETS_H
#define GLCP_BENCH_REPORT_SHEETS_H

#include "bench/report/results.h"
#include "bench/text/table.h"

struct sheet {
    const char *name;  /* of its files */
    const char *label; /* for LaTeX, with the experiment's name */
    const char *title, *caption;
    struct table table; /* the input, a column for each series, and one that says "tie" */
};

struct sheets {
    struct sheet *items;
    size_t count;
};

/* A table with no figure gets a warning. */
struct sheets make_sheets(struct results *results);

/* Writes NAME.md and NAME.tex in `folder`, and removes those of our earlier tables. */
bool save_sheets(struct context *ctx, const char *folder, const struct sheets *sheets);
bool remove_sheets(struct context *ctx, const char *folder);

#endif
