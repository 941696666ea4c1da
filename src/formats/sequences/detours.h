/* The strands that a link passes through, kept so that a path can be told in the file's own links.
 */
#ifndef GLCP_FORMATS_SEQUENCES_DETOURS_H
#define GLCP_FORMATS_SEQUENCES_DETOURS_H

#include "formats/sequences/strands.h"

/* Call it before the search for passages, which cuts their entrances short. */
bool list_detours(const struct strands *strands, struct detours *detours);

#endif
