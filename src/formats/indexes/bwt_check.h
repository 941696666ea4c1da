/* Whether bytes are a BWT. They are, of some strings, exactly if the steps lead from every row to
 * a terminator. */
#ifndef GLCP_FORMATS_INDEXES_BWT_CHECK_H
#define GLCP_FORMATS_INDEXES_BWT_CHECK_H

#include "base/context.h"

/* Ways to read the bytes: three usual terminators, or two usual orders with the likelier first. */
struct bwt_choices {
    struct bwt_choice {
        uint8_t terminator;
        const char *order; /* it has all the other symbols; NULL for that of their bytes */
    } items[3];
    size_t count;
};

/* Keeps the choices under which the symbols are a BWT. They start on a cache line, and have one to
 * spare. False only on an error. */
bool check_bwt_rows(struct context *ctx, const uint8_t *symbols, uint64_t size,
                    struct bwt_choices *choices);

#endif
