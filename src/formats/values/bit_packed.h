/* An LCP array in fields of equal width, end to end in 64-bit words. The width is the bit length of
 * an SBWT's k - 1, or else of the largest value. There is no infinity. */
#ifndef GLCP_FORMATS_VALUES_BIT_PACKED_H
#define GLCP_FORMATS_VALUES_BIT_PACKED_H

#include "formats/values/values.h"

/* After four u64: the values, the width, the bits and the words. */
void write_lcs(struct output *out, const struct lcp_array *values);
bool read_lcs_values(FILE *file, value_taker *take, void *user);

/* After the bits as a u64, and the width as a byte. */
void write_sdsl(struct output *out, const struct lcp_array *values);
bool read_sdsl_values(FILE *file, value_taker *take, void *user);

#endif
