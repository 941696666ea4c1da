/* How an edge list is laid out: its separator, and which column holds what. */
#ifndef GLCP_FORMATS_EDGES_COLUMNS_H
#define GLCP_FORMATS_EDGES_COLUMNS_H

#include "formats/reading.h"
#include "formats/text/rows.h"

enum role { FROM, TO, LABEL, ROLES };

enum { LONGEST_USUAL_LABEL = 3 };

struct columns {
    char separator;
    size_t place[ROLES];
    size_t count;      /* as many as a header or --columns names; 0 without either */
    size_t named;      /* by --columns; 0 without */
    bool keeps_hashes; /* a line that starts with # is a row if it looks like one */
    char *header;      /* its line, for the caller to release; NULL without one */
    bool top_is_data;  /* a header or an option has told where the data starts */
};

/* Goes by the options and the first lines, and takes those that come before the data. */
bool find_columns(struct reading *reading, struct columns *columns);

bool parse_columns_option(struct context *ctx, const char *option, struct columns *columns);

/* ROLES for none. The weak names are also what people call nodes and symbols. */
enum role role_of(struct span name, bool *strong);

bool is_comment_or_blank(struct span line);

/* For a line that starts with #: whether it could be a row whose first node does. */
bool could_be_row(struct span line);

/* Whether three fields are like V1,V2,V3 or A,B,C, as tools name columns. */
bool counts_up(const struct span *fields);

/* Keeps the first line for which something holds. */
static inline void note_line(uint64_t *first, bool holds, uint64_t line)
{
    if (holds && *first == 0)
        *first = line;
}

static inline bool ends_in_digit(struct span field)
{
    return field.length > 0 && is_digit(field.text[field.length - 1]);
}

#endif
