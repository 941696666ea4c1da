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
    size_t count;     /* as many as a header or --columns names; 0 without either */
    char *header;     /* its line, for the caller to release; NULL without one */
    bool top_is_data; /* a header or an option has told where the data starts */
};

/* Goes by the options and the first lines, and takes those that come before the data. */
bool find_columns(struct reading *reading, struct columns *columns);

bool is_comment_or_blank(struct span line);

static inline bool ends_in_digit(struct span field)
{
    return field.length > 0 && is_digit(field.text[field.length - 1]);
}

#endif
