/* Long queries as pieces that can take turns.
 *
 * A piece begins a little before its cut. A cut is made only where that overlap is no match, or a
 * match with one place. In the first case, no match that the piece needs begins before it. In the
 * second, all that do pass through that place, so they are the piece's own with an earlier start.
 */
#ifndef GLCP_INDEX_PIECES_H
#define GLCP_INDEX_PIECES_H

#include "index/batch.h"

enum { PIECE_OVERLAP = 128, PIECE_LENGTH = 2048 };

/* Fills in `found`, where matches shorter than the least length may be too. */
bool match_in_pieces(struct context *ctx, const struct engine *engine, struct match_options options,
                     struct batch *batch);

#endif
