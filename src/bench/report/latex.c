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
        const char *const name =
            *cells[COLUMN_RANK] == '\0'
                ? cells[COLUMN_ALGORITHM]
                : pool_text("%s (%s)", cells[COLUMN_ALGORITHM], cells[COLUMN_RANK]);
        const size_t own = lines_for(name, NAME_LINE) + lines_for(remark_of(cells), LINE);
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
        output_format(out, "\\raggedright %s", latex_text(name, NAME_LINE * 2 / 3));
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

/* In characters: the page's width, and the most for the inputs and for a word of a header. */
enum { FLOAT_LINE = 76, INPUT_WIDTH = 30, HEADER_WIDTH = 12, COLUMN_GAP = 2 };
/* The lines of a float; the characters to such a line's height of caption; and the floats that
 * LaTeX surely holds back. */
enum { FLOAT_LINES = 50, CAPTION_LINE = 56, PENDING_FLOATS = 12 };

/* The rows and the columns of figures that one float has. */
struct part {
    const struct table *table;
    const size_t *widths;
    size_t row, end_row, column, end_column;
};

static const char *cell_of(const struct table *table, size_t row, size_t column)
{
    return table->cells.items[row * table->headers.count + column];
}

static size_t *column_widths(const struct table *table)
{
    size_t *const widths = pool_take(table->headers.count, sizeof *widths);
    for (size_t column = 0; column < table->headers.count; column++) {
        const size_t header = strlen(table->headers.items[column]) -
                              (column > 0 && column + 1 < table->headers.count);
        size_t width = header < HEADER_WIDTH ? header : HEADER_WIDTH;
        for (size_t row = 0; row < table_rows(table); row++)
            if (strlen(cell_of(table, row, column)) > width)
                width = strlen(cell_of(table, row, column));
        widths[column] = column == 0 && width > INPUT_WIDTH ? INPUT_WIDTH : width;
    }
    return widths;
}

static void write_float_row(struct output *out, const struct part *part, size_t row)
{
    static const char *const looks[] = {
        [LOOK_PLAIN] = "", [LOOK_BOLD] = "\\bfseries ", [LOOK_ITALIC] = "\\itshape "};
    const struct table *const table = part->table;
    output_format(out, "\\raggedright %s", latex_text(cell_of(table, row, 0), INPUT_WIDTH * 2 / 3));
    for (size_t column = part->column; column < part->end_column; column++)
        output_format(out, " & %s%s", looks[table->looks[row * table->headers.count + column]],
                      escaped(cell_of(table, row, column)));
    output_format(out, " & %s \\\\\n", escaped(cell_of(table, row, table->headers.count - 1)));
}

static void write_float(struct output *out, const struct part *part, const char *caption)
{
    output_format(out,
                  "\\begin{table}[htp]\n%s\n\\smallskip\\centering\\footnotesize\\setlength{"
                  "\\tabcolsep}{4pt}\n\\begin{tabular}{@{}p{%gem}*{%zu}{r}l@{}}\n\\hline\ninput",
                  caption, 0.53 * (double)part->widths[0], part->end_column - part->column);
    for (size_t column = part->column; column < part->end_column; column++) {
        const char *const header = part->table->headers.items[column] + 1;
        if (strlen(header) <= part->widths[column])
            output_format(out, " & %s", escaped(header));
        else
            output_format(out, " & \\parbox[b]{%gem}{\\raggedleft\\strut %s\\strut}",
                          0.53 * (double)part->widths[column], latex_text(header, HEADER_WIDTH));
    }
    output_text(out, " & \\\\\n\\hline\n");
    for (size_t row = part->row; row < part->end_row; row++)
        write_float_row(out, part, row);
    output_text(out, "\\hline\n\\end{tabular}\n\\end{table}\n");
}

/* Each takes at least one. */
static void take_columns(struct part *part)
{
    const size_t last = part->table->headers.count - 1;
    size_t width = part->widths[0] + COLUMN_GAP + part->widths[last];
    for (part->end_column = part->column; part->end_column < last; part->end_column++)
        if ((width += COLUMN_GAP + part->widths[part->end_column]) > FLOAT_LINE &&
            part->end_column > part->column)
            break;
}

/* A text that must be broken leaves part of each line empty. */
static size_t lines_in_column(const char *text, size_t width)
{
    return strlen(text) <= width ? 1 : lines_for(text, width * 2 / 3);
}

static void take_rows(struct part *part, size_t lines)
{
    size_t header = 1;
    for (size_t column = part->column; column < part->end_column; column++)
        if (lines_in_column(part->table->headers.items[column], HEADER_WIDTH) > header)
            header = lines_in_column(part->table->headers.items[column], HEADER_WIDTH);
    lines += header;
    for (part->end_row = part->row; part->end_row < table_rows(part->table); part->end_row++) {
        lines += lines_in_column(cell_of(part->table, part->end_row, 0), INPUT_WIDTH);
        if (lines > FLOAT_LINES && part->end_row > part->row)
            break;
    }
}

void write_latex_floats(struct output *out, const struct table *table, const char *caption,
                        const char *label)
{
    struct part part = {.table = table, .widths = column_widths(table)};
    size_t floats = 0;
    for (part.column = 1; part.column + 1 < table->headers.count; part.column = part.end_column) {
        take_columns(&part);
        for (part.row = 0; part.row < table_rows(table); part.row = part.end_row) {
            take_rows(&part, floats == 0 ? lines_for(caption, CAPTION_LINE) : 1);
            write_float(
                out, &part,
                floats == 0
                    ? pool_text("\\caption{%s}\\label{tab:%s}", latex_text(caption, LINE / 2),
                                label)
                    : pool_text("\\centerline{\\tablename~\\ref{tab:%s}, continued}", label));
            output_text(out, ++floats % PENDING_FLOATS == 0 ? "\\clearpage\n" : "");
        }
    }
}
