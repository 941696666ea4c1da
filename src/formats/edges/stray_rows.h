/* Nearly any three words make an edge. This watches a list of numbered nodes for the rows that are
 * not meant as one: titles, unknown headers, footers, and cells that a spreadsheet has changed. */
#ifndef GLCP_FORMATS_EDGES_STRAY_ROWS_H
#define GLCP_FORMATS_EDGES_STRAY_ROWS_H

#include "formats/edges/columns.h"

/* An odd row has words where a plain one has numbered nodes. All zero is the start. */
struct stray_rows {
    uint64_t plain;
    uint64_t leading; /* odd rows before the first plain one */
    uint64_t leading_line;
    uint64_t trailing;
    uint64_t trailing_line;
    bool scattered; /* odd rows lie between plain ones, so they are edges like the others */

    uint64_t rows;
    uint64_t label_between; /* rows like `0 a 1`, whose middle field is no numbered node */
    uint64_t arrows;        /* rows like `a -> b` */
    uint64_t first_line;

    uint64_t numbered;     /* rows with two numbered nodes */
    uint64_t integer_rows; /* those of them with two integers */
    uint64_t word_rows;    /* the words among the nodes after those begin, or beside an integer */
    uint64_t word_line;
    char word[84];
    uint64_t tuple_line;

    /* What the first row says of itself as a header. */
    bool top_counts_up, top_is_zero_to_two, top_has_numbers;
    uint32_t top_roles;
    size_t top_fields, top_label_length;

    /* The first line of data, and its fields for as long as they are numbers. */
    uint64_t top_line;
    uint64_t top_numbers[ROLES];
    size_t top_number_count;

    bool has_integers;
    uint64_t mangled_line; /* the first with a node such as 2.0 or NaN */
};

/* For the first row, be it an edge or not. */
void watch_top_numbers(struct stray_rows *strays, const struct row *row, uint64_t line);

/* For each row that is taken as an edge. A quoted name is above suspicion. */
void watch_row(struct stray_rows *strays, const struct columns *columns, const struct row *row,
               uint64_t line);

/* Refuses, or warns of, what the rows showed. */
bool check_stray_rows(const struct stray_rows *strays, const struct columns *columns,
                      struct reading *reading);

#endif
