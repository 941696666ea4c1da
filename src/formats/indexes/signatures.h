/* How other tools' index files begin. Both functions look at the head of an unread input. */
#ifndef GLCP_FORMATS_INDEXES_SIGNATURES_H
#define GLCP_FORMATS_INDEXES_SIGNATURES_H

#include "base/input.h"
#include "base/span.h"

struct sbwt_kind {
    enum { NO_SBWT, SBWT_BINARY, SBWT_ASCII, SBWT_RUST } writer;
    struct span variant; /* as its command line states it; empty if a library wrote the file */
    struct span version;
    size_t size; /* of a binary file's two strings */
};

struct sbwt_kind sbwt_kind_of(const struct input *input);

/* For a BWT that is not a byte a symbol: its name, and how to convert it. NULL for any other file.
 */
const char *foreign_bwt(const struct input *input);

#endif
