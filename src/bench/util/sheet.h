/* A table of texts, for a terminal, a spreadsheet, Markdown, LaTeX or HTML. In each of them a cell
 * stays text: nothing in it is taken for markup or a formula. */
#ifndef GLCP_BENCH_SHEET_H
#define GLCP_BENCH_SHEET_H

#include "base/output.h"
#include "bench/util/words.h"

enum sheet_format { SHEET_TEXT, SHEET_CSV, SHEET_MARKDOWN, SHEET_LATEX, SHEET_HTML };

struct sheet {
    struct words headers; /* one that begins with '>' is over numbers, which go on the right */
    struct words cells;   /* row after row */
    struct words alarms;  /* the cells that stand out in HTML */
};

/* `headers` ends with NULL. */
struct sheet sheet_of(const char *const *headers);

static inline size_t sheet_rows(const struct sheet *sheet)
{
    return sheet->headers.count > 0 ? sheet->cells.count / sheet->headers.count : 0;
}

/* But for CSV, a column whose cells are all empty is left out. */
void write_sheet(struct output *out, const struct sheet *sheet, enum sheet_format format);
bool save_sheet(struct context *ctx, const char *path, const struct sheet *sheet,
                enum sheet_format format);

static inline bool print_sheet(struct context *ctx, const struct sheet *sheet,
                               enum sheet_format format)
{
    return save_sheet(ctx, NULL, sheet, format);
}

const char *html_text(const char *text);
const char *markdown_text(const char *text);

#endif
