/* Labels that stand for several symbols: `a,b`, `a b c`, `a-c`, `97..99`, `[a-z_]`, `{a, b}`. */
#ifndef GLCP_FORMATS_TEXT_LABEL_SETS_H
#define GLCP_FORMATS_TEXT_LABEL_SETS_H

#include "base/context.h"
#include "base/span.h"

enum { MAX_SET_SIZE = 1 << 16 };

typedef bool symbol_function(void *user, struct span symbol);

/* Hands over each symbol of a label that is not empty, which may be just itself. */
bool expand_label(struct context *ctx, struct span label, symbol_function *take, void *user);

/* Whether expand_label would make anything else of it, or refuse it. */
bool could_be_set(struct span label);

#endif
