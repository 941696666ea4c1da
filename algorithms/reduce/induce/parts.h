/* A part of the sorted strings that splits no tie, and its share of G_is and of the repeats. */
#ifndef GLCP_REDUCE_INDUCE_PARTS_H
#define GLCP_REDUCE_INDUCE_PARTS_H

#include "reduce/induce/inducing.h"
#include "reduce/induce/strings.h"
#include "succinct/bit_writer.h"

#define write_nodes OF_WIDTH(write_nodes)
#define write_repeats OF_WIDTH(write_repeats)

/* A word holds up to two labels of G_is, in ascending order, below their number. */
enum { COUNT_SHIFT = 32 };
#define ONE_LABEL ((uint64_t)1 << COUNT_SHIFT)

struct part {
    _Alignas(CACHE_LINE) const struct strings *strings;
    position begin, end;
    const uint64_t *of_symbol; /* such a word; 0 for symbol 0 */
    uint32_t label_width;
    bool skips_source;  /* in the repeats */
    uint64_t *found;    /* room for the labels of one node */
    position *taken_by; /* by label: where the last tie begins that has it, plus 1 */
    struct bit_writer out, labels;
    size_t ties; /* of two or more strings */
    /* By path: a string's length less its position, plus the level's size; NO_POSITION if it is
     * infinite. */
    const position *offsets;
    struct bit_writer is_repeat;
    uint32_t *lengths; /* of its ties */
};

/* Fills in `out`, `labels` and `ties`. */
void write_nodes(struct context *ctx, struct part *parts, uint32_t count);

/* Fills in `is_repeat` and `lengths`. Of the level it needs only the starts. */
void write_repeats(struct context *ctx, struct part *parts, uint32_t count);

#endif
