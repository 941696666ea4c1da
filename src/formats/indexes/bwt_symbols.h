/* What the bytes of a plain BWT mean, which its file does not say. */
#ifndef GLCP_FORMATS_INDEXES_BWT_SYMBOLS_H
#define GLCP_FORMATS_INDEXES_BWT_SYMBOLS_H

#include "formats/reading.h"

struct bwt {
    struct reading *reading;
    uint8_t *symbols; /* with a cache line to spare */
    uint64_t size;

    uint8_t terminator;
    uint64_t strings;
    bool occurs[256];  /* but for the terminator, in the end */
    const char *order; /* NULL for that of the bytes */
};

/* Fills in the last four fields, by the options and by the check of the rows. It may drop a line
 * end from the symbols, and leaves them with one kind of terminator. */
bool settle_symbols(struct bwt *bwt);

#endif
