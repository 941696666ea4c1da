#include "bench/util/sheet.h"

#include <stdio.h>

typedef const char *const strings[];

struct sheet sheet_of(const char *const *headers)
{
    struct sheet sheet = {0};
    words_add_all(&sheet.headers, headers);
    return sheet;
}

const char *html_text(const char *text)
{
    return escape_text(text, "&<>\"'", (strings){"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"});
}

const char *markdown_text(const char *text)
{
    return escape_text(text, "\\`*_[]|~$<>&",
                       (strings){"\\\\", "\\`", "\\*", "\\_", "\\[", "\\]", "\\|", "\\~", "\\$",
                                 "&lt;", "&gt;", "&amp;"});
}

/* Brackets and stars would be options of the \\ before them, and hyphens would fuse to a dash. */
static const char *latex_text(const char *text)
{
    return escape_text(text, "\\{}$&#%_^~<>|\"`'[*-",
                       (strings){"\\textbackslash{}", "\\{", "\\}", "\\$", "\\&", "\\#", "\\%",
                                 "\\_", "\\textasciicircum{}", "\\textasciitilde{}", "\\textless{}",
                                 "\\textgreater{}", "\\textbar{}", "\\texttt{\"}",
                                 "\\textasciigrave{}", "\\textquotesingle{}", "{[}", "{*}", "-{}"});
}

/* A spreadsheet takes a leading apostrophe to mean that the rest is text. */
static const char *csv_text(const char *text)
{
    if (*text != '\0' && strchr("=+-@\t", *text) != NULL)
        text = pool_text("'%s", text);
    if (strpbrk(text, ",;\"\r\n") == NULL)
        return text;
    return pool_text("\"%s\"", escape_text(text, "\"", (strings){"\"\""}));
}

static const char *plain_text(const char *text)
{
    return text;
}

struct dialect {
    const char *(*escape)(const char *text);
    const char *begin, *between, *end; /* of a row */
    bool padded;
};

static const struct dialect dialects[] = {
    [SHEET_TEXT] = {plain_text, "", "  ", "\n", true},
    [SHEET_CSV] = {csv_text, "", ",", "\n", false},
    [SHEET_MARKDOWN] = {markdown_text, "| ", " | ", " |\n", false},
    [SHEET_LATEX] = {latex_text, "", " & ", " \\\\\n", false},
    [SHEET_HTML] = {html_text, "<tr>", "", "</tr>\n", false},
};

struct layout {
    const struct sheet *sheet;
    enum sheet_format format;
    size_t *widths; /* in characters; 0 for a column that is left out */
};

static size_t characters(const char *text)
{
    size_t count = 0;
    for (; *text != '\0'; text++)
        count += (*text & 0xc0) != 0x80;
    return count;
}

static bool is_numeric(const struct sheet *sheet, size_t column)
{
    return sheet->headers.items[column][0] == '>';
}

/* Row 0 is the header. */
static const char *cell_at(const struct sheet *sheet, size_t row, size_t column)
{
    return row == 0 ? sheet->headers.items[column] + is_numeric(sheet, column)
                    : sheet->cells.items[(row - 1) * sheet->headers.count + column];
}

static struct layout lay_out(const struct sheet *sheet, enum sheet_format format)
{
    struct layout layout = {sheet, format, pool_take(sheet->headers.count, sizeof(size_t))};
    for (size_t column = 0; column < sheet->headers.count; column++) {
        size_t *const width = &layout.widths[column];
        for (size_t row = sheet_rows(sheet) + 1; row-- > 0;) {
            const size_t length = characters(cell_at(sheet, row, column));
            if (length > *width && (row > 0 || *width > 0 || format == SHEET_CSV))
                *width = length;
        }
    }
    return layout;
}

static const char *dressed_cell(const struct layout *layout, size_t row, size_t column)
{
    const bool numeric = is_numeric(layout->sheet, column);
    const char *const plain = cell_at(layout->sheet, row, column);
    const char *const text =
        numeric && layout->format == SHEET_CSV ? plain : dialects[layout->format].escape(plain);
    const char *const tag = row == 0 ? "th" : "td";
    if (layout->format == SHEET_HTML)
        return pool_text("<%s%s>%s</%s>", tag,
                         numeric                                     ? " class=\"n\""
                         : words_have(&layout->sheet->alarms, plain) ? " class=\"alarm\""
                                                                     : "",
                         text, tag);
    if (!dialects[layout->format].padded)
        return text;
    const int padding = (int)(layout->widths[column] - characters(text));
    return numeric ? pool_text("%*s%s", padding, "", text) : pool_text("%s%*s", text, padding, "");
}

static void write_row(struct output *out, const struct layout *layout, size_t row)
{
    const struct dialect *const dialect = &dialects[layout->format];
    struct pool_block *const mark = pool_mark();
    struct words cells = {0};
    for (size_t column = 0; column < layout->sheet->headers.count; column++)
        if (layout->widths[column] > 0)
            words_add(&cells, dressed_cell(layout, row, column));
    const char *const line = words_join(&cells, dialect->between);
    size_t length = strlen(line);
    while (dialect->padded && length > 0 && line[length - 1] == ' ')
        length--;
    output_format(out, "%s%.*s%s", dialect->begin, (int)length, line, dialect->end);
    pool_release(mark);
}

static const char *alignments(const struct layout *layout, const char *left, const char *right)
{
    struct words parts = {0};
    for (size_t column = 0; column < layout->sheet->headers.count; column++)
        if (layout->widths[column] > 0)
            words_add(&parts, is_numeric(layout->sheet, column) ? right : left);
    return words_join(&parts, "");
}

void write_sheet(struct output *out, const struct sheet *sheet, enum sheet_format format)
{
    if (sheet_rows(sheet) == 0 && format != SHEET_CSV)
        return;
    const struct layout layout = lay_out(sheet, format);
    if (format == SHEET_LATEX)
        output_format(out, "\\begin{tabular}{%s}\n\\hline\n", alignments(&layout, "l", "r"));
    else if (format == SHEET_HTML)
        output_text(out, "<div class=\"wide\"><table>\n<thead>");
    write_row(out, &layout, 0);
    if (format == SHEET_MARKDOWN)
        output_format(out, "|%s\n", alignments(&layout, " --- |", " ---: |"));
    output_text(out, format == SHEET_LATEX  ? "\\hline\n"
                     : format == SHEET_HTML ? "</thead><tbody>\n"
                                            : "");
    for (size_t row = 1; row <= sheet_rows(sheet); row++)
        write_row(out, &layout, row);
    output_text(out, format == SHEET_LATEX  ? "\\hline\n\\end{tabular}\n"
                     : format == SHEET_HTML ? "</tbody></table></div>\n"
                                            : "");
}

bool save_sheet(struct context *ctx, const char *path, const struct sheet *sheet,
                enum sheet_format format)
{
    fflush(stdout);
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    write_sheet(&out, sheet, format);
    return output_commit(&out);
}
