/* An LCP array as text, as binary, or as a stream of pairs. */
#ifndef GLCP_PIPELINE_WRITE_VALUES_H
#define GLCP_PIPELINE_WRITE_VALUES_H

#include "base/output.h"
#include "sink.h"

/* A value a line, `inf` for infinity. */
void write_text(struct output *out, const struct lcp_array *values);

/* Little-endian, all ones for infinity. */
void write_u32(struct output *out, const struct lcp_array *values);
void write_u64(struct output *out, const struct lcp_array *values);

/* A pair_receiver for an output: `index<TAB>value` lines. */
bool write_pairs(void *out, const struct lcp_pair *pairs, size_t count);

/* One value and a newline. */
void write_value_line(struct output *out, uint32_t value);

#endif
