/* Whether a computation can fit in memory, asked before it starts.
 *
 * This errs towards trying: it refuses only what needs more than there is at the least bytes per
 * node that an input of its kind takes. */
#ifndef GLCP_GRAPH_ROOM_H
#define GLCP_GRAPH_ROOM_H

#include "base/context.h"

enum input_kind { INPUT_FOREST, INPUT_CHAINS, INPUT_GRAPH };

/* GLCP_ERROR_MEMORY says what these nodes would need. */
bool check_room(struct context *ctx, enum input_kind kind, uint64_t nodes);

#endif
