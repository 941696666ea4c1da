/* A family of graphs as a plug-in. The same arguments give the same graph on every platform. */
#ifndef GLCP_GENERATORS_GENERATOR_H
#define GLCP_GENERATORS_GENERATOR_H

#include "graph/graph.h"

enum { MAX_PARAMETERS = 8 };

#define DERIVED UINT64_MAX

struct parameter {
    const char *name;
    const char *summary;
    uint64_t min, max;
    uint64_t fallback; /* the default; DERIVED if the summary tells how it follows from others */
    bool is_path;      /* a file or a glob pattern, not a number */
};

/* A value for each parameter, by its index. */
struct generator_arguments {
    uint64_t numbers[MAX_PARAMETERS];
    bool given[MAX_PARAMETERS];
    const char *path; /* of the one path parameter; NULL if it is not given */
};

struct generator {
    const char *name;
    const char *summary;
    const struct parameter *parameters;
    size_t parameter_count;
    /* Derives defaults and checks the parameters against each other. May be NULL. */
    bool (*settle)(struct context *ctx, struct generator_arguments *arguments);
    /* Fills in a zeroed graph. */
    bool (*generate)(struct context *ctx, const struct generator_arguments *arguments,
                     struct graph *graph);
};

/* The registry: NULL past its end. */
const struct generator *generator_at(size_t index);

/* An unknown name gives NULL and an error that suggests the right one. */
const struct generator *find_generator(struct context *ctx, const char *name);
const struct parameter *find_parameter(struct context *ctx, const struct generator *generator,
                                       const char *name);

/* Takes one KEY=VALUE into arguments that began all zero. A path is borrowed, not copied. */
bool generator_set(struct context *ctx, const struct generator *generator, const char *key,
                   const char *value, struct generator_arguments *arguments);

/* Fills in the defaults and checks the whole, without generating. Errors give the valid range. */
bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct generator_arguments *arguments);

#endif
