#include "formats/text/rows.h"

#include "base/cpu.h"

enum { MAX_BRACKETED_COLUMN = 8 };

ALWAYS_INLINE bool splits_on_runs(char separator)
{
    return separator == BY_BLANKS || separator == BY_ANY;
}

ALWAYS_INLINE bool separates(char c, char separator)
{
    if (separator == BY_ANY)
        return is_blank(c) || c == ',' || c == ';';
    return separator == BY_BLANKS ? is_blank(c) : c == separator;
}

/* The bytes of padding at `at`: a blank that is no separator, or the no-break space of a table
 * that was copied from a web page. */
ALWAYS_INLINE size_t padding_at(const char *at, const char *end, char separator)
{
    if (is_blank(*at))
        return *at != separator;
    return *at == '\xc2' && end - at > 1 && at[1] == '\xa0' ? 2 : 0;
}

ALWAYS_INLINE const char *after_padding(const char *at, const char *end, char separator)
{
    for (size_t size; at < end && (size = padding_at(at, end, separator)) > 0;)
        at += size;
    return at;
}

ALWAYS_INLINE struct span without_end_padding(struct span field)
{
    while (field.length > 0) {
        const char *const end = field.text + field.length;
        if (is_blank(end[-1]))
            field.length--;
        else if (end[-1] == '\xa0' && field.length > 1 && end[-2] == '\xc2')
            field.length -= 2;
        else
            break;
    }
    return field;
}

/* The quote that closes the field opened at `at`; NULL if there is none. */
static const char *closing_quote(const char *at, const char *end)
{
    while ((at = memchr(at + 1, '"', (size_t)(end - at - 1))) != NULL && at + 1 < end &&
           at[1] == '"')
        at++;
    return at;
}

const char *after_python_value(const char *at, const char *end)
{
    size_t depth = 0;
    char quote = '\0';
    do {
        if (at == end)
            return NULL;
        const char c = *at++;
        if (quote != '\0' && c == '\\' && at < end)
            at++;
        else if (quote != '\0')
            quote = (char)(c == quote ? '\0' : quote);
        else if (c == '\'' || c == '"')
            quote = c;
        else if (strchr("([{", c) != NULL)
            depth++;
        else if (strchr(")]}", c) != NULL && depth-- == 0)
            return NULL;
    } while (depth > 0 || quote != '\0');
    return at;
}

bool is_tuple(struct span field)
{
    return field.length > 3 && field.text[0] == '(' && field.text[field.length - 1] == ')' &&
           field.text[1] != ',' && span_has(field, ',');
}

bool is_dictionary(struct span field)
{
    return field.length >= 2 && field.text[0] == '{' && field.text[field.length - 1] == '}' &&
           (field.length == 2 || (strchr("'\"", field.text[1]) != NULL && span_has(field, ':')));
}

/* The end of a field that is a tuple or a dictionary, and else its start. */
static const char *after_brackets(const char *start, const char *end, char separator)
{
    const char *const after = after_python_value(start, end);
    if (after == NULL ||
        !(is_tuple(span_between(start, after)) || is_dictionary(span_between(start, after))))
        return start;
    const char *const next =
        splits_on_runs(separator) ? after : after_padding(after, end, separator);
    return next == end || separates(*next, separator) ? after : start;
}

/* Gives the place of the separator after the field, or the end. */
ALWAYS_INLINE const char *take_field(const char *at, const char *end, char separator, size_t column,
                                     struct span *field, struct row *row)
{
    const char *const start = at;
    const char *const close = at < end && *at == '"' ? closing_quote(at, end) : NULL;
    if (close != NULL)
        at = close + 1;
    else if (at < end && (*at == '(' || *at == '{') && column < MAX_BRACKETED_COLUMN)
        at = after_brackets(at, end, separator);
    while (at < end && !separates(*at, separator))
        at++;
    *field = without_end_padding(span_between(start, at));
    /* A quote alone is a symbol like any other. */
    if (field->length > 1 && *start == '"') {
        row->bad_quotes |= close != start + field->length - 1;
        *field = (struct span){start + 1, field->length - 2};
    }
    return at;
}

ALWAYS_INLINE void split_by(struct span line, char separator, struct row *row)
{
    const char *at = line.text;
    const char *const end = at + line.length;
    row->count = 0;
    row->bad_quotes = false;
    for (size_t column = 0; at < end; at += at < end) {
        const char *const start = after_padding(at, end, separator);
        if (separator == BY_BLANKS && column >= 3 && start < end && *start == '#')
            break;
        struct span field;
        at = take_field(start, end, separator, column, &field, row);
        if (splits_on_runs(separator) && at == start)
            continue;
        if (column < MAX_COLUMNS) {
            row->fields[column] = field;
            row->quoted[column] = field.text != start;
        }
        column++;
        if (field.length > 0)
            row->count = column;
    }
}

/* Each call has a constant separator where it can, so that its loop tests only what applies. */
void split_row(struct span line, char separator, struct row *row)
{
    if (separator == BY_BLANKS)
        split_by(line, BY_BLANKS, row);
    else if (separator == '\t')
        split_by(line, '\t', row);
    else if (separator == ',')
        split_by(line, ',', row);
    else
        split_by(line, separator, row);
}

/* In `1 2 a,b,c` the commas belong to the label. */
static bool starts_with_two_words(struct span line)
{
    struct row row;
    split_row(line, BY_BLANKS, &row);
    for (size_t i = 0; i < 2 && row.count >= 3; i++) {
        const struct span field = row.fields[i];
        if (field.text[field.length + row.quoted[i]] != ' ' ||
            (!row.quoted[i] && !is_tuple(field) && (span_has(field, ',') || span_has(field, ';'))))
            return false;
    }
    return row.count >= 3 && !row.bad_quotes;
}

bool is_att_row(struct span line)
{
    const struct span from = span_cut(&line, '\t');
    return is_number(from) && is_number(span_cut(&line, '\t')) && line.length > 0;
}

/* A space after the label is padding, unless the label is a space too or more fields follow. */
void split_att_row(struct span line, struct row *row)
{
    row->count = 0;
    row->bad_quotes = false;
    for (size_t column = 0; line.length > 0 && column < MAX_COLUMNS; column++) {
        const struct span raw = span_cut(&line, '\t');
        const bool is_space =
            span_is(raw, " ") && (column == 2 || line.length > 0 || span_is(row->fields[2], " "));
        const struct span field = is_space ? raw : without_end_padding(span_trimmed(raw));
        row->quoted[column] =
            field.length > 2 && field.text[0] == '"' &&
            closing_quote(field.text, field.text + field.length) == field.text + field.length - 1;
        row->fields[column] =
            row->quoted[column] ? (struct span){field.text + 1, field.length - 2} : field;
        row->count = field.length > 0 ? column + 1 : row->count;
    }
}

char likely_separator(struct span line)
{
    if (is_att_row(line))
        return '\t';
    if (starts_with_two_words(line))
        return BY_BLANKS;
    static const char separators[] = {'\t', ';', ',', BY_BLANKS, BY_ANY};
    for (size_t i = 0; i < COUNT_OF(separators); i++) {
        struct row row;
        split_row(line, separators[i], &row);
        if (row.count >= 3 && !row.bad_quotes)
            return separators[i];
    }
    return NO_SEPARATOR;
}

size_t leading_empty_fields(const struct row *row)
{
    size_t count = 0;
    while (count < row->count && count < MAX_COLUMNS && row->fields[count].length == 0)
        count++;
    return count;
}

void drop_empty_fields(struct row *row, size_t margin, bool inner)
{
    const size_t leading = leading_empty_fields(row);
    size_t kept = 0;
    for (size_t i = 0; i < row->count && i < MAX_COLUMNS; i++) {
        if (row->fields[i].length == 0 && (i < margin || (inner && i > leading)))
            continue;
        row->fields[kept] = row->fields[i];
        row->quoted[kept++] = row->quoted[i];
    }
    if (row->count <= MAX_COLUMNS)
        row->count = kept;
}

struct span unquoted_field(const struct row *row, size_t column, char *room)
{
    const struct span field = row->fields[column];
    if (!row->quoted[column] || !span_has(field, '"'))
        return field;
    size_t length = 0;
    for (size_t i = 0; i < field.length; i += field.text[i] == '"' ? 2 : 1)
        room[length++] = field.text[i];
    return (struct span){room, length};
}

bool is_real_number(struct span field)
{
    bool digits = false;
    for (size_t i = 0; i < field.length; i++) {
        digits |= is_digit(field.text[i]);
        if (!is_digit(field.text[i]) && strchr(i > 0 ? ".,eE+-" : ".+-", field.text[i]) == NULL)
            return field.length >= 3 && (field.text[field.text[0] == '-'] | 0x20) == 'i' &&
                   span_is_one_of(field, "inf infinity -inf -infinity");
    }
    return digits;
}
