/* An LCP array in decimal, with `inf` for infinity. */
#ifndef GLCP_FORMATS_VALUES_TEXT_H
#define GLCP_FORMATS_VALUES_TEXT_H

#include "formats/values/values.h"

/* A value a line. */
void write_text(struct output *out, const struct lcp_array *values);

/* A pair_receiver for an output: `index<TAB>value` lines. */
bool write_pairs(void *out, const struct lcp_pair *pairs, size_t count);

/* One value and a newline. */
void write_value_line(struct output *out, uint32_t value);

bool read_text_values(FILE *file, value_taker *take, void *user);
bool read_pairs_values(FILE *file, value_taker *take, void *user);

#endif
