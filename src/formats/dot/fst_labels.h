/* The labels of OpenFst's fstdraw: `input:output/weight`, where the last two parts may be missing.
 */
#ifndef GLCP_FORMATS_DOT_FST_LABELS_H
#define GLCP_FORMATS_DOT_FST_LABELS_H

#include "formats/reading.h"

struct fst_labels {
    struct reading *reading;
    bool chooses_tape; /* --columns has named one */
    size_t tape;       /* 0 for the input */
    bool has_lists;
    char *room; /* for the symbols of a list; the caller releases it */
};

/* Also refuses --columns for any other DOT file. */
bool fst_labels_start(struct reading *reading, bool is_fst, struct fst_labels *labels);

/* Cuts the label down to its symbol, or under --labels list each of its items. */
bool take_fst_symbol(struct fst_labels *labels, struct span *label);

/* Warns if the labels of another DOT file look like these. */
void doubt_fst_labels(struct reading *reading, const struct string_list *names);

#endif
