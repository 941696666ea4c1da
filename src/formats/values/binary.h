/* An LCP array as little-endian integers, with all ones for infinity. */
#ifndef GLCP_FORMATS_VALUES_BINARY_H
#define GLCP_FORMATS_VALUES_BINARY_H

#include "formats/values/values.h"

/* Into aligned memory, as integers of 1, 2, 4 or 8 bytes. GLCP_ERROR_LIMIT if one does not fit. */
bool copy_values(struct context *ctx, const struct lcp_array *values, uint32_t width, void *room);

void write_u8(struct output *out, const struct lcp_array *values);
void write_u16(struct output *out, const struct lcp_array *values);
void write_u32(struct output *out, const struct lcp_array *values);
void write_u64(struct output *out, const struct lcp_array *values);
void write_npy(struct output *out, const struct lcp_array *values);

bool read_u8_values(FILE *file, value_taker *take, void *user);
bool read_u16_values(FILE *file, value_taker *take, void *user);
bool read_u32_values(FILE *file, value_taker *take, void *user);
bool read_u64_values(FILE *file, value_taker *take, void *user);

#endif
