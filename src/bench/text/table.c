#include "bench/text/table.h"

#include "bench/text/escape.h"

#include <stdio.h>

typedef const char *const replacements[];

struct table table_of(const char *const *headers)
{
    struct table table = {0};
    strings_add_all(&table.headers, headers);
    return table;
}

const char *html_text(const char *text)
{
    return escape_text(text, "&<>\"'", (replacements){"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"});
}

const char *markdown_text(const char *text)
{
    return escape_text(text, "\\`*_[]|~$<>&",
                       (replacements){"\\\\", "\\`", "\\*", "\\_", "\\[", "\\]", "\\|", "\\~",
                                      "\\$", "&lt;", "&gt;", "&amp;"});
}

/* A spreadsheet takes a leading apostrophe to mean that the rest is text. */
static const char *csv_text(const char *text)
{
    if (*text != '\0' && strchr("=+-@\t", *text) != NULL)
        text = pool_text("'%s", text);
    if (strpbrk(text, ",;\"\r\n") == NULL)
        return text;
    return pool_text("\"%s\"", escape_text(text, "\"", (replacements){"\"\""}));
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
    [TABLE_TEXT] = {plain_text, "", "  ", "\n", true},
    [TABLE_CSV] = {csv_text, "", ",", "\n", false},
    [TABLE_MARKDOWN] = {markdown_text, "| ", " | ", " |\n", false},
    [TABLE_HTML] = {html_text, "<tr>", "", "</tr>\n", false},
};

struct layout {
    const struct table *table;
    enum table_format format;
    size_t *widths; /* in characters; 0 for a column that is left out */
};

static size_t characters(const char *text)
{
    size_t count = 0;
    for (; *text != '\0'; text++)
        count += (*text & 0xc0) != 0x80;
    return count;
}

static bool is_numeric(const struct table *table, size_t column)
{
    return table->headers.items[column][0] == '>';
}

/* Row 0 is the header. */
static const char *cell_at(const struct table *table, size_t row, size_t column)
{
    return row == 0 ? table->headers.items[column] + is_numeric(table, column)
                    : table->cells.items[(row - 1) * table->headers.count + column];
}

static struct layout lay_out(const struct table *table, enum table_format format)
{
    struct layout layout = {table, format, pool_take(table->headers.count, sizeof(size_t))};
    for (size_t column = 0; column < table->headers.count; column++) {
        size_t *const width = &layout.widths[column];
        for (size_t row = table_rows(table) + 1; row-- > 0;) {
            const size_t length = characters(cell_at(table, row, column));
            if (length > *width && (row > 0 || *width > 0 || format == TABLE_CSV))
                *width = length;
        }
    }
    return layout;
}

static const char *with_look(const struct layout *layout, size_t row, size_t column,
                             const char *text)
{
    const struct table *const table = layout->table;
    if (row == 0 || table->looks == NULL || layout->format < TABLE_MARKDOWN)
        return text;
    const enum look look = table->looks[(row - 1) * table->headers.count + column];
    const char *const mark = layout->format == TABLE_HTML ? (look == LOOK_BOLD ? "strong" : "em")
                                                          : (look == LOOK_BOLD ? "**" : "*");
    return look == LOOK_PLAIN ? text
                              : pool_text(layout->format == TABLE_HTML ? "<%s>%s</%s>" : "%s%s%s",
                                          mark, text, mark);
}

static const char *dressed_cell(const struct layout *layout, size_t row, size_t column)
{
    const bool numeric = is_numeric(layout->table, column);
    const char *const plain = cell_at(layout->table, row, column);
    const char *const text = with_look(
        layout, row, column,
        numeric && layout->format == TABLE_CSV ? plain : dialects[layout->format].escape(plain));
    const char *const tag = row == 0 ? "th" : "td";
    if (layout->format == TABLE_HTML)
        return pool_text("<%s data-name=\"%s\"%s>%s</%s>", tag,
                         html_text(cell_at(layout->table, 0, column)),
                         numeric                                       ? " class=\"n\""
                         : strings_have(&layout->table->alarms, plain) ? " class=\"alarm\""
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
    struct strings cells = {0};
    for (size_t column = 0; column < layout->table->headers.count; column++)
        if (layout->widths[column] > 0)
            strings_add(&cells, dressed_cell(layout, row, column));
    const char *const line = strings_join(&cells, dialect->between);
    size_t length = strlen(line);
    while (dialect->padded && length > 0 && line[length - 1] == ' ')
        length--;
    output_format(out, "%s%.*s%s", dialect->begin, (int)length, line, dialect->end);
    pool_release(mark);
}

static const char *alignments(const struct layout *layout, const char *left, const char *right)
{
    struct strings parts = {0};
    for (size_t column = 0; column < layout->table->headers.count; column++)
        if (layout->widths[column] > 0)
            strings_add(&parts, is_numeric(layout->table, column) ? right : left);
    return strings_join(&parts, "");
}

void write_table(struct output *out, const struct table *table, enum table_format format)
{
    if (table_rows(table) == 0 && format != TABLE_CSV)
        return;
    const struct layout layout = lay_out(table, format);
    if (format == TABLE_HTML)
        output_text(out, "<div class=\"wide\"><table>\n<thead>");
    write_row(out, &layout, 0);
    if (format == TABLE_MARKDOWN)
        output_format(out, "|%s\n", alignments(&layout, " --- |", " ---: |"));
    output_text(out, format == TABLE_HTML ? "</thead><tbody>\n" : "");
    for (size_t row = 1; row <= table_rows(table); row++)
        write_row(out, &layout, row);
    output_text(out, format == TABLE_HTML ? "</tbody></table></div>\n" : "");
}

bool save_table(struct context *ctx, const char *path, const struct table *table,
                enum table_format format)
{
    fflush(stdout);
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    write_table(&out, table, format);
    return output_commit(&out);
}
