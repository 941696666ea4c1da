/* Nearly any three words make an edge, so a list is held against itself. It has a second reading if
 * a row is unlike the others and has a node that they lack, if the first row tells of the others,
 * or if the third column is more like the first than the second is. */
#ifndef GLCP_FORMATS_EDGES_DOUBTS_H
#define GLCP_FORMATS_EDGES_DOUBTS_H

#include "formats/edges/columns.h"
#include "formats/text/builder.h"

/* A few words may be spoiled cells, and some more a title; beyond that they are the nodes' names.
 */
enum { FEW_WORDS = 4, MAX_WORDS = 16 };

/* A node that is not numbered, or is no integer but faces one, and the first row that has it. */
struct word {
    uint64_t line;
    uint32_t node, first, end; /* the row's edges run from `first` to `end` */
    bool may_start;            /* it comes before the numbers, and is short or faces no integer */
    bool starts_prose, has_long_label;
};

/* All zero is the start. Prose is a row that starts with a word, and has another or a long label.
 */
struct doubts {
    uint64_t rows, numbered_rows, integer_rows, prose_rows, long_labels, labels_between;
    uint64_t top_line, first_line;     /* of the first row, and of the first that is an edge */
    uint64_t mangled_line, tuple_line; /* of the first with a node like 2.0, and like (0, 1) */
    bool has_integers, top_counts_up;
    uint64_t counts[ROLES]; /* the first row's fields, if they are numbers */
    size_t count_fields, word_count;
    struct word words[MAX_WORDS];
};

/* For each row, once it has become the edges from `first` on, or a node. */
bool watch_row(struct doubts *doubts, const struct columns *columns, const struct row *row,
               struct builder *builder, uint32_t first);

/* Warns of a second reading that no option has settled, and refuses if it is by far the likelier.
 */
bool weigh_doubts(const struct doubts *doubts, const struct columns *columns,
                  struct builder *builder);

#endif
