/* A family of graphs as a plug-in. The same arguments give the same graph on every platform. */
#ifndef GLCP_GENERATORS_GENERATOR_H
#define GLCP_GENERATORS_GENERATOR_H

#include "base/parameters.h"
#include "graph/graph.h"

struct generator {
    const char *name;
    const char *summary;
    const struct parameter *parameters;
    size_t parameter_count;
    /* Derives defaults and checks the parameters against each other. May be NULL. */
    bool (*settle)(struct context *ctx, struct parameter_values *arguments);
    /* Fills in a zeroed graph. */
    bool (*generate)(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph);
};

/* The registry: NULL past its end. */
const struct generator *generator_at(size_t index);

/* An unknown name gives NULL and an error that suggests the right one. */
const struct generator *find_generator(struct context *ctx, const char *name);

/* Fills in the defaults and checks the whole, without generating. Errors give the valid range. */
bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct parameter_values *arguments);

#endif
