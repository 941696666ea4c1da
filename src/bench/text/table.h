/* A table of texts, for a terminal, a spreadsheet, Markdown or HTML. In each of them a cell
 * stays text: nothing in it is taken for markup or a formula. */
#ifndef GLCP_BENCH_TEXT_TABLE_H
#define GLCP_BENCH_TEXT_TABLE_H

#include "base/output.h"
#include "bench/text/strings.h"

enum table_format { TABLE_TEXT, TABLE_CSV, TABLE_MARKDOWN, TABLE_HTML };

enum look { LOOK_PLAIN, LOOK_BOLD, LOOK_ITALIC };

struct table {
    struct strings headers; /* one that begins with '>' is over numbers, which go on the right */
    struct strings cells;   /* row after row */
    struct strings alarms;  /* the cells that stand out in HTML */
    enum look *looks;       /* by cell, for Markdown and HTML; may be NULL */
};

/* `headers` ends with NULL. */
struct table table_of(const char *const *headers);

static inline size_t table_rows(const struct table *table)
{
    return table->headers.count > 0 ? table->cells.count / table->headers.count : 0;
}

/* But for CSV, a column whose cells are all empty is left out. */
void write_table(struct output *out, const struct table *table, enum table_format format);
bool save_table(struct context *ctx, const char *path, const struct table *table,
                enum table_format format);

static inline bool print_table(struct context *ctx, const struct table *table,
                               enum table_format format)
{
    return save_table(ctx, NULL, table, format);
}

const char *html_text(const char *text);
const char *markdown_text(const char *text);

#endif
