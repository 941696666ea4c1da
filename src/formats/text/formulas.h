/* Model checkers such as Spot label an edge with a Boolean formula over propositions, which stands
 * for many letters, and with the acceptance sets that the edge is in. */
#ifndef GLCP_FORMATS_TEXT_FORMULAS_H
#define GLCP_FORMATS_TEXT_FORMULAS_H

#include "base/span.h"

/* As `!a`, `a & b` and `a\n{0}`, be they in ASCII, Unicode or HTML. The label is not empty. */
bool looks_like_formula(struct span label);

/* For the title of a drawing: whether it is a condition such as `Inf(0)` or `[Büchi]`. */
bool names_acceptance(struct span title);

#endif
