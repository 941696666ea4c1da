/* A line of an edge list as fields, which may be in double quotes as CSV has them. */
#ifndef GLCP_FORMATS_TEXT_ROWS_H
#define GLCP_FORMATS_TEXT_ROWS_H

#include "base/context.h"
#include "base/span.h"

/* Besides these, a separator is a tab, a comma or a semicolon. */
#define BY_BLANKS ' '
#define BY_ANY '*' /* runs of blanks, commas and semicolons */
#define NO_SEPARATOR '\0'

enum { MAX_COLUMNS = 256 };

struct row {
    size_t count; /* up to the last field that is not empty; only MAX_COLUMNS are kept */
    bool bad_quotes;
    struct span fields[MAX_COLUMNS]; /* without padding and quotes, but with "" still doubled */
    bool quoted[MAX_COLUMNS];
};

/* Between blanks, a field that starts with # after the third begins a comment. A tuple or a
 * dictionary, as Python prints them, is one field. */
void split_row(struct span line, char separator, struct row *row);

/* AT&T text has two numbered states and tabs, and quotes nothing: a space or a quote is a symbol.
 */
bool is_att_row(struct span line);
void split_att_row(struct span line, struct row *row);

/* The place after the string or bracket that opens at `at`, or after the one other byte there. NULL
 * if it does not close. */
const char *after_python_value(const char *at, const char *end);
bool is_tuple(struct span field);
bool is_dictionary(struct span field);

/* The separator that makes three fields or more of the line, if any does. */
char likely_separator(struct span line);

/* A number as OpenFst or a spreadsheet writes it, whatever the locale. */
bool is_real_number(struct span field);

size_t leading_empty_fields(const struct row *row);

/* Takes out the empty fields among the first `margin`, and with `inner` those between others. */
void drop_empty_fields(struct row *row, size_t margin, bool inner);

/* A field's text, in `room` if its quotes had to be undoubled. The room is as long as the field. */
struct span unquoted_field(const struct row *row, size_t column, char *room);

#endif
