#include "bench/report/latex.h"

#include "bench/text/escape.h"

/* Lines to a tabular, and the characters that surely fit on one and in the first column. */
enum { PAGE_LINES = 46, LINE = 64, NAME_LINE = 22 };

/* Brackets and stars would be options of the \\ before them, and hyphens would fuse to a dash. */
static const char *escaped(const char *text)
{
    return escape_text(
        text, "\\{}$&#%_^~<>|\"`'[*-",
        (const char *const[]){"\\textbackslash{}", "\\{", "\\}", "\\$", "\\&", "\\#", "\\%", "\\_",
                              "\\textasciicircum{}", "\\textasciitilde{}", "\\textless{}",
                              "\\textgreater{}", "\\textbar{}", "\\texttt{\"}",
                              "\\textasciigrave{}", "\\textquotesingle{}", "{[}", "{*}", "-{}"});
}

/* A word too long for its column, such as a file's name, may break. */
static const char *latex_text(const char *text, size_t width)
{
    struct strings parts = {0};
    while (*text != '\0') {
        size_t length = 0;
        for (size_t run = 0;
             text[length] != '\0' && (run < width || (text[length] & 0xc0) == 0x80);)
            run = text[length++] == ' ' ? 0 : run + 1;
        strings_add(&parts, escaped(pool_text("%.*s", (int)length, text)));
        text += length;
    }
    return strings_join(&parts, "\\allowbreak{}");
}

static size_t lines_for(const char *text, size_t width)
{
    return (strlen(text) + width - 1) / width;
}

static void write_line(struct output *out, const char *look, const char *text)
{
    output_format(out, "\\multicolumn{6}{@{}p{0.96\\linewidth}@{}}{\\raggedright%s %s} \\\\\n",
                  look, latex_text(text, LINE / 2));
}

static void begin_tabular(struct output *out, const struct table *table)
{
    output_text(out,
                "\\noindent\\begin{tabular}{@{}p{0.34\\linewidth}rrrrr@{}}\n\\hline\nalgorithm");
    for (size_t column = COLUMN_TIME; column < COLUMN_NOTE; column++)
        output_format(out, " & %s", table->headers.items[column] + 1);
    output_text(out, " \\\\\n");
}

static const char *remark_of(const char *const *cells)
{
    return same_text(cells[COLUMN_STATUS], "ok")
               ? cells[COLUMN_NOTE]
               : pool_text("%s: %s", cells[COLUMN_STATUS], cells[COLUMN_NOTE]);
}

static void write_rows(struct output *out, const struct table *table)
{
    const char *heading = NULL;
    size_t lines = PAGE_LINES;
    for (size_t row = 0; row < table_rows(table); row++) {
        const char *const *const cells = table->cells.items + row * table->headers.count;
        const char *const input =
            *cells[COLUMN_NODES] == '\0'
                ? cells[COLUMN_INPUT]
                : pool_text("%s: %s nodes", cells[COLUMN_INPUT], cells[COLUMN_NODES]);
        const size_t own =
            lines_for(cells[COLUMN_ALGORITHM], NAME_LINE) + lines_for(remark_of(cells), LINE);
        bool is_new = heading == NULL || !same_text(heading, cells[COLUMN_INPUT]);
        if (lines + own + (is_new ? lines_for(input, LINE) + 2 : 0) > PAGE_LINES) {
            output_text(out, row > 0 ? "\\hline\n\\end{tabular}\\par\\medskip\n" : "");
            begin_tabular(out, table);
            lines = 0;
            is_new = true;
        }
        if (is_new) {
            output_text(out, "\\hline\n");
            write_line(out, "\\bfseries", input);
            lines += lines_for(input, LINE);
            heading = cells[COLUMN_INPUT];
        }
        output_format(out, "\\raggedright %s",
                      latex_text(cells[COLUMN_ALGORITHM], NAME_LINE * 2 / 3));
        for (size_t column = COLUMN_TIME; column < COLUMN_NOTE; column++)
            output_format(out, " & %s", cells[column]);
        output_text(out, " \\\\\n");
        if (*remark_of(cells) != '\0')
            write_line(out, "\\itshape\\quad", remark_of(cells));
        lines += own;
    }
}

bool save_latex(struct context *ctx, const char *path, const struct table *table)
{
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    if (table_rows(table) > 0) {
        output_text(&out, "\\par\\begingroup\\footnotesize\\setlength{\\tabcolsep}{3pt}\n");
        write_rows(&out, table);
        output_text(&out, "\\hline\n\\end{tabular}\\par\\endgroup\n");
    }
    return output_commit(&out);
}
