/* The formats of an LCP array, in one table for the command line, its help and the runner. */
#ifndef GLCP_FORMATS_VALUES_VALUES_H
#define GLCP_FORMATS_VALUES_VALUES_H

#include "base/output.h"
#include "graph/dataset.h"
#include "graph/lcp_array.h"
#include "graph/reduction.h"

#include <stdio.h>

typedef void value_taker(void *user, uint64_t index, uint32_t value);

struct value_format {
    const char *name;
    const char *summary;
    /* It has one of these three. If a value does not fit, `write` fails the output at once. */
    void (*write)(struct output *out, const struct lcp_array *values);
    bool (*write_strings)(struct output *out, const struct dataset *dataset,
                          const struct reduction *reduction, const struct lcp_array *values);
    pair_receiver *stream; /* takes LCP* as it is found, with an output as its `user` */
    /* Hands each value to `take`; false if the file is no array in this format. NULL for a format
     * that is not read back. */
    bool (*read)(FILE *file, value_taker *take, void *user);
    bool is_binary;
};

/* NULL past the last. */
const struct value_format *value_format_at(size_t index);

/* NULL gives the default; an unknown name gives NULL and an error that suggests the right one. */
const struct value_format *find_value_format(struct context *ctx, const char *name);

#endif
