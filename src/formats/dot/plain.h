/* A short cut through the statements that make up nearly all of a large DOT file:
 * `a -> b [label = c];`, with or without the blanks, the semicolon, plain quotes and other
 * attributes. */
#ifndef GLCP_FORMATS_DOT_PLAIN_H
#define GLCP_FORMATS_DOT_PLAIN_H

#include "formats/dot/fst_labels.h"
#include "formats/text/builder.h"

/* Takes such statements from the window for as long as they come, and leaves the text at the
 * start of the first that is anything else, or that the window may have cut. `fst` may be NULL. */
bool read_plain_edges(struct text_reader *text, struct builder *builder, struct fst_labels *fst);

#endif
