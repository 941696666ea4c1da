/* A link that overlaps all of the strand it leaves passes through it: the next strand is entered
 * from whatever enters that one. */
#ifndef GLCP_FORMATS_SEQUENCES_PASSAGES_H
#define GLCP_FORMATS_SEQUENCES_PASSAGES_H

#include "formats/sequences/strands.h"

/* All zero but for `strands` is the start. */
struct passages {
    struct strands *strands;
    uint64_t *origins;
    size_t count;

    uint64_t *shortcut; /* by strand: an entrance that stands for all of its own, plus 1 */
    uint32_t *seen_by;  /* by strand: the last one whose search came here, plus 1 */
    struct passage_step *stack;
    uint64_t steps;
};

/* Sets `origins` to the nodes from which the strand's first base is entered, ascending; the source
 * if there is no other. GLCP_ERROR_LIMIT once the passages have taken too many steps. */
bool find_origins(struct passages *passages, uint32_t strand);

void passages_free(struct passages *passages);

#endif
