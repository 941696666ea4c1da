/* From the text of a query to labels. A symbol that is no label becomes sigma. */
#ifndef GLCP_INDEX_SYMBOLS_H
#define GLCP_INDEX_SYMBOLS_H

#include "formats/text/name_table.h"
#include "graph/dataset.h"

/* All zero is safe to free. */
struct symbols {
    enum { BY_BYTE, BY_CHARACTER, BY_WORD } unit;
    bool is_dna;
    uint32_t sigma;
    uint32_t of_byte[256];
    struct name_table labels; /* unless the unit is a byte */
};

bool symbols_create(struct context *ctx, const struct alphabet *alphabet,
                    const struct origin *origin, struct symbols *symbols);
void symbols_free(struct context *ctx, struct symbols *symbols);

/* `labels` has room for one per byte. Gives their number. Blanks and line ends are no symbols,
 * unless they are labels of one character. */
size_t translate_query(const struct symbols *symbols, struct span text, uint32_t *labels);

/* The same for a text in which a NUL ends each symbol but perhaps the last. */
size_t translate_list(const struct symbols *symbols, struct span text, uint32_t *labels);

/* Whether a text has a base that is no label, but would be one in the other letter case. */
bool has_other_case(const struct symbols *symbols, struct span text);

#endif
